import type { ArmPair } from '@pal/driver';
import type { Scores } from './scoring';

/** The search is exhaustive up to this span. Its time grows in proportion. */
export const NEAR_SPAN = 3000;

/** What decides the table of a record, and which of its alignments are candidates. */
export interface Table extends Scores {
  minScore: number;
  /** At most the record's length. */
  maxSpan: number;
  minLoop: number;
}

/** The best alignment that grows from one innermost pair. */
export interface Candidate extends ArmPair {
  score: number;
  /** Absent if it was found by the sweep, which keeps no paths, or is unlikely to be a hit. */
  cigar: string | undefined;
}

/** Whether a span has room for the least score. */
export function canReach({ match, minLoop, minScore }: Table, span: number): boolean {
  return match * Math.floor((span - minLoop) / 2) >= minScore;
}
