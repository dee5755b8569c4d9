/**
 * Extends an alignment of two arms by the greedy X-drop method of Zhang, Schwartz, Wagner and Miller
 * (2000). Its time follows the number of edits, and it needs no traceback.
 *
 * An alignment that takes `i` bases of the left arm and `j` of the right lies on the *diagonal* `j - i`
 * and has the *length* `i + j`. It scores that length, less `EDIT_COST` for each mismatch or gap. The
 * *wavefront* holds, for one number of edits, the greatest length on each diagonal.
 */
import { COMPLEMENT } from '../bases/alphabet';

/** The score rises while under 44% of an arm's bases need an edit. Unrelated arms need 52%. */
export const EDIT_COST = 4.5;

/** Where an extension starts, and how far it may go. */
export interface Extent {
  /** The first base of each arm. */
  left: number;
  right: number;
  /** The step of the right arm: 1 away from the loop, or -1 toward it. The left arm steps the other way. */
  step: 1 | -1;
  /** The most bases of each arm, and of both together. */
  maxLeft: number;
  maxRight: number;
  maxLength: number;
}

export interface Extension {
  score: number;
  /** The bases that it takes of each arm. */
  left: number;
  right: number;
  edits: number;
  /** The edits that are gaps. */
  gaps: number;
}

const DEAD = -(1 << 29);
/** The dead diagonals on each side of a wavefront, which the next one reads. */
const MARGIN = 2;

/** Slot `MARGIN + n` is for the diagonal `low + n`. */
class Wavefront {
  lengths = new Int32Array(0);
  gaps = new Int32Array(0);
  low = 0;
  count = 0;
  /** The slots to pass over, whose diagonals have died. */
  skipped = 0;

  reset(low: number, count: number): void {
    if (this.lengths.length < count + 2 * MARGIN) {
      this.lengths = new Int32Array(2 * (count + 2 * MARGIN));
      this.gaps = new Int32Array(this.lengths.length);
    }
    this.low = low;
    this.count = count;
    this.skipped = 0;
  }

  /** Drops the diagonals at either side that are shorter than `least`. */
  trim(least: number): void {
    const { lengths } = this;
    let first = MARGIN;
    let end = MARGIN + this.count;
    while (first < end && lengths[first] < least) first++;
    while (first < end && lengths[end - 1] < least) end--;
    lengths[first - 2] = lengths[first - 1] = lengths[end] = lengths[end + 1] = DEAD;
    this.skipped = first - MARGIN;
    this.low += this.skipped;
    this.count = end - first;
  }
}

/** Makes the wavefront with one more edit, before its diagonals follow any pairs. */
function addEdit(last: Wavefront, next: Wavefront): void {
  next.reset(last.low - 1, last.count + 2);
  const { lengths, gaps, count } = next;
  const { lengths: before, gaps: gapsBefore } = last;
  for (let slot = MARGIN, same = last.skipped + MARGIN - 1; slot < MARGIN + count; slot++, same++) {
    // A sign bit takes the place of each branch, which no processor could predict.
    const side = same - 1 - 2 * ((before[same - 1] - before[same + 1]) >> 31);
    const isGap = (before[same] + 1 - before[side]) >>> 31;
    const from = same + Math.imul(isGap, side - same);
    lengths[slot] = before[from] + 2 - isGap;
    gaps[slot] = gapsBefore[from] + isGap;
  }
}

/** Follows each diagonal while its bases pair. Gives the slot of the greatest length. */
function slide(bases: Uint8Array, extent: Extent, { lengths, low, count }: Wavefront): number {
  const { left, right, step, maxLeft, maxRight, maxLength } = extent;
  let best = MARGIN;
  let longest = DEAD;
  for (let slot = MARGIN, diagonal = low; slot < MARGIN + count; slot++, diagonal++) {
    const limit = Math.min(2 * maxLeft + diagonal, 2 * maxRight - diagonal, maxLength);
    let length = lengths[slot];
    if (length < 0 || length > limit) length = DEAD;
    else {
      // A plain product could be -0, and V8 would then work in floating point.
      let i = left - Math.imul(step, (length - diagonal) >> 1);
      let j = right + Math.imul(step, (length + diagonal) >> 1);
      for (; length + 2 <= limit && (bases[i] ^ bases[j]) === COMPLEMENT; i -= step, j += step)
        length += 2;
    }
    lengths[slot] = length;
    if (length <= longest) continue;
    longest = length;
    best = slot;
  }
  return best;
}

function extensionAt(front: Wavefront, slot: number, edits: number): Extension {
  const length = front.lengths[slot];
  const left = (length - (front.low + slot - MARGIN)) >> 1;
  return {
    score: length - EDIT_COST * edits,
    left,
    right: length - left,
    edits,
    gaps: front.gaps[slot],
  };
}

const FRONTS = [/* @__PURE__ */ new Wavefront(), /* @__PURE__ */ new Wavefront()];

/** The best extension that never falls more than `drop` below the best before it. */
export function extend(bases: Uint8Array, extent: Extent, drop: number): Extension {
  FRONTS[0].reset(0, 1);
  FRONTS[0].lengths[MARGIN] = FRONTS[0].gaps[MARGIN] = 0;
  let best: Extension = { score: 0, left: 0, right: 0, edits: 0, gaps: 0 };
  for (let edits = 0; ; edits++) {
    const front = FRONTS[edits & 1];
    const slot = slide(bases, extent, front);
    const cost = EDIT_COST * edits;
    if (front.lengths[slot] - cost > best.score) best = extensionAt(front, slot, edits);
    front.trim(Math.max(0, Math.ceil(best.score - drop + cost)));
    if (front.count === 0) return best;
    addEdit(front, FRONTS[~edits & 1]);
  }
}
