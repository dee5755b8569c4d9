/** Tags and little-endian numbers, as the format writes them. */

export const ALIGNMENT = 8;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function readTag(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
}

/** Exact up to 2^53, and anything larger is refused by the checks that follow. */
export function readUint64(view: DataView, at: number): number {
  return view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;
}

/** Sections and fields start alike: a tag, a 32-bit number and a 64-bit one. */
export function tagged(size: number, tag: string, small: number, large: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const put = (at: number, word: number): void => {
    for (let i = 0; i < 4; i++) bytes[at + i] = word >>> (8 * i);
  };
  for (let i = 0; i < 4; i++) bytes[i] = tag.charCodeAt(i);
  put(4, small);
  put(8, large % 2 ** 32);
  put(12, Math.floor(large / 2 ** 32));
  return bytes;
}

/** A reader may skip a tag that it does not know only if the tag starts in lower case. */
export function isSkippable(tag: string): boolean {
  return /^[a-z]/.test(tag);
}

/** Typed arrays are written and viewed as they lie in memory. */
export function checkLittleEndian(): void {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) {
    throw new Error('pal files need a little-endian machine');
  }
}

/** A file that is read a part at a time. */
export interface ByteSource {
  /** The length of the file. */
  readonly size: number;
  /** The `length` bytes from `offset` on, at once. Records are views of them, so never reuse the array. */
  read(offset: number, length: number): Uint8Array;
  /** Releases the file. */
  close?(): void;
}
