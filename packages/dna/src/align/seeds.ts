/**
 * Finds, for each place in turn, the earlier places that pair with it at the bases of a spaced seed.
 *
 * A seed is read outward from a pair over 16 bases, as `1110110111101111`: a 1 has to match. A search
 * uses the first few 1s, as many as make a chance match within its span unlikely. Places with the
 * same seed are linked from the latest back, in 4 bytes a place and 4 for each possible seed.
 */
import { UNPAIRED } from '../bases/alphabet';
import { partnerOf, type PairRule } from './scoring';

export const SEED_LENGTH = 16;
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
  readonly #latest: Int32Array;
  readonly #bases: Uint8Array;
  readonly #partner: number;
  /** The next place to add as a left base, the bases before it, and the last of them that is unknown. */
  #left: number;
  #leftWord = 0;
  #leftUnknown: number;
  /** The same for the bases that have been read ahead on the right, as their partners. */
  #right = 0;
  #rightWord = 0;
  #rightUnknown = -1;

  /** Takes the places `[from, to)` of `bases`. */
  constructor(bases: Uint8Array, from: number, to: number, rule: PairRule, weight: number) {
    this.earlier = new Int32Array(to);
    this.#latest = new Int32Array(4 ** weight);
    this.#bases = bases;
    this.#partner = partnerOf(rule, 0);
    this.#left = from;
    this.#leftUnknown = from - 1;
  }

  /** The latest place before `leftEnd` whose seed pairs with that of `right`, or 0. Both may only rise. */
  find(leftEnd: number, right: number): number {
    const bases = this.#bases;
    const mask = this.#latest.length - 1;
    for (; this.#left < leftEnd; this.#left++) {
      const left = this.#left;
      if (bases[left] === UNPAIRED) this.#leftUnknown = left;
      else this.#leftWord = (this.#leftWord << 2) | bases[left];
      if (left - this.#leftUnknown < SEED_LENGTH) continue;
      const seed = seedOf(this.#leftWord) & mask;
      this.earlier[left] = this.#latest[seed];
      this.#latest[seed] = left;
    }
    if (right + SEED_LENGTH > bases.length) return 0;
    for (let at = Math.max(this.#right, right); at < right + SEED_LENGTH; this.#right = ++at) {
      if (bases[at] === UNPAIRED) this.#rightUnknown = at;
      this.#rightWord = (this.#rightWord >>> 2) | ((bases[at] ^ this.#partner) << 30);
    }
    return this.#rightUnknown >= right ? 0 : this.#latest[seedOf(this.#rightWord) & mask];
  }
}
