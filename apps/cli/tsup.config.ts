import type { Options } from 'tsup';
import { bundle } from '../../tsup.base';

const command: Options = { ...bundle, format: 'esm', splitting: false, clean: false };

export default [
  // The published command, which imports the libraries.
  { ...command, entry: { pal: 'src/main.ts' } },
  // The same with everything inside, for `npm start` and for an install from git.
  {
    ...command,
    entry: { standalone: 'src/main.ts' },
    noExternal: [/./],
    banner: {
      js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    },
  },
] satisfies Options[];
