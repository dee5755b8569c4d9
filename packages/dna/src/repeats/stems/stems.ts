/**
 * Turns a candidate into a hit, 32 pairs at a time.
 *
 * A hit is known by its innermost pair: from there its stem runs outward to the last match that the
 * mismatches allowed can reach. It is a hit if what is left of them reaches no match further in.
 * With one mismatch allowed, and the pairs of a center written from the loop outward:
 *
 *     | | . | | | . | . . |     the pairs
 *     ^^^^^^^^^^^               a hit
 *           ^^^^^^^^^           a hit
 *                   ^           no hit: its spare mismatch reaches the match before it
 */
import { highestOne, lowMask, popcount, selectInWord } from '@pal/helpers';
import type { Rule } from './pairing';
import { PADDING, type Planes } from './planes';
import { Tandems } from './tandems';

/** After this many matches in a row, and each time that they double, a stem tries to leap. */
const FIRST_LEAP = 128;

/** What makes a hit, and which loops are wanted. */
export interface StemShape {
  rule: Rule;
  maxMismatches: number;
  minLoop: number;
  /** The shortest loop that is wanted, which may be more than the one that a stem opens to. */
  firstLoop: number;
  maxLoop: number;
  /** The longest span that a stem can have: on a circle, its length. */
  maxSpan: number;
}

/** Takes the places of a pair that may be the innermost of a hit. */
export type Candidate = (left: number, right: number) => void;

export class Stems {
  /** The mismatches in the stem last measured. */
  mismatches = 0;
  readonly planes: Planes;
  readonly #shape: StemShape;
  readonly #tandems: Tandems;

  constructor(planes: Planes, shape: StemShape) {
    this.planes = planes;
    this.#shape = shape;
    this.#tandems = new Tandems(planes);
  }

  /** The arm of the stem whose innermost pair is this match, of at most `longest` pairs. */
  measure(left: number, right: number, longest: number): number {
    const planes = this.planes;
    const { rule, maxMismatches, maxSpan } = this.#shape;
    const room = Math.min(
      longest,
      left + 1 - PADDING,
      planes.end - right,
      (maxSpan - (right - left - 1)) >> 1,
    );
    let arm = 0;
    for (
      let done = 0, spent = 0, streak = 0, leapAt = FIRST_LEAP;
      done < room && spent <= maxMismatches;
    ) {
      let matches =
        planes.pairs(rule, left - done, right + done) & lowMask(Math.min(32, room - done));
      const misses = popcount(~matches);
      if (spent + misses > maxMismatches)
        matches &= lowMask(selectInWord(~matches, maxMismatches - spent));
      if (matches !== 0) {
        const width = highestOne(matches) + 1;
        arm = done + width;
        this.mismatches = spent + width - popcount(matches);
      }
      done += 32;
      spent += misses;
      if (misses > 0) {
        streak = 0;
        leapAt = FIRST_LEAP;
      } else if ((streak += 32) >= leapAt) {
        const leap = Math.min(room - done, this.#tandems.leap(left - done, right + done, streak));
        arm = done += leap;
        leapAt = 2 * (streak += leap);
      }
    }
    return arm;
  }

  /** Takes the outermost pair off the stem last measured, and the mismatches next to it. Gives the arm that is left. */
  shorten(left: number, right: number, arm: number): number {
    let last = arm - 2;
    for (; last > 0; last--, this.mismatches--) {
      if (this.planes.pairs(this.#shape.rule, left - last, right + last) & 1) break;
    }
    return last + 1;
  }

  /** Whether the stem last measured, which starts at this pair, cannot be extended into its loop. */
  isInnermost(left: number, right: number): boolean {
    const { rule, maxMismatches, minLoop } = this.#shape;
    const inside = (right - left - 1 - minLoop) >> 1;
    for (
      let depth = Math.min(inside, maxMismatches - this.mismatches + 1);
      depth > 0;
      depth -= 32
    ) {
      const matches = this.planes.pairs(rule, left + depth, right - depth);
      if ((matches & lowMask(Math.min(32, depth))) !== 0) return false;
    }
    return true;
  }
}
