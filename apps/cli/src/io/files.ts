/** The command's inputs: files with a progress bar, and `--text`. */
import { basename } from 'node:path';
import type { RawInput } from '@pal/pipeline';
import { openFile as openQuietly, type OpenFile } from '@pal/search/node/internal';
import { terminal } from './terminal';

export { gunzip } from '@pal/search/node/internal';

const MEGABYTE = 1e6;

export function openFile(path: string): OpenFile {
  return openQuietly(path, (bytes, size) => {
    if (size !== undefined) terminal.progress(`reading ${basename(path)}`, bytes / size);
    else if (bytes >= MEGABYTE) terminal.progress(`read ${Math.floor(bytes / MEGABYTE)} MB`, NaN);
  });
}

export function literal(text: string): RawInput {
  return {
    name: '--text',
    async *read() {
      yield Buffer.from(text);
    },
  };
}
