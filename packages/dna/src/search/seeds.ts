/**
 * Finds candidates from exact seeds, at a cost that hardly grows with the longest loop.
 *
 * K mismatches cut the innermost A pairs of a hit into K + 1 runs of matches, so one run has at least
 * q = ⌊A / (K + 1)⌋ pairs. The first such run is the hit's *seed*, and starts at most Kq pairs out.
 * The chains give each run of q or more by its inner end. From there a walk inward, over up to K
 * mismatches and shorter runs, meets the innermost pair of every hit that has this seed.
 */
import { lowMask, popcount } from '@pal/helpers';
import { Chains, isWobble, MAX_SEED, NONE } from './chains';
import type { Planes } from './planes';
import type { Candidate, StemShape } from './stems';

/** Nanoseconds, roughly: a place in the chains, a look at an entry, and each mismatch of a walk. */
const PLACE_COST = 4;
const ENTRY_COST = 30;
const WALK_COST = 40;
/** And of setting the chains up, which a short sequence never repays. */
const SETUP_COST = 20_000;

export class Seeds {
  /** Nanoseconds for each place of a random sequence, roughly. Infinite if a hit need have no seed. */
  readonly cost: number;
  readonly #planes: Planes;
  readonly #shape: StemShape;
  readonly #found: Candidate;
  readonly #piece: number;
  readonly #seed: number;
  /** How many pairs out a seed can start. */
  readonly #depth: number;
  /** A hit covers this many pairs on one side of its seed or the other. */
  readonly #flank: number;
  #chains: Chains | undefined;
  /** Where the right arms that are wanted start, and the time left to find them in. */
  #from = 0;
  #to = 0;
  #budget = 0;

  /** `piece` is the most places in one call. */
  constructor(planes: Planes, shape: StemShape, minArm: number, piece: number, found: Candidate) {
    const { rule, maxMismatches, minLoop, maxLoop } = shape;
    const seed = Math.min(MAX_SEED, Math.floor(minArm / (maxMismatches + 1)));
    this.#planes = planes;
    this.#shape = shape;
    this.#found = found;
    this.#piece = piece;
    this.#seed = seed;
    this.#depth = maxMismatches * seed;
    this.#flank = Math.min(Math.ceil((minArm - seed) / 2), (32 - seed) >> 1);
    const entries = (maxLoop - minLoop + 1 + 2 * this.#depth) / (isWobble(rule) ? 2 : 4) ** seed;
    const walked = Math.min(1, (maxMismatches / (this.#flank + 1)) ** 2);
    const entryCost = ENTRY_COST + walked * maxMismatches * WALK_COST;
    this.cost = seed > 0 ? PLACE_COST + entries * entryCost + SETUP_COST / planes.end : Infinity;
  }

  /**
   * Reports each pair that may be the innermost of a hit and has its right base in `[from, to)`.
   * Gives false, perhaps halfway, if ambiguity codes hide some seeds or the `budget` runs out.
   */
  scan(from: number, to: number, budget: number): boolean {
    const { rule, minLoop, maxLoop } = this.#shape;
    const reach = maxLoop + 2 * this.#depth;
    const last = Math.min(to + this.#depth, this.#planes.end);
    if (this.#planes.hasCodes(from - reach - this.#seed, last + this.#seed)) return false;
    this.#chains ??= new Chains(
      this.#planes,
      rule,
      this.#seed,
      [minLoop, reach],
      this.#piece + this.#depth,
    );
    const chains = this.#chains;
    chains.advance(from, last);
    this.#from = from;
    this.#to = to;
    this.#budget = budget;
    for (let i = 0; i < chains.count && chains.places[i] < last; i++) {
      const place = chains.places[i];
      this.#follow(chains, place, chains.newest[i], Math.max(NONE + 1, place - reach));
      if (this.#budget < 0) return false;
    }
    return true;
  }

  /** Looks at the entries in the chain of a place, from `newest` back to `oldest`. */
  #follow(chains: Chains, place: number, newest: number, oldest: number): void {
    const { rule, maxMismatches, minLoop } = this.#shape;
    const seed = this.#seed;
    const flank = this.#flank;
    const inward = Math.max(1, flank);
    for (let entry = newest; entry >= oldest; this.#budget -= ENTRY_COST) {
      const misses = ~this.#planes.pairs(rule, entry - 1 + inward, place - inward);
      const startsRun = place - entry - 2 < minLoop || ((misses >>> (inward - 1)) & 1) === 1;
      if (!startsRun || ((misses >>> inward) & lowMask(seed)) !== 0) {
        // That follows from the entry's letters alone.
        entry = chains.unlike(entry, oldest);
        continue;
      }
      const inner = popcount(misses & lowMask(flank));
      const outer = popcount((misses >>> (inward + seed)) & lowMask(flank));
      if (Math.min(inner, outer) <= maxMismatches) this.#walkInward(entry - 1, place);
      entry = chains.older(entry);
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
