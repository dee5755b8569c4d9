import {
  bytesIn,
  checkArray,
  checkAttached,
  checkChoice,
  checkData,
  checkIndex,
  checkInteger,
  classOf,
  highestOne,
  lowestOne,
  lowMask,
  MAX_UINT32,
  outputFor,
  popcount,
  show,
  Inspectable,
} from '@pal/helpers';
import { apartFrom, positionsOutput, rankAll, selectAll } from './batches';
import { buildLowHalves, selectByLowHalf } from './low-halves';
import { packBits } from './pack-bits';
import { Positions } from './positions';
import { BLOCK_WORDS, blockCount, buildRank, checkRank, rankOnes, type RankData } from './rank';
import { buildSelect, checkSelect, ONES, select, ZEROS } from './select';
import type { Flip, SelectData } from './select';
import { toUint32s } from './uint32s';

/** A directory of a bit vector. Either select directory needs the rank directory. */
export type BitVectorDirectory = 'rank' | 'select1' | 'select0';

const DIRECTORIES: readonly BitVectorDirectory[] = ['rank', 'select1', 'select0'];

/** A bit vector as plain data. A directory that is left out is built on first use. */
export interface BitVectorData {
  type: 'BitVector';
  length: number;
  ones: number;
  /** The bits, lowest first, padded with zeros to a whole block. */
  words: Uint32Array;
  rank?: RankData;
  select1?: SelectData;
  select0?: SelectData;
}

/**
 * An immutable sequence of up to 2^32 − 1 bits. Rank, select, next and previous take a bounded
 * number of steps in the worst case. Each directory is built by the first query that needs it, and
 * all three together add at most 14.9% to a large vector. If about one bit in 100 or fewer is set,
 * `select1` also keeps 16 bits for each one, up to 1 MiB in all, which spare it any search.
 *
 * @example
 * const bits = BitVector.from([1, 0, 0, 1, 1]);
 * bits.rank1(4); // 2
 * bits.select0(1); // 2
 */
export class BitVector extends Inspectable implements Iterable<0 | 1> {
  /** The number of bits. */
  readonly length: number;
  /** The number of ones. */
  readonly ones: number;
  readonly #words: Uint32Array;
  #rank: RankData | undefined;
  #select1: SelectData | undefined;
  #select0: SelectData | undefined;
  #lowHalves: Uint16Array | undefined;

  private constructor(words: Uint32Array, length: number, ones: number) {
    super('BitVector', words);
    this.#words = words;
    this.length = length;
    this.ones = ones;
  }

  /** Makes a vector of 0s and 1s, or of booleans. */
  static from(bits: Iterable<number | boolean>): BitVector {
    const writer = packBits(bits);
    return BitVector.fromWords(writer.toWords(), writer.length);
  }

  /** Copies the first `length` bits of `words`, lowest bit first. Later bits are ignored. */
  static fromWords(words: Uint32Array | Int32Array, length: number): BitVector {
    if (classOf(words) !== 'Int32Array') checkArray('words', words, Uint32Array);
    checkIndex('length', length, Math.min(words.length * 32, MAX_UINT32));
    const copy = new Uint32Array(blockCount(length) * BLOCK_WORDS);
    copy.set(words.subarray(0, Math.ceil(length / 32)));
    return BitVector.#around(copy, length);
  }

  /**
   * Makes a vector of `length` bits with a one at each position. They may come in any order, and
   * more than once.
   *
   * @example
   * [...BitVector.fromPositions([3, 0], 5)]; // [1, 0, 0, 1, 0]
   */
  static fromPositions(positions: Iterable<number>, length: number): BitVector {
    checkIndex('length', length, MAX_UINT32);
    const places = toUint32s(positions, 'position', length - 1);
    const words = new Uint32Array(blockCount(length) * BLOCK_WORDS);
    for (let i = 0; i < places.length; i++) words[places[i] >>> 5] |= 1 << places[i];
    return BitVector.#around(words, length);
  }

  /** Takes over whole blocks of words, and clears their bits from `length` on. */
  static #around(words: Uint32Array, length: number): BitVector {
    words[length >>> 5] &= lowMask(length & 31);
    words.fill(0, (length >>> 5) + 1);
    let ones = 0;
    for (let w = 0; w < words.length; w++) ones += popcount(words[w]);
    return new BitVector(words, length, ones);
  }

  /** Rebuilds a vector around the arrays of `toData`, which it shares and does not copy. */
  static fromData(data: BitVectorData): BitVector {
    checkData(data, 'BitVector');
    const { words, length, ones, rank, select1, select0 } = data;
    checkIndex('length', length, MAX_UINT32);
    checkIndex('ones', ones, length);
    checkArray('words', words, Uint32Array, blockCount(length) * BLOCK_WORDS);
    const vector = new BitVector(words, length, ones);
    vector.#rank = rank && checkRank(rank, length);
    vector.#select1 = select1 && checkSelect(select1, length, ones);
    vector.#select0 = select0 && checkSelect(select0, length, length - ones);
    return vector;
  }

  /**
   * The vector's own arrays, with the given directories: by default all. They are shared and not
   * copied, so post them without a transfer list. A vector whose buffers were transferred throws.
   */
  toData(directories: readonly BitVectorDirectory[] = DIRECTORIES): BitVectorData {
    this.#build(directories);
    const { length, ones } = this;
    const data: BitVectorData = { type: 'BitVector', length, ones, words: this.#words };
    if (directories.length > 0) data.rank = this.#rank;
    if (directories.includes('select1')) data.select1 = this.#select1;
    if (directories.includes('select0')) data.select0 = this.#select0;
    return data;
  }

  /** Builds the given directories now, by default all, so that no query has to. */
  prepare(directories: readonly BitVectorDirectory[] = DIRECTORIES): this {
    this.#build(directories);
    if (directories.includes('select1')) this.#lows();
    return this;
  }

  /** The bytes of the bits and of the directories built so far. */
  get byteLength(): number {
    const directories = bytesIn(this.#rank) + bytesIn(this.#select1) + bytesIn(this.#select0);
    return this.#words.byteLength + directories + (this.#lowHalves?.byteLength ?? 0);
  }

  /** The bit at a position. */
  get(position: number): 0 | 1 {
    checkIndex('position', position, this.length - 1);
    return ((this.#bits()[position >>> 5] >>> position) & 1) as 0 | 1;
  }

  /** How many ones lie in `[0, position)`. */
  rank1(position: number): number {
    checkIndex('position', position, this.length);
    return rankOnes(this.#bits(), this.#rank ?? this.#ranks(), position);
  }

  /**
   * `rank1` of each position, into `out` if given. On a vector that is larger than the cache it is
   * much quicker than a loop, and quickest from a `Uint32Array`.
   *
   * @example
   * BitVector.from([1, 0, 0, 1, 1]).ranks1([4, 0, 5]); // Uint32Array [2, 0, 3]
   */
  ranks1(positions: Iterable<number>, out?: Uint32Array): Uint32Array {
    const places = toUint32s(positions, 'position', this.length);
    const ranks = outputFor(places.length, out);
    rankAll(this.#bits(), this.#ranks(), apartFrom(ranks, places), ranks);
    return ranks;
  }

  /** How many zeros lie in `[0, position)`. */
  rank0(position: number): number {
    const ones = this.rank1(position);
    return position - ones;
  }

  /** The position of the k-th one, counted from 0, or -1 if there are not that many. */
  select1(k: number): number {
    checkInteger('k', k, 0, Infinity);
    if (k >= this.ones) return -1;
    const lows = this.#lowHalves ?? this.#lows();
    // `#lows` has built them.
    const samples = this.#select1 as SelectData;
    const words = this.#bits();
    const position = lows.length > 0 ? selectByLowHalf(lows, samples, k) : -1;
    return position >= 0 ? position : select(words, this.#rank ?? this.#ranks(), samples, ONES, k);
  }

  /**
   * `select1` of each k, -1 included, as `ranks1` is to `rank1`. `out` may be an `Int32Array` if the
   * vector has at most 2^31 bits.
   *
   * @example
   * BitVector.from([1, 0, 0, 1, 1]).selects1([1, 3]); // Float64Array [3, -1]
   */
  selects1<Out extends Int32Array | Float64Array = Float64Array>(
    ks: Iterable<number>,
    out?: Out,
  ): Out {
    const given = toUint32s(ks, 'k', Infinity);
    const positions = positionsOutput(given.length, this.length, out);
    const ranks = apartFrom(positions, given);
    if (this.#lows().length > 0) {
      for (let i = 0; i < ranks.length; i++) positions[i] = this.select1(ranks[i]);
    } else {
      selectAll(this.#bits(), this.#ranks(), this.#samples(ONES), this.ones, ranks, positions);
    }
    return positions as Out;
  }

  /** The position of the k-th zero, counted from 0, or -1 if there are not that many. */
  select0(k: number): number {
    checkInteger('k', k, 0, Infinity);
    return k < this.length - this.ones ? this.#select(k, ZEROS) : -1;
  }

  /** The first one at or after a position from 0 to `length`, or -1. */
  next1(position: number): number {
    return this.#next(position, ONES);
  }

  /** The first zero at or after a position from 0 to `length`, or -1. */
  next0(position: number): number {
    return this.#next(position, ZEROS);
  }

  /** The last one at or before a position from -1 to `length - 1`, or -1. */
  previous1(position: number): number {
    return this.#previous(position, ONES);
  }

  /** The last zero at or before a position from -1 to `length - 1`, or -1. */
  previous0(position: number): number {
    return this.#previous(position, ZEROS);
  }

  /**
   * Yields the position of each one, in order, from a position from 0 to `length` on.
   *
   * @example
   * [...BitVector.from([1, 0, 0, 1, 1]).positions(1)]; // [3, 4]
   */
  positions(from: number = 0): IterableIterator<number> {
    checkIndex('from', from, this.length);
    return new Positions(this.#bits(), from, (at) => this.next1(Math.min(at, this.length)));
  }

  /** A new vector with the ones that are in both this and another of the same length. */
  and(other: BitVector): BitVector {
    const words = this.#copyOf(other);
    const own = this.#bits();
    for (let w = 0; w < words.length; w++) words[w] &= own[w];
    return BitVector.#around(words, this.length);
  }

  /** A new vector with the ones that are in this but not in another of the same length. */
  andNot(other: BitVector): BitVector {
    const words = this.#copyOf(other);
    const own = this.#bits();
    for (let w = 0; w < words.length; w++) words[w] = own[w] & ~words[w];
    return BitVector.#around(words, this.length);
  }

  /** A new vector with the ones that are in this or in another of the same length. */
  or(other: BitVector): BitVector {
    const words = this.#copyOf(other);
    const own = this.#bits();
    for (let w = 0; w < words.length; w++) words[w] |= own[w];
    return BitVector.#around(words, this.length);
  }

  /** A new vector with ones where this and another of the same length differ. */
  xor(other: BitVector): BitVector {
    const words = this.#copyOf(other);
    const own = this.#bits();
    for (let w = 0; w < words.length; w++) words[w] ^= own[w];
    return BitVector.#around(words, this.length);
  }

  /** A new vector with each bit flipped. */
  not(): BitVector {
    const words = this.#bits().slice();
    for (let w = 0; w < words.length; w++) words[w] = ~words[w];
    return BitVector.#around(words, this.length);
  }

  /** Whether another value is a `BitVector` with the same bits. */
  equals(other: unknown): boolean {
    return this.isLike(other) && this.hasArraysOf(other);
  }

  /**
   * The length, the number of ones and the first 100 bits, which is also what `console.log` shows.
   *
   * @example
   * `${BitVector.from([1, 0, 0, 1, 1])}`; // 'BitVector(length 5, ones 3) [10011]'
   */
  override toString(): string {
    return this.print(`, ones ${this.ones}`, '');
  }

  /** Yields the bits in order. */
  *[Symbol.iterator](): IterableIterator<0 | 1> {
    for (let position = 0; position < this.length; position++) yield this.get(position);
  }

  /** A copy of the words of an operand, which may come from another copy of this package. */
  #copyOf(other: BitVector): Uint32Array {
    if (typeof other?.rank1 !== 'function' || typeof other.toData !== 'function') {
      throw new TypeError(`other must be a BitVector, got ${show(other)}`);
    }
    if (other.length !== this.length) {
      throw new RangeError(`other must have ${this.length} bits, got ${other.length}`);
    }
    return other.toData([]).words.slice();
  }

  #select(k: number, flip: Flip): number {
    const samples = (flip ? this.#select0 : this.#select1) ?? this.#samples(flip);
    return select(this.#bits(), this.#rank ?? this.#ranks(), samples, flip, k);
  }

  #next(position: number, flip: Flip): number {
    checkIndex('position', position, this.length);
    const ahead = (this.#bits()[position >>> 5] ^ flip) >>> position;
    if (ahead === 0) {
      const before = flip ? this.rank0(position) : this.rank1(position);
      return before < (flip ? this.length - this.ones : this.ones)
        ? this.#select(before, flip)
        : -1;
    }
    const found = position + lowestOne(ahead);
    return found < this.length ? found : -1;
  }

  #previous(position: number, flip: Flip): number {
    checkInteger('position', position, -1, this.length - 1);
    if (position < 0) return -1;
    const behind = (this.#bits()[position >>> 5] ^ flip) << ~position;
    if (behind !== 0) return position - (31 - highestOne(behind));
    const before = flip ? this.rank0(position) : this.rank1(position);
    return before > 0 ? this.#select(before - 1, flip) : -1;
  }

  /** Every query reads the words through this, so none answers once they are transferred. */
  #bits(): Uint32Array {
    checkAttached(this.#words);
    return this.#words;
  }

  /** Builds the directories that `toData` can give. */
  #build(directories: readonly BitVectorDirectory[]): void {
    checkArray('directories', directories, Array);
    checkAttached(this.#words);
    for (const directory of directories) {
      checkChoice('directory', directory, DIRECTORIES);
      this.#ranks();
      if (directory !== 'rank') this.#samples(directory === 'select1' ? ONES : ZEROS);
    }
  }

  #lows(): Uint16Array {
    const { length, ones } = this;
    return (this.#lowHalves ??= buildLowHalves(this.#bits(), length, ones, this.#samples(ONES)));
  }

  #ranks(): RankData {
    return (this.#rank ??= buildRank(this.#bits()));
  }

  #samples(flip: Flip): SelectData {
    const { length, ones } = this;
    return flip
      ? (this.#select0 ??= buildSelect(this.#bits(), length, length - ones, flip))
      : (this.#select1 ??= buildSelect(this.#bits(), length, ones, flip));
  }
}
