import { checkData, checkIndex, checkInteger, highestOne, lowMask } from '@pal/helpers';
import { BitVector, type BitVectorData } from './bit-vector';
import { PackedArray, type PackedArrayData } from './packed-array';
import { toUint32s } from './uint32s';

/** An Elias–Fano sequence as plain data. */
export interface EliasFanoData {
  type: 'EliasFano';
  /** The low bits of each value. */
  low: PackedArrayData;
  /** Value `i` sets the bit at `i` plus its high part. */
  high: BitVectorData;
}

/**
 * An immutable nondecreasing sequence of n unsigned 32-bit values up to u, in about
 * `2.3 + log2(u / n)` bits each (Elias 1974, Fano 1971). Low bits are packed and high parts are
 * unary. `get` is one select. A search is two more and a bisection among the values that share a
 * high part, of which there are few on average.
 *
 * @example
 * const primes = EliasFano.from([2, 3, 5, 7, 11]);
 * primes.predecessor(10); // 7
 * primes.successor(8); // 11
 */
export class EliasFano implements Iterable<number> {
  /** The number of values. */
  readonly length: number;
  readonly #low: PackedArray;
  readonly #high: BitVector;

  private constructor(low: PackedArray, high: BitVector) {
    this.length = low.length;
    this.#low = low;
    this.#high = high;
  }

  /** Encodes values that are in nondecreasing order. */
  static from(values: Iterable<number>): EliasFano {
    const array = toUint32s(values);
    const { length } = array;
    const fall = array.findIndex((value, i) => i > 0 && value < array[i - 1]);
    if (fall >= 0) {
      throw new RangeError(
        `values must not decrease, got ${array[fall]} after ${array[fall - 1]} at index ${fall}`,
      );
    }
    const max = array.at(-1) ?? 0;
    const width = Math.max(1, highestOne(max / Math.max(1, length)));
    const bits = length + (max >>> width) + 1;
    const words = new Uint32Array(Math.ceil(bits / 32));
    array.forEach((value, i) => {
      const bit = (value >>> width) + i;
      words[bit >>> 5] |= 1 << bit;
    });
    const low = array.map((value) => value & lowMask(width));
    return new EliasFano(PackedArray.from(low, { width }), BitVector.fromWords(words, bits));
  }

  /** Rebuilds a sequence around the arrays of `toData`, without copying them. */
  static fromData(data: EliasFanoData): EliasFano {
    checkData(data, 'EliasFano');
    const low = PackedArray.fromData(data.low);
    const high = BitVector.fromData(data.high);
    checkInteger('low.width', low.width, 1, 31);
    checkInteger('high.ones', high.ones, low.length, low.length);
    return new EliasFano(low, high);
  }

  /**
   * The sequence's own arrays, with every directory. They are shared and not copied, so post them
   * without a transfer list. A sequence whose buffers were transferred throws.
   */
  toData(): EliasFanoData {
    return { type: 'EliasFano', low: this.#low.toData(), high: this.#high.toData() };
  }

  /** The bytes of the values and of the directories built so far. */
  get byteLength(): number {
    return this.#low.byteLength + this.#high.byteLength;
  }

  /** The value at an index. */
  get(index: number): number {
    checkIndex('index', index, this.length - 1);
    return this.#valueAt(index, this.#high.select1(index));
  }

  /** How many values are less than `value`. */
  rank(value: number): number {
    checkInteger('value', value, 0, Infinity);
    const { width } = this.#low;
    const bucket = Math.floor(value / 2 ** width);
    const close = this.#high.select0(bucket);
    if (close < 0) return this.length;
    let from = bucket === 0 ? 0 : this.#high.select0(bucket - 1) + 1 - bucket;
    let to = close - bucket;
    const low = value & lowMask(width);
    while (from < to) {
      const middle = from + Math.floor((to - from) / 2);
      if (this.#low.get(middle) < low) from = middle + 1;
      else to = middle;
    }
    return from;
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

  /** Yields the values in order. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.values();
  }

  #valueAt(index: number, highBit: number): number {
    return (((highBit - index) << this.#low.width) | this.#low.get(index)) >>> 0;
  }
}
