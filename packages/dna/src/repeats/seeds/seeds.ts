/**
 * Finds candidates from exact seeds, at a cost that hardly grows with the longest loop.
 *
 * K mismatches cut the innermost A pairs of a hit into K + 1 runs of matches, so one run has at least
 * q = ⌊A / (K + 1)⌋ pairs. The first such run is the hit's *seed*, and starts at most Kq pairs out.
 * The buckets give each run of q or more by its inner end. From there a walk inward, over up to K
 * mismatches and shorter runs, meets the innermost pair of every hit that has this seed.
 */
import { lowMask, popcount } from '@pal/helpers';
import { Buckets, isWobble, MAX_SEED, NONE } from './buckets';
import { CodedSeeds } from './coded-seeds';
import type { Planes } from '../stems/planes';
import type { Candidate, StemShape } from '../stems/stems';

/** Nanoseconds, roughly: a place in the buckets, a look at an entry, and each mismatch of a walk. */
const PLACE_COST = 4;
const ENTRY_COST = 30;
const WALK_COST = 40;
/** And of setting the buckets up, which a short sequence never repays. */
const SETUP_COST = 20_000;

function seedOf({ maxMismatches }: StemShape, minArm: number): number {
  return Math.min(MAX_SEED, Math.floor(minArm / (maxMismatches + 1)));
}

/** A hit covers this many pairs on one side of its seed or the other. */
function flankOf(seed: number, minArm: number): number {
  return Math.min(Math.ceil((minArm - seed) / 2), (32 - seed) >> 1);
}

/** Nanoseconds for each of so many places of random bases, roughly. Infinite if a hit need have no seed. */
export function seedsCost(shape: StemShape, minArm: number, places: number): number {
  const { rule, maxMismatches, firstLoop, maxLoop } = shape;
  const seed = seedOf(shape, minArm);
  if (seed === 0) return Infinity;
  const loops = maxLoop - firstLoop + 1 + 2 * maxMismatches * seed;
  const entries = loops / (isWobble(rule) ? 2 : 4) ** seed;
  const walked = Math.min(1, (maxMismatches / (flankOf(seed, minArm) + 1)) ** 2);
  const entryCost = ENTRY_COST + walked * maxMismatches * WALK_COST;
  return PLACE_COST + entries * entryCost + SETUP_COST / places;
}

export class Seeds {
  readonly #planes: Planes;
  readonly #shape: StemShape;
  readonly #found: Candidate;
  readonly #seed: number;
  /** How many pairs out a seed can start, and so the longest loop inside one. */
  readonly #depth: number;
  readonly #reach: number;
  readonly #flank: number;
  readonly #buckets: Buckets;
  readonly #coded: CodedSeeds;
  /** Where the right arms that are wanted start, and the time left to find them in. */
  #from = 0;
  #to = 0;
  #budget = 0;

  /** `step` is the most places in one call. */
  constructor(planes: Planes, shape: StemShape, minArm: number, step: number, found: Candidate) {
    const seed = seedOf(shape, minArm);
    this.#planes = planes;
    this.#shape = shape;
    this.#found = found;
    this.#seed = seed;
    this.#depth = shape.maxMismatches * seed;
    this.#reach = shape.maxLoop + 2 * this.#depth;
    this.#flank = flankOf(seed, minArm);
    const loops: [number, number] = [shape.firstLoop, this.#reach];
    this.#buckets = new Buckets(planes, shape.rule, seed, loops, step + this.#depth);
    this.#coded = new CodedSeeds(planes, shape.rule, seed, loops);
  }

  /**
   * Reports each pair that may be the innermost of a hit and has its right base in `[from, to)`.
   * Gives false, perhaps halfway, if the `budget` runs out. Neither end may go back.
   */
  scan(from: number, to: number, budget: number): boolean {
    const last = Math.min(to + this.#depth, this.#planes.end);
    this.#from = from;
    this.#to = to;
    this.#budget = budget;
    if (!this.#coded.scan(from, last, budget, this.#takeCoded)) return false;
    const buckets = this.#buckets;
    buckets.advance(from, last);
    for (let i = 0; i < buckets.count && buckets.places[i] < last; i++) {
      const place = buckets.places[i];
      this.#follow(buckets, place, buckets.newest[i], Math.max(NONE + 1, place - this.#reach));
      if (this.#budget < 0) return false;
    }
    return true;
  }

  readonly #takeCoded = (entry: number, place: number): void => {
    const { rule, minLoop } = this.#shape;
    const startsRun =
      place - entry - 2 < minLoop || (this.#planes.pairs(rule, entry, place - 1) & 1) === 0;
    if (startsRun) this.#walkInward(entry - 1, place);
  };

  /** Looks at the entries in the bucket of a place, from `newest` back to `oldest`. */
  #follow(buckets: Buckets, place: number, newest: number, oldest: number): void {
    const { rule, maxMismatches, minLoop } = this.#shape;
    const seed = this.#seed;
    const flank = this.#flank;
    const inward = Math.max(1, flank);
    for (let entry = newest; entry >= oldest; this.#budget -= ENTRY_COST) {
      const misses = ~this.#planes.pairs(rule, entry - 1 + inward, place - inward);
      const startsRun = place - entry - 2 < minLoop || ((misses >>> (inward - 1)) & 1) === 1;
      if (!startsRun || ((misses >>> inward) & lowMask(seed)) !== 0) {
        // That follows from the entry's letters alone.
        entry = buckets.unlike(entry, oldest);
        continue;
      }
      const inner = popcount(misses & lowMask(flank));
      const outer = popcount((misses >>> (inward + seed)) & lowMask(flank));
      if (Math.min(inner, outer) <= maxMismatches && !this.#coded.has(entry, place))
        this.#walkInward(entry - 1, place);
      entry = buckets.older(entry);
    }
  }

  /** Reports the first pair of a seed, and of each shorter run inside it that the mismatches reach. */
  #walkInward(left: number, right: number): void {
    const { rule, maxMismatches, minLoop, maxLoop } = this.#shape;
    for (let spent = 0, run = 1; ; spent++) {
      this.#budget -= WALK_COST;
      const loop = right - left - 1;
      if (run > 0 && loop <= maxLoop && right >= this.#from && right < this.#to)
        this.#found(left, right);
      // The pair inside is a mismatch, if there is one. Step over it and the run that it ends.
      const inside = ((loop - minLoop) >> 1) - 1;
      if (spent === maxMismatches || inside <= 0) return;
      const depth = Math.min(inside, this.#seed);
      const matches = this.#planes.pairs(rule, left + 1 + depth, right - 1 - depth);
      run = Math.clz32(~(matches << (32 - depth)));
      if (run === this.#seed) return;
      left += 1 + run;
      right -= 1 + run;
    }
  }
}
