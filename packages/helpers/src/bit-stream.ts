import { funnel, lowMask } from './word';

type NumberArray = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/** `array` itself if it has `length` elements, or else a copy with room to go on growing. */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  return length <= array.length ? array : resized(array, Math.max(length, array.length * 2));
}

/** A copy of `array`, cut or padded with zeros to `length` elements. */
export function resized<T extends NumberArray | Int32Array>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array.length > length ? array.subarray(0, length) : array);
  return copy;
}

/** The bytes in all the typed arrays among an object's values. */
export function bytesIn(arrays: object | undefined): number {
  let bytes = 0;
  for (const value of Object.values(arrays ?? {})) {
    if (ArrayBuffer.isView(value)) bytes += value.byteLength;
  }
  return bytes;
}

/** How many words hold `bits` bits so that `readBits` can start at any of them, or at their end. */
export function paddedWords(bits: number): number {
  return Math.floor(bits / 32) + 2;
}

/** The `width` bits (0 to 32) that start at bit `shift` (0 to 31) of `words[word]`. */
export function readBits(words: Uint32Array, word: number, shift: number, width: number): number {
  return (funnel(words[word], words[word + 1], shift) & lowMask(width)) >>> 0;
}

/** Appends fields to a stream of bits, lowest first. The stream may pass 2^32 bits. */
export class BitWriter {
  #words = new Uint32Array(16);
  /** The word being filled, and the next bit in it. */
  word = 0;
  shift = 0;

  get length(): number {
    return this.word * 32 + this.shift;
  }

  /** Appends `width` bits (0 to 32). `bits` must have no ones above them. */
  write(bits: number, width: number): void {
    const { word, shift } = this;
    if (word + 2 > this.#words.length) this.#words = withRoom(this.#words, word + 2);
    const words = this.#words;
    words[word] |= bits << shift;
    words[word + 1] = (bits >>> 1) >>> ~shift;
    this.word = word + ((shift + width) >>> 5);
    this.shift = (shift + width) & 31;
  }

  /** A copy of the stream in `length` words. */
  toWords(length: number = paddedWords(this.length)): Uint32Array {
    return resized(this.#words, length);
  }
}
