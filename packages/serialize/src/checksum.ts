import { classOf, readExactly, show } from '@pal/helpers';
import CRC32 from 'crc-32';
import type { ByteSource } from './bytes';

type Crc = (bytes: Uint8Array, seed: number) => number;
interface NodeProcess {
  getBuiltinModule?(name: string): { crc32?: Crc } | undefined;
}

/** Bytes for each call, so that no implementation meets an index past 2^31. */
const PIECE = 1 << 28;
/** Below this many bytes, a native call costs more than it saves. */
const NATIVE_FROM = 1 << 14;

/** The same checksum from the platform, several times as fast, where it has one. */
function nativeCrc(): Crc | undefined {
  return (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('zlib')?.crc32;
}

/** The CRC-32 of zlib and PNG, going on from `seed`. */
export function crc32(bytes: Uint8Array, seed: number = 0): number {
  const crc = (bytes.length >= NATIVE_FROM && nativeCrc()) || CRC32.buf;
  for (let at = 0; at < bytes.length; at += PIECE) {
    seed = crc(bytes.length > PIECE ? bytes.subarray(at, at + PIECE) : bytes, seed) >>> 0;
  }
  return seed;
}

/** Bytes that are read at a time from a file. */
const READ = 1 << 18;

/**
 * A short string that tells one source from another: the CRC-32 and length of its bytes, or of its
 * UTF-8. The bytes may be read in parts. It guards against mix-ups, not against forgery.
 */
export function fingerprint(source: Uint8Array | string | ByteSource): string {
  const sum = new Fingerprint();
  if (typeof source === 'string' || classOf(source) === 'Uint8Array')
    return sum.add(source as Uint8Array | string).toString();
  const file = source as ByteSource;
  if (typeof file?.read !== 'function' || !Number.isSafeInteger(file.size)) {
    throw new TypeError(
      `source must be a string or a Uint8Array, or have size and read, got ${show(source)}`,
    );
  }
  for (let offset = 0; offset < file.size; offset += READ)
    sum.add(readExactly(file, offset, Math.min(READ, file.size - offset)));
  return sum.toString();
}

/** The fingerprint of a source that comes in pieces. */
export class Fingerprint {
  #checksum = 0;
  #length = 0;

  add(piece: Uint8Array | string): this {
    const bytes = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;
    this.#checksum = crc32(bytes, this.#checksum);
    this.#length += bytes.length;
    return this;
  }

  toString(): string {
    return `${this.#checksum.toString(16).padStart(8, '0')}-${this.#length}`;
  }
}
