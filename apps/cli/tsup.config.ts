import type { Options } from 'tsup';
import { bundle } from '../../tsup.base';

/**
 * Builds `NAME.js`, which loads `NAME-run.js`, which for `--format svg` loads `NAME-picture.js`. That
 * one is built apart, since a chunk shared with it would put the kernels' constants behind imports.
 */
function command(name: string, extra: Options = {}): Options[] {
  const shared: Options = { ...bundle, format: 'esm', clean: false, ...extra };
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
