import type { Options } from 'tsup';
import { library } from '../../tsup.base';

/** Turns each `import()` of a package into a plain import, since Vite 6 refuses any in a worker. */
const staticImports: NonNullable<Options['plugins']>[number] = {
  name: 'static-imports',
  renderChunk(code) {
    const imports: string[] = [];
    const rest = code.replace(/\bimport\(("[^"]+")\)/g, (_, specifier: string) => {
      const name = `imported${imports.length}`;
      imports.push(`import * as ${name} from ${specifier};\n`);
      return name;
    });
    return { code: imports.join('') + rest };
  },
};

const D3_NOTICE =
  '/*! Includes parts of d3 and internmap, © Mike Bostock, under the ISC license: https://d3js.org */';

const base = library('node/index');
const shared: Options = {
  ...base,
  entry: ['src/index.ts', 'src/node/index.ts'],
  splitting: false,
  clean: false,
  dts: false,
};

export default [
  {
    ...shared,
    format: 'esm',
    plugins: [...(base.plugins ?? []), staticImports],
    entry: ['src/index.ts', 'src/node/index.ts', 'src/node/worker.ts'],
  },
  // d3 comes only as ESM, which Node 20 cannot require.
  {
    ...shared,
    format: 'cjs',
    shims: true,
    noExternal: [...(base.noExternal ?? []), /^d3-/],
    banner: { js: D3_NOTICE },
  },
] satisfies Options[];
