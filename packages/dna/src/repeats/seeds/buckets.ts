/**
 * Hash buckets of the last q-mers of a sequence, in which each place looks up the partner of its own.
 *
 * An *entry* is a place where a loop could start. Its key has the two bits of each of the q bases
 * before it, nearest first. The low bit tells a pyrimidine from a purine, which is all that wobble
 * preserves. A q-mer with an unknown letter is in no bucket, and one with an ambiguity code in any.
 */
import { lowMask, reverseBits } from '@pal/helpers';
import { MIRROR, WOBBLE_MINUS, WOBBLE_PLUS, type Rule } from '../stems/pairing';
import { A, C, G, T, type Planes } from '../stems/planes';

/** The longest q-mer. A window holds that of each place of a stride. */
export const MAX_SEED = 14;
/** The places whose keys come from one window of each plane. */
const STRIDE = 16;
/** Buckets for each entry in reach, as a shift. More make a false candidate rarer, and miss the cache. */
const BUCKETS_SHIFT = 6;
const MIN_BUCKETS_SHIFT = 12;
const MAX_BUCKETS_SHIFT = 22;
const HASH = 0x9e3779b1 | 0;
/** The end of a bucket. No entry lies in the padding. */
export const NONE = 0;

export function isWobble(rule: Rule): boolean {
  return rule === WOBBLE_PLUS || rule === WOBBLE_MINUS;
}

/** Has a one wherever `length` ones in a row start. */
function runsOf(word: number, length: number): number {
  for (let have = 1; have < length && word !== -1; have++) word &= word >>> 1;
  return word;
}

export class Buckets {
  /** The places, in order, whose bucket has an entry in reach, and the nearest such entry of each. */
  readonly places: Int32Array;
  readonly newest: Int32Array;
  count = 0;
  readonly #planes: Planes;
  readonly #rule: Rule;
  readonly #seed: number;
  readonly #minLoop: number;
  readonly #maxLoop: number;
  readonly #heads: Int32Array;
  /** The top bits of a key times this are its bucket. */
  readonly #multiplier: number;
  /** Rings by place. `unlike` skips entries with the same letters, and is filled in when it is used. */
  readonly #older: Int32Array;
  readonly #unlike: Int32Array;
  /** The places before this are done. */
  #place = 0;

  /** `span` is the most places that are asked for at once. */
  constructor(
    planes: Planes,
    rule: Rule,
    seed: number,
    loops: [min: number, max: number],
    span: number,
  ) {
    this.#planes = planes;
    this.#rule = rule;
    this.#seed = seed;
    [this.#minLoop, this.#maxLoop] = loops;
    const reach = this.#maxLoop - this.#minLoop + 1;
    const bucketBits = Math.max(32 - Math.clz32(reach) + BUCKETS_SHIFT, MIN_BUCKETS_SHIFT);
    const keyBits = isWobble(rule) ? seed : 2 * seed;
    const bits = Math.min(bucketBits, MAX_BUCKETS_SHIFT, keyBits);
    this.#heads = new Int32Array(1 << bits);
    // Short keys get a bucket each.
    this.#multiplier = bits === keyBits ? 1 << (32 - bits) : HASH;
    this.#older = new Int32Array(2 ** (32 - Math.clz32(reach + span + STRIDE)));
    this.#unlike = new Int32Array(this.#older.length);
    this.places = new Int32Array(span + STRIDE);
    this.newest = new Int32Array(span + STRIDE);
  }

  /** Lists the places from `from` on, up to `to` or a little past it. Neither end may go back. */
  advance(from: number, to: number): void {
    let done = 0;
    while (done < this.count && this.places[done] < from) done++;
    this.places.copyWithin(0, done, this.count);
    this.newest.copyWithin(0, done, this.count);
    this.count -= done;
    const first = Math.max(from - this.#maxLoop, 32) + this.#minLoop;
    for (this.#place = Math.max(this.#place, first); this.#place < to; this.#place += STRIDE) {
      this.#addStride(this.#place, from);
    }
  }

  older(entry: number): number {
    return this.#older[entry & (this.#older.length - 1)];
  }

  /**
   * The next entry of a bucket whose q-mer or first loop base differs, or one before `oldest`. A tandem
   * repeat takes one step.
   */
  unlike(entry: number, oldest: number): number {
    const seed = this.#seed;
    const planes = this.#planes;
    let next = this.#skip(entry);
    while (
      next >= oldest &&
      (planes.differences(entry - seed, next - seed) & lowMask(seed + 1)) === 0
    )
      next = this.#skip(next);
    return (this.#unlike[entry & (this.#unlike.length - 1)] = Math.max(next, oldest - 1));
  }

  /** What an earlier turn of the ring has left in `unlike` lies more than a turn back. */
  #skip(entry: number): number {
    const { length } = this.#unlike;
    const known = this.#unlike[entry & (length - 1)];
    return known !== NONE && known >= entry - length ? known : this.older(entry);
  }

  /** For each of 16 places, adds the entry one least loop before it, and from `from` on looks up its own q-mer. */
  #addStride(start: number, from: number): void {
    const planes = this.#planes;
    const seed = this.#seed;
    // From bit 15 - i, a left word has the q-mer before the i-th entry. From bit i, a right one has the i-th place's.
    const before = start - this.#minLoop - STRIDE - 1;
    const leftT = planes.window(T, before);
    const lowBefore = planes.window(C, before) | leftT;
    const highBefore = planes.window(G, before) | leftT;
    const leftWhole = runsOf(reverseBits(planes.window(A, before) | lowBefore | highBefore), seed);
    const leftLow = reverseBits(lowBefore);
    const leftHigh = reverseBits(highBefore);
    const rightT = planes.window(T, start);
    const low = planes.window(C, start) | rightT;
    const high = planes.window(G, start) | rightT;
    const wanted = from <= start ? -1 : ~lowMask(Math.min(from - start, STRIDE));
    const rightWhole = runsOf(planes.window(A, start) | low | high, seed) & wanted;
    const flip = this.#rule === MIRROR ? 0 : -1;
    const rightLow = low ^ flip;
    const rightHigh = high ^ flip;

    const heads = this.#heads;
    const older = this.#older;
    const ringMask = older.length - 1;
    const multiplier = this.#multiplier;
    const shift = Math.clz32(heads.length) + 1;
    const lowBits = lowMask(seed);
    const highBits = isWobble(this.#rule) ? 0 : lowBits;
    const firstEntry = (start - this.#minLoop) | 0;
    const firstOldest = (start - this.#maxLoop) | 0;
    for (let i = 0; i < STRIDE; i++) {
      const back = STRIDE - 1 - i;
      if ((leftWhole >> back) & 1) {
        const entry = (firstEntry + i) | 0;
        const key = ((leftLow >> back) & lowBits) | (((leftHigh >> back) & highBits) << seed);
        const bucket = Math.imul(key, multiplier) >>> shift;
        older[entry & ringMask] = heads[bucket];
        heads[bucket] = entry;
      }
      const own = ((rightLow >> i) & lowBits) | (((rightHigh >> i) & highBits) << seed);
      const head = heads[Math.imul(own, multiplier) >>> shift];
      if (head >= ((firstOldest + i) | 0) && (rightWhole >> i) & 1 && head !== NONE) {
        this.places[this.count] = start + i;
        this.newest[this.count++] = head;
      }
    }
  }
}
