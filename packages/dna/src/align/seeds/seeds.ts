/**
 * Finds, for each place in turn, the earlier places that pair with it at the bases of a spaced seed.
 *
 * A seed is read outward from a pair over 16 bases, as `1110110111101111`: a 1 has to match. A search
 * uses the first few 1s, as many as make a chance match within its span unlikely. Places with the
 * same seed are linked from the latest back, in 4 bytes a place and 4 for each possible seed.
 */
import { UNPAIRED } from '../../bases/alphabet';
import { partnerOf, type PairRule } from '../base/scoring';

export const SEED_LENGTH = 16;
/** Places are looked up this many at a time. */
export const BATCH = 1 << 7;
const MIN_WEIGHT = 7;
const MAX_WEIGHT = 12;

/** How many bases of a seed have to match. */
export function weightFor(span: number): number {
  return Math.max(MIN_WEIGHT, Math.min(MAX_WEIGHT, Math.ceil(Math.log2(span) / 2) + 1));
}

/** Squeezes the 0s of the pattern out of 16 bases of two bits each. */
function seedOf(word: number): number {
  const [first, second] = [word & 0x3f, (word >>> 2) & 0x3c0];
  return first | second | ((word >>> 4) & 0x3fc00) | ((word >>> 6) & 0x3fc0000);
}

export class Seeds {
  /** For each place, the one before it with the same seed, or 0. No seed ends at place 0. */
  readonly earlier: Int32Array;
  /** The latest place with each seed. Two more entries take the places that have none. */
  readonly #latest: Int32Array;
  readonly #mask: number;
  readonly #bases: Uint8Array;
  readonly #partner: number;
  /** The first place of all, and the next to add as a left base. */
  readonly #first: number;
  #left: number;
  readonly #seeds = new Int32Array(BATCH);
  readonly #found = new Int32Array(BATCH);

  /** Takes the places `[from, to)` of `bases`. */
  constructor(bases: Uint8Array, from: number, to: number, rule: PairRule, weight: number) {
    this.earlier = new Int32Array(to);
    this.#latest = new Int32Array(4 ** weight + 2);
    this.#mask = 4 ** weight - 1;
    this.#bases = bases;
    this.#partner = partnerOf(rule, 0);
    this.#first = this.#left = from;
  }

  /**
   * For up to `BATCH` places from `right` on, the latest place whose seed pairs with theirs across a
   * loop of at least `minLoop`, or 0. `right` may only rise.
   *
   * Nearly every use of the table misses the cache. In loops that do nothing else, the misses overlap.
   */
  find(right: number, count: number, minLoop: number): Int32Array {
    const [latest, earlier, found] = [this.#latest, this.earlier, this.#found];
    const leftEnd = right + count - 1 - minLoop;
    while (this.#left < leftEnd) this.#add(Math.min(BATCH, leftEnd - this.#left));
    const seeds = this.#rightSeeds(right, count);
    for (let i = 0; i < count; i++) found[i] = latest[seeds[i]];
    for (let i = 0; i < count; i++)
      while (found[i] > 0 && found[i] >= right + i - minLoop) found[i] = earlier[found[i]];
    return found;
  }

  #add(count: number): void {
    const [latest, earlier, from] = [this.#latest, this.earlier, this.#left];
    const seeds = this.#leftSeeds(from, count);
    for (let i = 0; i < count; i++) {
      earlier[from + i] = latest[seeds[i]];
      latest[seeds[i]] = from + i;
    }
    this.#left += count;
  }

  /** The seeds that are read backward from some places. */
  #leftSeeds(from: number, count: number): Int32Array {
    const [bases, seeds, mask] = [this.#bases, this.#seeds, this.#mask];
    let [word, known] = [0, 0];
    for (let at = Math.max(this.#first, from + 1 - SEED_LENGTH); at < from + count; at++) {
      known = bases[at] === UNPAIRED ? 0 : known + 1;
      word = (word << 2) | (bases[at] & 3);
      if (at >= from) seeds[at - from] = known < SEED_LENGTH ? mask + 1 : seedOf(word) & mask;
    }
    return seeds;
  }

  /** The seeds of the partners of the bases that are read forward from some places. */
  #rightSeeds(from: number, count: number): Int32Array {
    const [bases, seeds, mask] = [this.#bases, this.#seeds, this.#mask];
    let [word, known] = [0, 0];
    for (let at = from + count + SEED_LENGTH - 2; at >= from; at--) {
      const base = at < bases.length ? bases[at] : UNPAIRED;
      known = base === UNPAIRED ? 0 : known + 1;
      word = (word << 2) | ((base ^ this.#partner) & 3);
      if (at < from + count)
        seeds[at - from] = known < SEED_LENGTH ? mask + 2 : seedOf(word) & mask;
    }
    return seeds;
  }
}
