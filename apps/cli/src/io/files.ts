/** Files, standard input and literals as the pipeline's raw inputs. */
import { fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { basename } from 'node:path';
import { createGunzip } from 'node:zlib';
import { InputError, type Chunks, type RawInput } from '@pal/pipeline';
import { patiently, terminal } from './terminal';

const STDIN = 0;
const CHUNK = 1 << 18;

export interface OpenFile extends RawInput {
  stats: Stats;
}

/** Fills `bytes` from a place in a file, or from where a pipe stands. Gives the part filled. */
function fill(fd: number, bytes: Uint8Array, position: number | null): Uint8Array {
  let done = 0;
  for (let count = -1; count !== 0 && done < bytes.length; done += count) {
    const length = Math.min(bytes.length - done, 1 << 30);
    count = patiently(() =>
      readSync(fd, bytes, done, length, position === null ? null : position + done),
    );
  }
  return bytes.subarray(0, done);
}

export function openFile(path: string): OpenFile {
  const name = path === '-' ? 'standard input' : path;
  const fd = path === '-' ? STDIN : openSync(path, 'r');
  const stats = fstatSync(fd);
  if (stats.isDirectory()) throw new InputError(`${name}: it is a directory`);
  const { size } = stats;
  const seekable = stats.isFile() && size > 0 && fd !== STDIN;
  return {
    name,
    stats,
    file: seekable
      ? { size, read: (offset, length) => fill(fd, new Uint8Array(length), offset) }
      : undefined,
    async *read() {
      const buffer = new Uint8Array(CHUNK);
      for (let offset = 0, more = true; more; offset += CHUNK) {
        if (seekable) terminal.progress(`reading ${basename(name)}`, Math.min(1, offset / size));
        const chunk = fill(fd, buffer, seekable ? offset : null);
        more = chunk.length === CHUNK;
        yield chunk;
      }
    },
  };
}

export function literal(text: string): RawInput {
  return {
    name: '--text',
    async *read() {
      yield Buffer.from(text);
    },
  };
}

export async function* gunzip(chunks: Chunks): Chunks {
  const stream = createGunzip({ chunkSize: CHUNK });
  // Each chunk is used up before the next is read, since they share a buffer.
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      await new Promise((written) => stream.write(chunk, written));
      if (stream.destroyed) return;
    }
    stream.end();
  };
  feed().catch((error: Error) => stream.destroy(error));
  yield* stream;
}
