import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { Archive } from '../archive';
import { FormatError } from '../format-error';
import type { Structure } from '../schema';
import type { ByteSource } from '../bytes';
import { deserialize, type StructureClass } from '../serialize';

/** The most that one system call reads. */
const MAX_READ = 1 << 30;

function fileSource(path: string | URL): Required<ByteSource> {
  let fd: number | undefined = openSync(path, 'r');
  return {
    size: fstatSync(fd).size,
    read(offset, length) {
      if (fd === undefined) throw new TypeError('the archive is closed');
      const bytes = new Uint8Array(length);
      for (let done = 0; done < length;) {
        const count = readSync(fd, bytes.subarray(done, done + MAX_READ), {
          position: offset + done,
        });
        if (count === 0) throw new FormatError('truncated', 'it shrank while it was open');
        done += count;
      }
      return bytes;
    },
    close() {
      if (fd !== undefined) closeSync(fd);
      fd = undefined;
    },
  };
}

/** Reads a file that {@link save} wrote. With `type`, a file of another class is refused. */
export function load<T extends Structure = Structure>(
  path: string | URL,
  type?: StructureClass<T>,
): T {
  const source = fileSource(path);
  try {
    return deserialize(source.read(0, source.size), type);
  } finally {
    source.close();
  }
}

/** Opens a `.pal` archive of any size by reading its table of contents. Close it when done. */
export function openArchive(path: string | URL): Archive {
  const source = fileSource(path);
  try {
    return Archive.from(source);
  } catch (error) {
    source.close();
    throw error;
  }
}
