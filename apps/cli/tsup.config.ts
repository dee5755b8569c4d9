import type { Options } from 'tsup';
import { bundle } from '../../tsup.base';

/** Builds `NAME.js`, and `NAME-run.js`, which it loads. */
function command(name: string): Options {
  return {
    ...bundle,
    format: 'esm',
    clean: false,
    entry: { [name]: 'src/main.ts' },
    esbuildOptions(options, context) {
      bundle.esbuildOptions?.(options, context);
      options.chunkNames = `${name}-[name]`;
    },
  };
}

export default [
  // The published command, which imports the libraries.
  command('pal'),
  // The same with everything inside, for `npm start` and for an install from git.
  {
    ...command('standalone'),
    noExternal: [/./],
    banner: {
      js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    },
  },
] satisfies Options[];
