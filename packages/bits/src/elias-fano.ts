import {
  checkData,
  checkIndex,
  checkInteger,
  highestOne,
  lowMask,
  MAX_UINT32,
  show,
  Inspectable,
} from '@pal/helpers';
import { BitVector, type BitVectorData } from './bit-vector';
import { intersection } from './intersection';
import { PackedArray, type PackedArrayData } from './packed-array';
import { sameValues } from './same-values';
import { toSorted } from './sorted';

/** The most bits of a value that `low` holds, so that they stay a signed 32-bit integer. */
const MAX_LOW_WIDTH = 31;
/** What the next bit is worth: 2^31. */
const MIDDLE_UNIT = 0x80000000;
/** The most bits that `middle` holds: with those of `low`, all but the highest of 53. */
const MAX_MIDDLE_WIDTH = 21;

/** An Elias–Fano sequence as plain data. */
export interface EliasFanoData {
  type: 'EliasFano';
  /** The low bits of each value, up to 31 of them. */
  low: PackedArrayData;
  /** Any further low bits. Only values that lie 2^32 or more apart on average need them. */
  middle?: PackedArrayData;
  /** Value `i` sets the bit at `i` plus its high part. */
  high: BitVectorData;
}

/** The bits of each value to pack: the logarithm of the mean gap, rounded down, and at least 1. */
function widthFor(gap: number): number {
  return gap > MAX_UINT32 ? 32 + highestOne(gap / 2 ** 32) : Math.max(1, highestOne(gap));
}

/** Packs the `width` bits of each value that start at the bit worth `unit`. */
function packPart(values: ArrayLike<number>, unit: number, width: number): PackedArray {
  const part = new Uint32Array(values.length);
  const mask = lowMask(width);
  for (let i = 0; i < part.length; i++) part[i] = (values[i] / unit) & mask;
  return PackedArray.from(part, { width });
}

/** The high parts in unary. Each is a value divided by `unit`, and the last is that of `max`. */
function highParts(values: ArrayLike<number>, unit: number, max: number): BitVector {
  const bits = values.length + Math.floor(max / unit) + 1;
  const words = new Uint32Array(Math.ceil(bits / 32));
  for (let i = 0; i < values.length; i++) {
    const bit = ((values[i] / unit) >>> 0) + i;
    words[bit >>> 5] |= 1 << bit;
  }
  return BitVector.fromWords(words, bits);
}

/**
 * An immutable nondecreasing sequence of n integers from 0 to u, in about `2.3 + log2(u / n)` bits
 * each (Elias 1974, Fano 1971). u may be up to 2^53 − 1. Low bits are packed and high parts are
 * unary. `get` is one select. A search is two more and a bisection among the values that share a
 * high part, of which there are few on average.
 *
 * @example
 * const primes = EliasFano.from([2, 3, 5, 7, 11]);
 * primes.predecessor(10); // 7
 * primes.successor(8); // 11
 */
export class EliasFano extends Inspectable implements Iterable<number> {
  /** The number of values. */
  readonly length: number;
  readonly #low: PackedArray;
  readonly #middle: PackedArray | undefined;
  readonly #high: BitVector;
  /** What a high part of 1 is worth. */
  readonly #unit: number;
  /** Whether a value may pass 32 bits, so that shifts cannot make it. */
  readonly #isWide: boolean;

  private constructor(low: PackedArray, middle: PackedArray | undefined, high: BitVector) {
    const middleWords = middle ? [middle.toData().words] : [];
    super('EliasFano', high.toData([]).words, low.toData().words, ...middleWords);
    this.length = low.length;
    this.#low = low;
    this.#middle = middle;
    this.#high = high;
    this.#unit = 2 ** (low.width + (middle?.width ?? 0));
    this.#isWide = middle !== undefined || (high.length - high.ones) * this.#unit > 2 ** 32;
  }

  /** Encodes integers from 0 to 2^53 − 1 that are in nondecreasing order. */
  static from(values: Iterable<number>): EliasFano {
    const array = toSorted(values);
    const max = array.length > 0 ? array[array.length - 1] : 0;
    const width = widthFor(max / Math.max(1, array.length));
    return new EliasFano(
      packPart(array, 1, Math.min(width, MAX_LOW_WIDTH)),
      width > MAX_LOW_WIDTH ? packPart(array, MIDDLE_UNIT, width - MAX_LOW_WIDTH) : undefined,
      highParts(array, 2 ** width, max),
    );
  }

  /** Rebuilds a sequence around the arrays of `toData`, without copying them. */
  static fromData(data: EliasFanoData): EliasFano {
    checkData(data, 'EliasFano');
    const low = PackedArray.fromData(data.low);
    const middle = data.middle && PackedArray.fromData(data.middle);
    const high = BitVector.fromData(data.high);
    checkInteger('low.width', low.width, middle ? MAX_LOW_WIDTH : 1, MAX_LOW_WIDTH);
    checkInteger('high.ones', high.ones, low.length, low.length);
    if (middle) {
      checkInteger('middle.width', middle.width, 1, MAX_MIDDLE_WIDTH);
      checkInteger('middle.length', middle.length, low.length, low.length);
    }
    return new EliasFano(low, middle, high);
  }

  /**
   * The sequence's own arrays, with every directory. They are shared and not copied, so post them
   * without a transfer list. A sequence whose buffers were transferred throws.
   */
  toData(): EliasFanoData {
    const middle = this.#middle && { middle: this.#middle.toData() };
    return { type: 'EliasFano', low: this.#low.toData(), ...middle, high: this.#high.toData() };
  }

  /** The bytes of the values and of the directories built so far. */
  get byteLength(): number {
    return this.#low.byteLength + (this.#middle?.byteLength ?? 0) + this.#high.byteLength;
  }

  /** The value at an index. */
  get(index: number): number {
    checkIndex('index', index, this.length - 1);
    return this.#valueAt(index, this.#high.select1(index));
  }

  /** How many values are less than `value`. */
  rank(value: number): number {
    checkInteger('value', value, 0, Infinity);
    const bucket = Math.floor(value / this.#unit);
    const close = this.#high.select0(bucket);
    if (close < 0) return this.length;
    let from = bucket === 0 ? 0 : this.#high.select0(bucket - 1) + 1 - bucket;
    let to = close - bucket;
    const low = value - bucket * this.#unit;
    while (from < to) {
      const middle = from + Math.floor((to - from) / 2);
      if (this.#lowBits(middle) < low) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /**
   * Whether an integer of at least 0 is among the values.
   *
   * @example
   * EliasFano.from([5, 2 ** 40]).has(2 ** 40); // true
   */
  has(value: number): boolean {
    return this.successor(value) === value;
  }

  /** The largest value that is at most `value`, or -1. */
  predecessor(value: number): number {
    checkInteger('value', value, 0, Infinity);
    const count = this.rank(value + 1);
    return count > 0 ? this.get(count - 1) : -1;
  }

  /** The smallest value that is at least `value`, or -1. */
  successor(value: number): number {
    const count = this.rank(value);
    return count < this.length ? this.get(count) : -1;
  }

  /**
   * Yields the values in order, from an index from 0 to `length` on, without a select for each.
   *
   * @example
   * const primes = EliasFano.from([2, 3, 5, 7, 11]);
   * [...primes.values(primes.rank(4))]; // [5, 7, 11]
   */
  values(fromIndex: number = 0): IterableIterator<number> {
    checkIndex('fromIndex', fromIndex, this.length);
    const highBits = this.#high.positions(
      fromIndex > 0 ? this.#high.select1(fromIndex - 1) + 1 : 0,
    );
    let index = fromIndex;
    // Written out, since a generator takes twice as long for each value.
    const iterator: IterableIterator<number> = {
      [Symbol.iterator]: () => iterator,
      next: () => {
        const bit = highBits.next();
        const value = bit.done ? undefined : this.#valueAt(index++, bit.value);
        return { done: bit.done, value } as IteratorResult<number>;
      },
    };
    return iterator;
  }

  /**
   * A new sequence of the values that are in both this and another. One that repeats is kept as often
   * as both have it. Each skips ahead to the other, so the time follows the shorter of the two.
   *
   * @example
   * [...EliasFano.from([2, 3, 5, 7]).intersect(EliasFano.from([3, 4, 7]))]; // [3, 7]
   */
  intersect(other: EliasFano): EliasFano {
    // It may come from another copy of this package.
    if (typeof other?.successor !== 'function') {
      throw new TypeError(`other must be an EliasFano, got ${show(other)}`);
    }
    return EliasFano.from(intersection(this, other));
  }

  /** Whether another value is an `EliasFano` with the same values. */
  equals(other: unknown): boolean {
    return this.isLike(other) && sameValues(this, other);
  }

  /** The length and the first 100 values, which is also what `console.log` shows. */
  override toString(): string {
    return this.print();
  }

  /** Yields the values in order. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.values();
  }

  /** The bits of a value under its high part. */
  #lowBits(index: number): number {
    const low = this.#low.get(index);
    return this.#middle === undefined ? low : this.#middle.get(index) * MIDDLE_UNIT + low;
  }

  #valueAt(index: number, highBit: number): number {
    if (this.#isWide) return (highBit - index) * this.#unit + this.#lowBits(index);
    return (((highBit - index) << this.#low.width) | this.#low.get(index)) >>> 0;
  }
}
