import { writeFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { bundle } from '../../tsup.base';
import { bytecodeOf, bytecodePath } from './src/script';

function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** V8 reads a source sooner if it is all ASCII. esbuild leaves comments and patterns as they are. */
const keepAscii: NonNullable<Options['plugins']>[number] = {
  name: 'keep-ascii',
  renderChunk: (code) => ({ code: code.replace(/[\u0080-\uffff]/g, escaped) }),
};

const shared: Options = {
  ...bundle,
  plugins: [...(bundle.plugins ?? []), keepAscii],
  format: 'esm',
  clean: false,
};

/**
 * The code for `--format svg` is built apart, as this file, since a chunk shared with it would put the
 * kernels' constants behind imports.
 */
function pictureIn(file: string): Options['esbuildPlugins'] {
  const apart: NonNullable<Options['esbuildPlugins']>[number] = {
    name: 'picture-apart',
    setup: (build) =>
      build.onResolve({ filter: /^@pal\/pipeline\/picture$/ }, () => ({
        path: `./${file}`,
        external: true,
      })),
  };
  return [...(bundle.esbuildPlugins ?? []), apart];
}

/** The published command, which imports the libraries. `pal.js` loads `pal-run.js`. */
const published: Options[] = [
  {
    ...shared,
    entry: { pal: 'src/main.ts' },
    esbuildPlugins: pictureIn('pal-picture.js'),
    esbuildOptions(options, context) {
      bundle.esbuildOptions?.(options, context);
      options.chunkNames = 'pal-[name]';
    },
  },
  { ...shared, entry: { 'pal-picture': 'src/picture.ts' } },
];

const RUN = 'dist/standalone-run.cjs';
const whole: Options = { ...shared, format: 'cjs', noExternal: [/./] };

/** The same with everything inside, for `npm start` and for an install from git. See src/script.ts. */
const standalone: Options[] = [
  { ...shared, entry: { standalone: 'src/standalone.ts' } },
  {
    ...whole,
    entry: { 'standalone-run': 'src/run.ts' },
    define: { 'import.meta.url': 'entryUrl' },
    esbuildPlugins: pictureIn('standalone-picture.cjs'),
    esbuildOptions(options, context) {
      bundle.esbuildOptions?.(options, context);
      options.supported = { 'dynamic-import': false };
    },
    onSuccess: async () => writeFileSync(bytecodePath(RUN), bytecodeOf(RUN)),
  },
  { ...whole, entry: { 'standalone-picture': 'src/picture.ts' } },
];

export default [...published, ...standalone];
