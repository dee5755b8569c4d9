import type { Scores } from './scoring';

/** What decides the table of a record, and which of its alignments are candidates. */
export interface Table extends Scores {
  minScore: number;
  /** At most the record's length. */
  maxSpan: number;
  minLoop: number;
}

/** The best alignment that grows from one innermost pair. Its arms are half-open ranges. */
export interface Candidate {
  start: number;
  leftEnd: number;
  rightStart: number;
  end: number;
  score: number;
  /** Absent if it was found by the sweep, which keeps no paths. */
  cigar: string | undefined;
}

/** Whether a span has room for the least score. */
export function canReach({ match, minLoop, minScore }: Table, span: number): boolean {
  return match * Math.floor((span - minLoop) / 2) >= minScore;
}

export function overlapOnBothArms(a: Candidate, b: Candidate): boolean {
  return a.start < b.leftEnd && b.start < a.leftEnd && a.rightStart < b.end && b.rightStart < a.end;
}
