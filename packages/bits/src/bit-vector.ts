import {
  bytesIn,
  checkArray,
  checkChoice,
  checkData,
  checkIndex,
  checkInteger,
  highestOne,
  lowestOne,
  lowMask,
  MAX_UINT32,
  popcount,
} from '@pal/helpers';
import { packBits } from './pack-bits';
import { BLOCK_WORDS, blockCount, buildRank, checkRank, rankOnes, type RankData } from './rank';
import { buildSelect, checkSelect, ONES, select, ZEROS } from './select';
import type { Flip, SelectData } from './select';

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
 * all three together add at most 14.9% to a large vector.
 *
 * @example
 * const bits = BitVector.from([1, 0, 0, 1, 1]);
 * bits.rank1(4); // 2
 * bits.select0(1); // 2
 */
export class BitVector implements Iterable<0 | 1> {
  /** The number of bits. */
  readonly length: number;
  /** The number of ones. */
  readonly ones: number;
  readonly #words: Uint32Array;
  #rank: RankData | undefined;
  #select1: SelectData | undefined;
  #select0: SelectData | undefined;

  private constructor(words: Uint32Array, length: number, ones: number) {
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
  static fromWords(words: Uint32Array, length: number): BitVector {
    checkArray('words', words, Uint32Array);
    checkIndex('length', length, Math.min(words.length * 32, MAX_UINT32));
    const copy = new Uint32Array(blockCount(length) * BLOCK_WORDS);
    copy.set(words.subarray(0, Math.ceil(length / 32)));
    copy[length >>> 5] &= lowMask(length & 31);
    let ones = 0;
    for (let w = 0; w < copy.length; w++) ones += popcount(copy[w]);
    return new BitVector(copy, length, ones);
  }

  /** Rebuilds a vector around the arrays of `toData`, without copying them. */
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

  /** The vector's own arrays, not copies, with the given directories: by default all. */
  toData(directories: readonly BitVectorDirectory[] = DIRECTORIES): BitVectorData {
    this.prepare(directories);
    const { length, ones } = this;
    const data: BitVectorData = { type: 'BitVector', length, ones, words: this.#words };
    if (directories.length > 0) data.rank = this.#rank;
    if (directories.includes('select1')) data.select1 = this.#select1;
    if (directories.includes('select0')) data.select0 = this.#select0;
    return data;
  }

  /** Builds the given directories now, by default all, so that no query has to. */
  prepare(directories: readonly BitVectorDirectory[] = DIRECTORIES): this {
    checkArray('directories', directories, Array);
    for (const directory of directories) {
      checkChoice('directory', directory, DIRECTORIES);
      this.#ranks();
      if (directory !== 'rank') this.#samples(directory === 'select1' ? ONES : ZEROS);
    }
    return this;
  }

  /** The bytes of the bits and of the directories built so far. */
  get byteLength(): number {
    const directories = bytesIn(this.#rank) + bytesIn(this.#select1) + bytesIn(this.#select0);
    return this.#words.byteLength + directories;
  }

  /** The bit at a position. */
  get(position: number): 0 | 1 {
    checkIndex('position', position, this.length - 1);
    return ((this.#words[position >>> 5] >>> position) & 1) as 0 | 1;
  }

  /** How many ones lie in `[0, position)`. */
  rank1(position: number): number {
    checkIndex('position', position, this.length);
    return rankOnes(this.#words, this.#rank ?? this.#ranks(), position);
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
    const samples = this.#select1 ?? this.#samples(ONES);
    return select(this.#words, this.#rank ?? this.#ranks(), samples, ONES, k);
  }

  /** The position of the k-th zero, counted from 0, or -1 if there are not that many. */
  select0(k: number): number {
    checkInteger('k', k, 0, Infinity);
    if (k >= this.length - this.ones) return -1;
    const samples = this.#select0 ?? this.#samples(ZEROS);
    return select(this.#words, this.#rank ?? this.#ranks(), samples, ZEROS, k);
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

  /** Yields the bits in order. */
  *[Symbol.iterator](): IterableIterator<0 | 1> {
    for (let position = 0; position < this.length; position++) yield this.get(position);
  }

  #next(position: number, flip: Flip): number {
    checkIndex('position', position, this.length);
    const ahead = (this.#words[position >>> 5] ^ flip) >>> position;
    if (ahead === 0) {
      return flip ? this.select0(this.rank0(position)) : this.select1(this.rank1(position));
    }
    const found = position + lowestOne(ahead);
    return found < this.length ? found : -1;
  }

  #previous(position: number, flip: Flip): number {
    checkInteger('position', position, -1, this.length - 1);
    if (position < 0) return -1;
    const behind = (this.#words[position >>> 5] ^ flip) << ~position;
    if (behind !== 0) return position - (31 - highestOne(behind));
    const before = flip ? this.rank0(position) : this.rank1(position);
    if (before <= 0) return -1;
    return flip ? this.select0(before - 1) : this.select1(before - 1);
  }

  #ranks(): RankData {
    return (this.#rank ??= buildRank(this.#words));
  }

  #samples(flip: Flip): SelectData {
    const { length, ones } = this;
    return flip
      ? (this.#select0 ??= buildSelect(this.#words, length, length - ones, flip))
      : (this.#select1 ??= buildSelect(this.#words, length, ones, flip));
  }
}
