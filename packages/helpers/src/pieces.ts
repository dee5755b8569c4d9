/** Bytes that come in pieces. */
import { classOf, show } from './checks';

export function totalLength(pieces: Uint8Array[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}

export function concatenate(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(totalLength(pieces));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** Reads from a caller's file, and checks that all the bytes came. */
export function readExactly(
  file: { read(offset: number, length: number): Uint8Array },
  offset: number,
  length: number,
): Uint8Array {
  const bytes = file.read(offset, length);
  if (classOf(bytes) !== 'Uint8Array') {
    throw new TypeError(`read must return a Uint8Array, got ${show(bytes)} at offset ${offset}`);
  }
  if (bytes.length < length) {
    throw new RangeError(
      `read must return ${length} bytes at offset ${offset}, got ${bytes.length}`,
    );
  }
  return bytes.subarray(0, length);
}
