import type { Options } from 'tsup';
import { assemblyForEsbuild } from './assembly.base';

function toConstants(code: string): string {
  // A class that names itself comes out as `_Name`, which users would see.
  for (const [, name] of code.matchAll(/^var (\w+) = class _\1\b/gm)) {
    code = code.replace(new RegExp(`\\b_${name}\\b`, 'g'), name);
  }
  return code
    .replace(/^var (?=[\w$]+ = )/gm, 'const ')
    .replace(/^function ([\w$]+)\(/gm, 'const $1 = function (');
}

/**
 * esbuild turns each top-level `const` into a `var`, which V8 must reload and check at every use, as
 * it must a declared function. As constants, shifts fold into the kernels, tables lose their bounds
 * checks and inlined calls their guards. This asks two things of the source: no top-level variable
 * changes, and no top-level statement calls a function that is declared below it.
 */
const keepConstants: NonNullable<Options['plugins']>[number] = {
  name: 'keep-constants',
  renderChunk: (code) => ({
    // esbuild heads each module with a comment that gives its path. Other people's stay as they are.
    code: code
      .split(/^(?=\/\/ \S+$)/m)
      .map((module) => (/^\/\/ \S*node_modules/.test(module) ? module : toConstants(module)))
      .join(''),
  }),
};

/** What every bundle shares. */
export const bundle: Options = {
  target: 'es2022',
  clean: true,
  removeNodeProtocol: false,
  plugins: [keepConstants],
  esbuildPlugins: [assemblyForEsbuild],
  // These are not published. Each package gets its own copy, which V8 can inline.
  noExternal: ['@pal/helpers', '@pal/driver', /^@pal\/[\w-]+\/internal$/],
  esbuildOptions(options) {
    options.conditions = ['@pal/source'];
  },
};

/** How every library is built: ESM and CJS, each with its types. */
export function library(...entries: string[]): Options {
  return {
    ...bundle,
    entry: ['index', ...entries].map((entry) => `src/${entry}.ts`),
    format: ['esm', 'cjs'],
    // The paths make their types part of the package's own.
    dts: {
      compilerOptions: {
        stripInternal: true,
        // `npm run typecheck` does that.
        noCheck: true,
        paths: {
          '@pal/helpers': ['../helpers/src/index.ts'],
          '@pal/driver': ['../driver/src/index.ts'],
        },
      },
    },
    // Without this, each CJS entry would get its own copy of the classes that entries share.
    splitting: entries.length > 0,
  };
}
