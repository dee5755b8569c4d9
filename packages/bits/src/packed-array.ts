import {
  BitWriter,
  checkArray,
  checkAttached,
  checkData,
  checkIndex,
  checkInteger,
  checkOptions,
  highestOne,
  MAX_UINT32,
  paddedWords,
  readBits,
  Inspectable,
  warnOfMisspelledKeys,
} from '@pal/helpers';
import { sameValues } from './same-values';
import { toUint32s } from './uint32s';

/** A packed array as plain data. */
export interface PackedArrayData {
  type: 'PackedArray';
  length: number;
  width: number;
  /** Value `i` starts at bit `i * width`, lowest bit first. */
  words: Uint32Array;
}

const OPTION_KEYS = ['width'];

/**
 * An immutable array of unsigned integers, each in the same number of bits. A read touches two
 * neighboring words.
 *
 * @example
 * const dice = PackedArray.from([3, 6, 1]);
 * dice.width; // 3
 * dice.get(1); // 6
 */
export class PackedArray extends Inspectable implements Iterable<number> {
  /** The number of values. */
  readonly length: number;
  /** The bits of each value, from 1 to 32. */
  readonly width: number;
  readonly #words: Uint32Array;

  private constructor(words: Uint32Array, length: number, width: number) {
    super('PackedArray', words);
    this.#words = words;
    this.length = length;
    this.width = width;
  }

  /** Packs unsigned 32-bit values in `width` bits each: by default, the fewest that hold them. */
  static from(values: Iterable<number>, options: { width?: number | undefined } = {}): PackedArray {
    checkOptions(options);
    warnOfMisspelledKeys(options, OPTION_KEYS);
    const array = toUint32s(values);
    const { width = highestOne(array.reduce((all, value) => all | value, 1)) + 1 } = options;
    checkInteger('width', width, 1, 32);
    const max = 2 ** width - 1;
    const writer = new BitWriter();
    for (let i = 0; i < array.length; i++) {
      checkIndex('value', array[i], max);
      writer.write(array[i], width);
    }
    return new PackedArray(writer.toWords(), array.length, width);
  }

  /** Rebuilds an array around the words of `toData`, without copying them. */
  static fromData(data: PackedArrayData): PackedArray {
    checkData(data, 'PackedArray');
    const { words, length, width } = data;
    checkIndex('length', length, MAX_UINT32);
    checkInteger('width', width, 1, 32);
    checkArray('words', words, Uint32Array, paddedWords(length * width));
    return new PackedArray(words, length, width);
  }

  /**
   * The array's own words. They are shared and not copied, so post them without a transfer list. An
   * array whose buffer was transferred throws.
   */
  toData(): PackedArrayData {
    checkAttached(this.#words);
    return { type: 'PackedArray', length: this.length, width: this.width, words: this.#words };
  }

  /** The bytes kept. */
  get byteLength(): number {
    return this.#words.byteLength;
  }

  /** The value at an index. */
  get(index: number): number {
    checkIndex('index', index, this.length - 1);
    checkAttached(this.#words);
    // 32 values fill `width` whole words, so no bit offset here passes 2^32.
    const { width } = this;
    const bit = (index & 31) * width;
    return readBits(this.#words, (index >>> 5) * width + (bit >>> 5), bit & 31, width);
  }

  /** Whether another value is a `PackedArray` with the same values, whatever its width. */
  equals(other: unknown): boolean {
    if (!this.isLike(other)) return false;
    return (other.width === this.width && this.hasArraysOf(other)) || sameValues(this, other);
  }

  /** The length, the width and the first 100 values, which is also what `console.log` shows. */
  override toString(): string {
    return this.print(`, width ${this.width}`);
  }

  /** Yields the values in order. */
  *[Symbol.iterator](): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }
}
