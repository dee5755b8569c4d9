/** The command's inputs: files with a progress bar, and `--text`. */
import { basename } from 'node:path';
import type { RawInput } from '@pal/pipeline';
import { openFile as openQuietly, type OpenFile } from '@pal/search/node/internal';
import { terminal } from './terminal';

export { gunzip } from '@pal/search/node/internal';

export function openFile(path: string): OpenFile {
  return openQuietly(path, (fraction) => terminal.progress(`reading ${basename(path)}`, fraction));
}

export function literal(text: string): RawInput {
  return {
    name: '--text',
    async *read() {
      yield Buffer.from(text);
    },
  };
}
