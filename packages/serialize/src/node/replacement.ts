import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Small pieces are gathered into writes of this size. */
const BUFFER = 1 << 18;
/** The most that one system call writes. */
const MAX_WRITE = 1 << 30;

/**
 * A file that takes the place of another only once it is whole and on disk. Until then it is a
 * temporary file in the same folder, which is not made before the first bytes are ready.
 */
export class Replacement {
  readonly #target: string;
  readonly #temporary: string;
  readonly #mode: number | undefined;
  readonly #buffer = new Uint8Array(BUFFER);
  #buffered = 0;
  #fd: number | undefined;

  constructor(target: string | URL) {
    const path = typeof target === 'string' ? target : fileURLToPath(target);
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) {
      throw new TypeError(`${path} is ${old.isDirectory() ? 'a directory' : 'not a regular file'}`);
    }
    // Write through a symbolic link, and keep the permissions.
    this.#target = old ? fs.realpathSync(path) : path;
    this.#mode = old?.mode;
    const folder = dirname(this.#target);
    fs.accessSync(folder, fs.constants.W_OK);
    this.#temporary = join(
      folder,
      `.pal-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
    );
  }

  write(bytes: Uint8Array): void {
    if (this.#buffered + bytes.length > BUFFER) this.#flush();
    if (bytes.length > BUFFER) return this.#put(bytes);
    this.#buffer.set(bytes, this.#buffered);
    this.#buffered += bytes.length;
  }

  /** Waits for the disk without blocking, which leaves little for `commit` to wait for. */
  async settle(): Promise<void> {
    this.#flush();
    await promisify(fs.fsync)(this.#open());
  }

  commit(): void {
    this.#flush();
    const fd = this.#open();
    if (this.#mode !== undefined) fs.fchmodSync(fd, this.#mode);
    fs.fsyncSync(fd);
    this.#close();
    fs.renameSync(this.#temporary, this.#target);
    syncFolder(dirname(this.#target));
  }

  /** Removes what was written, unless it has been committed. */
  discard(): void {
    this.#close();
    fs.rmSync(this.#temporary, { force: true });
  }

  #flush(): void {
    this.#put(this.#buffer.subarray(0, this.#buffered));
    this.#buffered = 0;
  }

  #put(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(this.#open(), bytes.subarray(done, done + MAX_WRITE));
    }
  }

  #open(): number {
    return (this.#fd ??= fs.openSync(this.#temporary, 'wx', this.#mode));
  }

  #close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }
}

function syncFolder(folder: string): void {
  let fd: number | undefined;
  try {
    fs.fsyncSync((fd = fs.openSync(folder, 'r')));
  } catch {
    // Windows and some file systems cannot sync a folder. The file is whole either way.
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}
