/** Files, standard input and literals as the pipeline's raw inputs. */
import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { basename } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createGunzip } from 'node:zlib';
import { InputError, type Chunks, type RawInput } from '@pal/pipeline';
import { terminal } from './terminal';

const STDIN = 0;
const CHUNK = 1 << 18;
/** The most that one system call reads. */
const MAX_READ = 1 << 30;

export interface OpenFile extends RawInput {
  close(): void;
}

/** Fills `bytes` from a place in a file. Gives the part filled. */
function fill(fd: number, bytes: Uint8Array, position: number): Uint8Array {
  let done = 0;
  for (let count = -1; count !== 0 && done < bytes.length; done += count) {
    count = readSync(fd, bytes, done, Math.min(bytes.length - done, MAX_READ), position + done);
  }
  return bytes.subarray(0, done);
}

async function* fileChunks(fd: number, name: string, size: number): Chunks {
  const buffer = new Uint8Array(CHUNK);
  for (let offset = 0, more = true; more; offset += CHUNK) {
    terminal.progress(`reading ${basename(name)}`, Math.min(1, offset / size));
    const chunk = fill(fd, buffer, offset);
    more = chunk.length === CHUNK;
    yield chunk;
    // Gives signal handlers their turn.
    await setImmediate();
  }
}

/** A pipe may stall, so its reads must not block the signal handlers. */
async function* pipeChunks(fd: number): Chunks {
  const buffer = new Uint8Array(CHUNK);
  for (;;) {
    try {
      const { bytesRead } = await promisify(read)(fd, buffer, 0, CHUNK, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await setTimeout(1);
    }
  }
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
    isNameless: fd === STDIN || /^\/(?:dev\/(?:stdin|fd\/)|proc\/)/.test(path),
    close: () => fd === STDIN || closeSync(fd),
    file: seekable
      ? { size, read: (offset, length) => fill(fd, new Uint8Array(length), offset) }
      : undefined,
    read: () => (seekable ? fileChunks(fd, name, size) : pipeChunks(fd)),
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
    let isPadding = false;
    for await (const chunk of chunks) {
      const before = stream.bytesWritten;
      if (!isPadding) await new Promise((written) => stream.write(chunk, written));
      // At a zero after a member, zlib ends as if that were the end of the file.
      const rest = chunk.subarray(stream.bytesWritten - before);
      if (rest.some((byte) => byte !== 0)) throw new Error('data follows the padding');
      isPadding ||= rest.length > 0;
      if (stream.destroyed && !isPadding) return;
    }
    stream.end();
  };
  const fed = feed();
  fed.catch((error: Error) => stream.destroy(error));
  yield* stream;
  await fed;
}
