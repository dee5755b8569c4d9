/**
 * Screens a read for places where two arms may pair. All the matches of one hairpin have nearly the same
 * sum of their two places. So a match is a seed if it closely follows another with such a sum, or if it
 * goes on for `LONG_MATCH` bases.
 */
import { matchesOf, WORD } from './matches';

const LONG_MATCH = 13;
/** Sums are near if they fall in the same bin of `2 ** BIN_BITS`, or in neighbors. */
const BIN_BITS = 4;
/** The most bases from one match to the next. Arms drift by about a bin over as many. */
const MAX_STEP = 150;

/** For each bin, the `right` of its latest match. Bins share a slot only if they lie 65,536 apart. */
const BIN_MASK = (1 << 12) - 1;
const LATEST = /* @__PURE__ */ new Int32Array(BIN_MASK + 1);

/** Notes a match, and gives the bases since the last one with a near sum. */
function stepTo(sum: number, right: number): number {
  const bin = (sum >> BIN_BITS) & BIN_MASK;
  const last = Math.max(LATEST[(bin - 1) & BIN_MASK], LATEST[bin], LATEST[(bin + 1) & BIN_MASK]);
  LATEST[bin] = right;
  return right - last;
}

/** Calls `onSeed` with the outer ends of each seed, in the order of their right ends. */
export function forEachSeed(
  bases: Uint8Array,
  minArm: number,
  onSeed: (left: number, right: number) => void,
): void {
  // Only every second word is kept, so a base at each end of a match may go unseen.
  const longMatch = Math.min(LONG_MATCH, minArm - 2);
  let lastLeft = 0;
  let lastRight = 0;
  let length = 0;
  LATEST.fill(-MAX_STEP);
  for (const matches of matchesOf(bases)) {
    for (let i = 0; i < matches.length; i += 2) {
      const left = matches[i];
      const right = matches[i + 1];
      length = left === lastLeft - 2 && right === lastRight + 2 ? length + 2 : WORD;
      lastLeft = left;
      lastRight = right;
      const step = stepTo(left + right, right);
      if (length >= longMatch || (step >= WORD && step < MAX_STEP)) onSeed(left, right);
    }
  }
}
