/** Files and standard input as the pipeline's raw inputs. */
import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { InputError, type Chunks, type RawInput } from '@pal/pipeline';

const STDIN = 0;
const CHUNK = 1 << 18;
/** The most that one system call reads. */
const MAX_READ = 1 << 30;

export interface OpenFile extends RawInput {
  close(): void;
}

/** Gets the bytes read so far, and the size of the file. A pipe has none. */
type Progress = (bytes: number, size?: number) => void;

/** Fills `bytes` from a place in a file. Gives the part filled. */
function fill(fd: number, bytes: Uint8Array, position: number): Uint8Array {
  let done = 0;
  for (let count = -1; count !== 0 && done < bytes.length; done += count) {
    count = readSync(fd, bytes, done, Math.min(bytes.length - done, MAX_READ), position + done);
  }
  return bytes.subarray(0, done);
}

async function* fileChunks(fd: number, size: number, onProgress?: Progress): Chunks {
  const buffer = new Uint8Array(CHUNK);
  for (let offset = 0, more = true; more; offset += CHUNK) {
    onProgress?.(Math.min(offset, size), size);
    const chunk = fill(fd, buffer, offset);
    more = chunk.length === CHUNK;
    yield chunk;
    // Gives signal handlers their turn.
    await setImmediate();
  }
}

/** A pipe may stall, so its reads must not block the signal handlers. */
async function* pipeChunks(fd: number, onProgress?: Progress): Chunks {
  const buffer = new Uint8Array(CHUNK);
  for (let done = 0; ;) {
    try {
      const { bytesRead } = await promisify(read)(fd, buffer, 0, CHUNK, null);
      if (bytesRead === 0) return;
      onProgress?.((done += bytesRead));
      yield buffer.subarray(0, bytesRead);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await setTimeout(1);
    }
  }
}

/** The path `-` is standard input. */
export function openFile(path: string, onProgress?: Progress): OpenFile {
  const name = path === '-' ? 'standard input' : path;
  const fd = path === '-' ? STDIN : openSync(path, 'r');
  const stats = fstatSync(fd);
  let isOpen = fd !== STDIN;
  const close = (): void => {
    if (isOpen) closeSync(fd);
    isOpen = false;
  };
  if (stats.isDirectory()) {
    close();
    throw new InputError(`${name}: it is a directory`);
  }
  const { size } = stats;
  const seekable = stats.isFile() && size > 0 && fd !== STDIN;
  return {
    name,
    isNameless: fd === STDIN || /^\/(?:dev\/(?:stdin|fd\/)|proc\/)/.test(path),
    close,
    file: seekable
      ? { size, read: (offset, length) => fill(fd, new Uint8Array(length), offset) }
      : undefined,
    read: () => (seekable ? fileChunks(fd, size, onProgress) : pipeChunks(fd, onProgress)),
  };
}
