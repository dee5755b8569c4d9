/** Builds the types. tsup would leave `@pal/dna/internal` as an import, and that is not published. */
import { dts } from 'rollup-plugin-dts';

const compilerOptions = {
  stripInternal: true,
  // `npm run typecheck` does that.
  noCheck: true,
  // These make their types part of the package's own.
  paths: {
    '@pal/dna/internal': ['../dna/src/internal.ts'],
    '@pal/pipeline': ['../pipeline/src/index.ts'],
    '@pal/pipeline/types': ['../pipeline/src/types.ts'],
  },
  baseUrl: import.meta.dirname,
};

export default {
  input: { index: 'src/index.ts', 'node/index': 'src/node/index.ts' },
  external: (specifier) => specifier.startsWith('@pal/') && !(specifier in compilerOptions.paths),
  treeshake: { moduleSideEffects: false },
  plugins: [dts({ respectExternal: true, compilerOptions })],
  output: ['ts', 'cts'].map((ending) => ({
    dir: 'dist',
    entryFileNames: `[name].d.${ending}`,
    chunkFileNames: `types.d.${ending}`,
  })),
};
