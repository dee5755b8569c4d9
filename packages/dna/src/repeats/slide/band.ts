/** What the slide asks of its two kernels. */
import { lowestOne } from '@pal/helpers';
import type { Planes } from '../stems/planes';
import type { Candidate, StemShape } from '../stems/stems';

/** The most places and the most loops in a band. What they read fits a cache. */
export const MAX_PLACES = 1 << 13;
export const MAX_LOOPS = 1 << 12;
/** More pairs than any counter sees, and a power of two. */
export const MAX_WIDTH = 256;

/** The pairs whose right base is in `[from, to)` and whose loop is from `least` to `most`. */
export interface Band {
  from: number;
  to: number;
  least: number;
  most: number;
}

/** What stays the same from band to band. */
export interface Sweep {
  planes: Planes;
  shape: StemShape;
  /** The pairs that a counter sees. */
  width: number;
  found: Candidate;
}

/** Reports the pairs of a step that a word marks and a band holds. Bit 0 is for `left` and `right`. */
export function report(
  { found }: Sweep,
  band: Band,
  pairs: number,
  left: number,
  right: number,
): void {
  for (; pairs !== 0; pairs &= pairs - 1) {
    const bit = lowestOne(pairs);
    if (right + bit >= band.from && right + bit < band.to) found(left + bit, right + bit);
  }
}
