import type { Span } from '@pal/manacher-compact';
import type { FilterColumns } from '../filters/table';

/** Two arms that pair with each other, around a loop: `end - start = 2 * arm + loop`. */
export interface InvertedRepeat extends Span, FilterColumns {
  arm: number;
  loop: number;
  /** The pairs that do not match. Only with `maxMismatches`, `wobble` or `iupac`. */
  mismatches?: number;
  /** Only with `wobble`: the strand that has this repeat, or `.` if both were searched and have it. */
  strand?: '+' | '-' | '.';
}

export function repeatOf(start: number, end: number, loop: number): InvertedRepeat {
  return { start, end, arm: (end - start - loop) >>> 1, loop };
}
