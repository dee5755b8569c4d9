import type { Options } from 'tsup';

/** How every library is built: ESM and CJS, each with its types. */
export function library(...entries: string[]): Options {
  return {
    entry: ['index', ...entries].map((entry) => `src/${entry}.ts`),
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    clean: true,
    // Without this, each CJS entry would get its own copy of the classes that entries share.
    splitting: true,
    removeNodeProtocol: false,
  };
}
