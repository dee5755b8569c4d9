/**
 * Screens a read for places where two arms may pair, in one pass.
 *
 * A table keeps the last place of each word of `WORD` bases, and each word looks up its reverse
 * complement there. All the matches of one hairpin have nearly the same sum of their two places. So a
 * match is a seed if it closely follows another with such a sum, or if it goes on for `LONG_MATCH` bases.
 */
import { COMPLEMENT } from '../bases/alphabet';

/** Two arms with 12% of errors each share a word of this length about every 50 bases. */
const WORD = 9;
const WORD_MASK = (1 << (2 * WORD)) - 1;
const LONG_MATCH = 12;
/** Sums are near if they fall in the same bin of `2 ** BIN_BITS`, or in neighbors. */
const BIN_BITS = 4;
/** The most bases from one match to the next. Arms drift by about a bin over as many. */
const MAX_STEP = 200;

/**
 * A word's low bits choose its slot, which holds `end << TAG_BITS | tag`. The tag is its high bits,
 * and `IS_USED`. So the table fits a fast cache, and a word stays in it for some 30,000 bases.
 */
const SLOT_BITS = 15;
const SLOT_MASK = (1 << SLOT_BITS) - 1;
const IS_USED = 1 << (2 * WORD - SLOT_BITS);
const TAG_BITS = 2 * WORD - SLOT_BITS + 1;
const TAG_MASK = (1 << TAG_BITS) - 1;
const TABLE = /* @__PURE__ */ new Int32Array(1 << SLOT_BITS);

/** Bases that are screened before their matches are looked at. */
const BLOCK = 1 << 11;
/** The `left` and `right` of each match of a block: the start of one word, and the end of the other. */
const MATCHES = /* @__PURE__ */ new Int32Array(2 * BLOCK);

/**
 * Lists the matches whose `right` is in `(from, to]`, and gives the length of the list. An unknown
 * base passes for A here, since the alignment will tell.
 */
function listMatches(bases: Uint8Array, from: number, to: number): number {
  let word = 0;
  let partner = 0;
  let length = 0;
  const first = Math.max(from + 1, WORD);
  for (let right = first - WORD + 1; right <= to; right++) {
    const base = bases[right - 1] & 3;
    word = ((word << 2) | base) & WORD_MASK;
    partner = (partner >> 2) | ((base ^ COMPLEMENT) << (2 * WORD - 2));
    if (right < first) continue;
    const entry = TABLE[partner & SLOT_MASK];
    TABLE[word & SLOT_MASK] = (right << TAG_BITS) | IS_USED | (word >> SLOT_BITS);
    if ((entry & TAG_MASK) !== (IS_USED | (partner >> SLOT_BITS))) continue;
    // A place may have lost its top bits in the table, but a distance has not.
    const distance = ((right << TAG_BITS) - (entry & ~TAG_MASK)) >>> TAG_BITS;
    if (distance < WORD) continue;
    MATCHES[length++] = right - distance - WORD;
    MATCHES[length++] = right;
  }
  return length;
}

/** Tells which matches are seeds. */
class MatchFilter {
  /** For each bin, the `right` of its latest match. */
  readonly #latest: Int32Array;
  readonly #longMatch: number;
  #sum = 0;
  #right = 0;
  #length = 0;

  constructor(length: number, minArm: number) {
    this.#latest = new Int32Array((length >>> (BIN_BITS - 1)) + 3).fill(-MAX_STEP);
    this.#longMatch = Math.min(LONG_MATCH, minArm);
  }

  isSeed(left: number, right: number): boolean {
    const latest = this.#latest;
    const sum = left + right;
    const goesOn = sum === this.#sum && right === this.#right + 1;
    this.#length = goesOn ? this.#length + 1 : WORD;
    this.#sum = sum;
    this.#right = right;
    const bin = (sum >>> BIN_BITS) + 1;
    const step = right - Math.max(latest[bin - 1], latest[bin], latest[bin + 1]);
    latest[bin] = right;
    return this.#length >= this.#longMatch || (step >= WORD && step < MAX_STEP);
  }
}

/** Calls `onSeed` with the outer ends of each seed, in the order of their right ends. */
export function forEachSeed(
  bases: Uint8Array,
  minArm: number,
  onSeed: (left: number, right: number) => void,
): void {
  const filter = new MatchFilter(bases.length, minArm);
  TABLE.fill(0);
  for (let from = 0; from < bases.length; from += BLOCK) {
    const length = listMatches(bases, from, Math.min(from + BLOCK, bases.length));
    for (let i = 0; i < length; i += 2) {
      const left = MATCHES[i];
      const right = MATCHES[i + 1];
      if (filter.isSeed(left, right)) onSeed(left, right);
    }
  }
}
