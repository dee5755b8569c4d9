import type { Options } from 'tsup';
import { bundle } from '../../tsup.base';

function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** V8 reads a source sooner if it is all ASCII. esbuild leaves comments and patterns as they are. */
const keepAscii: NonNullable<Options['plugins']>[number] = {
  name: 'keep-ascii',
  renderChunk: (code) => ({ code: code.replace(/[\u0080-\uffff]/g, escaped) }),
};

/**
 * Builds `NAME.js`, which loads `NAME-run.js`, which for `--format svg` loads `NAME-picture.js`. That
 * one is built apart, since a chunk shared with it would put the kernels' constants behind imports.
 */
function command(name: string, extra: Options = {}): Options[] {
  const plugins = [...(bundle.plugins ?? []), keepAscii];
  const shared: Options = { ...bundle, plugins, format: 'esm', clean: false, ...extra };
  const picture = `${name}-picture`;
  const pictureApart: NonNullable<Options['esbuildPlugins']>[number] = {
    name: 'picture-apart',
    setup: (build) =>
      build.onResolve({ filter: /^@pal\/pipeline\/picture$/ }, () => ({
        path: `./${picture}.js`,
        external: true,
      })),
  };
  return [
    {
      ...shared,
      entry: { [name]: 'src/main.ts' },
      esbuildPlugins: [...(bundle.esbuildPlugins ?? []), pictureApart],
      esbuildOptions(options, context) {
        bundle.esbuildOptions?.(options, context);
        options.chunkNames = `${name}-[name]`;
      },
    },
    { ...shared, entry: { [picture]: 'src/picture.ts' } },
  ];
}

export default [
  // The published command, which imports the libraries.
  ...command('pal'),
  // The same with everything inside, for `npm start` and for an install from git.
  ...command('standalone', {
    noExternal: [/./],
    banner: {
      js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    },
  }),
] satisfies Options[];
