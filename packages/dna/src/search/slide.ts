/**
 * Finds candidates by sliding the planes against each other, 32 centers a step. Each step compares
 * one more pair of each center, and a counter for each center holds the mismatches among its last
 * few pairs. The cost is one step for each loop and 32 bases, whatever the sequence holds.
 *
 * The counters are bit-sliced: word k has bit k of all 32. They start so high that the top bit is
 * set exactly when the mismatches are too many.
 */
import { lowestOne } from '@pal/helpers';
import { matching } from './pairing';
import type { Planes } from './planes';
import type { Candidate, StemShape } from './stems';

/** The most places in one call, and the most loops that are tried together. Their windows fit a cache. */
export const MAX_PIECE = 1 << 13;
const BAND = 1 << 12;
/** A counter sees twice the mismatches allowed and this many pairs more, which chance seldom passes. */
const SPARE_PAIRS = 10;
/** More than any counter sees, and a power of two. */
const MAX_WIDTH = 256;
/** How far a word of centers and its counters read beyond the pairs that are tried. */
const OVERHANG = MAX_WIDTH + 64;
/** Nanoseconds, roughly: a step, and the two windows of a place. */
const STEP_COST = 6;
const PLACE_COST = 5;

/** The windows at each place of the two sides. Searches share them, and fill them before each use. */
const LEFT = /* @__PURE__ */ new Int32Array(4 * (MAX_PIECE + BAND + 2 * OVERHANG));
const RIGHT = /* @__PURE__ */ new Int32Array(4 * (MAX_PIECE + 2 * OVERHANG));
/** The mismatches of the last pairs, in a ring. */
const RECENT = /* @__PURE__ */ new Int32Array(MAX_WIDTH);
const COUNTERS = /* @__PURE__ */ new Int32Array(9);

/** Counts one more mismatch where `up` has a one, and one fewer where `down` has. Gives the top bit. */
function count(up: number, down: number, top: number): number {
  let carry = up ^ down;
  for (let bit = 0; bit < top; bit++) {
    const old = COUNTERS[bit];
    COUNTERS[bit] = old ^ carry;
    carry &= old ^ down;
  }
  return (COUNTERS[top] ^= carry);
}

function widthOf({ maxMismatches }: StemShape, minArm: number): number {
  return Math.min(minArm, 2 * maxMismatches + SPARE_PAIRS);
}

/** Nanoseconds for each place, roughly. */
export function slideCost(shape: StemShape, minArm: number): number {
  const steps = shape.maxLoop - shape.firstLoop + 2 * widthOf(shape, minArm);
  return PLACE_COST + (STEP_COST * steps) / 32;
}

export class Slide {
  readonly #planes: Planes;
  readonly #shape: StemShape;
  readonly #found: Candidate;
  /** The pairs that a counter sees, and its top bit. */
  readonly #width: number;
  readonly #top: number;
  /** The places of the first windows in `LEFT` and `RIGHT`. */
  #leftOrigin = 0;
  #rightOrigin = 0;
  /** Where the right arms that are wanted start. */
  #from = 0;
  #to = 0;

  constructor(planes: Planes, shape: StemShape, minArm: number, found: Candidate) {
    const { maxMismatches } = shape;
    this.#planes = planes;
    this.#shape = shape;
    this.#found = found;
    this.#width = widthOf(shape, minArm);
    this.#top = 32 - Math.clz32(Math.max(maxMismatches, this.#width - maxMismatches));
  }

  /** Reports each pair that may be the innermost of a hit and has its right base in `[from, to)`. */
  scan(from: number, to: number): void {
    const planes = this.#planes;
    const overhang = this.#width + 32;
    const maxLoop = Math.min(this.#shape.maxLoop, to);
    this.#from = from;
    this.#to = to;
    this.#rightOrigin = from - overhang;
    planes.copyWindows(this.#rightOrigin, to - from + 2 * overhang, RIGHT);
    for (let least = this.#shape.firstLoop; least <= maxLoop; least += BAND) {
      const most = Math.min(maxLoop, least + BAND - 1);
      this.#leftOrigin = from - most - 1 - overhang;
      planes.copyWindows(this.#leftOrigin, to - from + most - least + 2 * overhang, LEFT);
      this.#scanLoops(least, most);
      if (least < most) this.#scanLoops(least + 1, most);
    }
  }

  /** Tries every second loop from `least` up to `most`. A center's k-th pair has the loop `least + 2k`. */
  #scanLoops(least: number, most: number): void {
    const lastPair = (most - least) >> 1;
    for (let right = this.#from - lastPair; right < this.#to; right += 32) {
      const first = Math.max(0, this.#from - right - 31);
      const last = Math.min(lastPair, this.#to - 1 - right);
      this.#scanCenters(right - least - 1 - first, right + first, last - first + 1);
    }
  }

  /** Tries `tries` pairs, outward from `left` and `right`, of this center and the 31 one place apart after it. */
  #scanCenters(left: number, right: number, tries: number): void {
    const { rule, maxMismatches, minLoop } = this.#shape;
    const width = this.#width;
    const top = this.#top;
    const bias = (1 << top) - maxMismatches - 1;
    for (let bit = 0; bit <= top; bit++) COUNTERS[bit] = -((bias >>> bit) & 1);
    const hasInner = right - left - 3 >= minLoop;
    let l = (left + 1 - this.#leftOrigin) << 2;
    let r = (right - 1 - this.#rightOrigin) << 2;
    // Where the pair inside the one being tried is a mismatch, or lies in the least loop.
    let open = -1;
    for (let k = -1; k < tries + width - 1; k++, l -= 4, r += 4) {
      // prettier-ignore
      const misses = ~matching(rule, LEFT[l], LEFT[l + 1], LEFT[l + 2], LEFT[l + 3], RIGHT[r], RIGHT[r + 1], RIGHT[r + 2], RIGHT[r + 3]);
      if (k < 0) {
        if (hasInner) open = misses;
        continue;
      }
      RECENT[k & (MAX_WIDTH - 1)] = misses;
      const tried = k - width + 1;
      const tooMany = count(misses, tried > 0 ? open : 0, top);
      if (tried < 0) continue;
      const own = RECENT[tried & (MAX_WIDTH - 1)];
      const survivors = open & ~(own | tooMany);
      if (survivors !== 0) this.#report(survivors, left - tried, right + tried);
      open = own;
    }
  }

  #report(centers: number, left: number, right: number): void {
    for (; centers !== 0; centers &= centers - 1) {
      const bit = lowestOne(centers);
      if (right + bit >= this.#from && right + bit < this.#to) this.#found(left + bit, right + bit);
    }
  }
}
