/**
 * Hash chains of the last q-mers of a sequence, in which each place looks up the partner of its own.
 *
 * An *entry* is a place where a loop could start. Its key has the two bits of each of the q bases
 * before it, nearest first, and of the base at it. The low bit tells a pyrimidine from a purine,
 * which is all that wobble preserves. A q-mer with anything but the four bases is in no chain.
 */
import { reverseBits } from '@pal/helpers';
import { MIRROR, WOBBLE_MINUS, WOBBLE_PLUS, type Rule } from './pairing';
import { A, C, G, T, type Planes } from './planes';

/** The longest q-mer that fits a key beside one more base. */
export const MAX_SEED = 14;
/** Where a key has the high bits, and the flag of a first loop base that is unknown. */
const HIGH_SHIFT = 15;
const UNKNOWN_SHIFT = 30;
/** The places whose keys come from one window of each plane. */
const STRIDE = 16;
/** Chains for each entry in reach, as a shift. More make a false candidate rarer, and miss the cache. */
const CHAINS_SHIFT = 6;
const MAX_CHAINS_SHIFT = 22;
const HASH = 0x9e3779b1 | 0;
/** The end of a chain. No entry lies in the padding. */
export const NONE = 0;

export function isWobble(rule: Rule): boolean {
  return rule === WOBBLE_PLUS || rule === WOBBLE_MINUS;
}

/** Has a one wherever `length` ones in a row start. */
function runsOf(word: number, length: number): number {
  for (let have = 1; have < length && word !== -1; have++) word &= word >>> 1;
  return word;
}

export class Chains {
  readonly #planes: Planes;
  readonly #seed: number;
  readonly #minLoop: number;
  readonly #maxLoop: number;
  /** The bits of a key that two q-mers which pair have in common, once one of them is flipped. */
  readonly #shared: number;
  readonly #flip: number;
  readonly #heads: Int32Array;
  /** Rings by place. `unlike` skips entries with the same key, and is completed when it is used. */
  readonly #keys: Int32Array;
  readonly #older: Int32Array;
  readonly #unlike: Int32Array;
  readonly #newest: Int32Array;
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
    this.#seed = seed;
    [this.#minLoop, this.#maxLoop] = loops;
    const bases = (2 << seed) - 2;
    this.#shared = isWobble(rule) ? bases : bases | (bases << HIGH_SHIFT);
    this.#flip = rule === MIRROR ? 0 : -1;
    const reach = this.#maxLoop - this.#minLoop + 1;
    this.#heads = new Int32Array(
      1 << Math.min(32 - Math.clz32(reach) + CHAINS_SHIFT, MAX_CHAINS_SHIFT),
    );
    const ring = (places: number): Int32Array =>
      new Int32Array(2 ** (32 - Math.clz32(places + STRIDE)));
    this.#keys = ring(reach + span);
    this.#older = ring(reach + span);
    this.#unlike = ring(reach + span);
    this.#newest = ring(span);
  }

  /** Makes the chains ready for the places `[from, to)`. Neither end may go back. */
  advance(from: number, to: number): void {
    const first = Math.max(from - this.#maxLoop, 32) + this.#minLoop;
    for (this.#place = Math.max(this.#place, first); this.#place < to; this.#place += STRIDE) {
      this.#addStride(this.#place);
    }
  }

  /** The first place in `[from, to)` whose chain has an entry in reach, or else `to`. */
  nextPlace(from: number, to: number): number {
    const newest = this.#newest;
    const mask = newest.length - 1;
    while (from < to && newest[from & mask] === NONE) from++;
    return from;
  }

  /** The nearest entry whose q-mer may pair with the one at a place. */
  newest(place: number): number {
    return this.#newest[place & (this.#newest.length - 1)];
  }

  older(entry: number): number {
    return this.#older[entry & (this.#older.length - 1)];
  }

  /** The next entry of a chain with another key, or one before `oldest`. A tandem repeat takes one step. */
  unlike(entry: number, oldest: number): number {
    const keys = this.#keys;
    const unlike = this.#unlike;
    const mask = keys.length - 1;
    let next = unlike[entry & mask];
    while (next >= oldest && keys[next & mask] === keys[entry & mask]) next = unlike[next & mask];
    return (unlike[entry & mask] = next);
  }

  /** For each of 16 places, adds the entry one least loop before it and looks up its own q-mer. */
  #addStride(start: number): void {
    const planes = this.#planes;
    const seed = this.#seed;
    // Bit 15 - i of a left word is the base at the i-th entry, and bit i + 1 of a right one that at the i-th place.
    const before = start - this.#minLoop - STRIDE;
    const leftT = planes.window(T, before);
    const leftLow = reverseBits(planes.window(C, before) | leftT);
    const leftHigh = reverseBits(planes.window(G, before) | leftT);
    const leftKnown = reverseBits(planes.window(A, before)) | leftLow | leftHigh;
    const rightT = planes.window(T, start - 1);
    const rightLow = planes.window(C, start - 1) | rightT;
    const rightHigh = planes.window(G, start - 1) | rightT;
    const leftWhole = runsOf(leftKnown, seed) >>> 1;
    const rightWhole = runsOf(planes.window(A, start - 1) | rightLow | rightHigh, seed) >>> 1;

    const heads = this.#heads;
    const keys = this.#keys;
    const older = this.#older;
    const unlike = this.#unlike;
    const newest = this.#newest;
    const ringMask = keys.length - 1;
    const placeMask = newest.length - 1;
    const hashShift = Math.clz32(heads.length) + 1;
    const shared = this.#shared;
    const flip = this.#flip;
    const bits = (2 << seed) - 1;
    const firstEntry = (start - this.#minLoop) | 0;
    const firstOldest = (start - this.#maxLoop) | 0;
    for (let i = 0; i < STRIDE; i++) {
      const back = STRIDE - 1 - i;
      if ((leftWhole >>> back) & 1) {
        const entry = (firstEntry + i) | 0;
        const key = ((leftLow >>> back) & bits) | (((leftHigh >>> back) & bits) << HIGH_SHIFT);
        const chain = Math.imul(key & shared, HASH) >>> hashShift;
        keys[entry & ringMask] = key | (((~leftKnown >>> back) & 1) << UNKNOWN_SHIFT);
        older[entry & ringMask] = unlike[entry & ringMask] = heads[chain];
        heads[chain] = entry;
      }
      const own = ((rightLow >>> i) & bits) | ((rightHigh >>> i) << HIGH_SHIFT);
      const head = heads[Math.imul((own ^ flip) & shared, HASH) >>> hashShift];
      const inReach = ~((head - firstOldest - i) >> 31) & -((rightWhole >>> i) & 1);
      newest[(start + i) & placeMask] = head & inReach;
    }
  }
}
