/** Extends alignments along a record. */
import { NEAR_SPAN, type Candidate, type Table } from '../base/candidate';
import { CigarWriter, flipped, joined } from '../base/cigar';
import { PAIR_BITS, type Scoring } from '../base/scoring';
import type { BaseWindow } from '../base/window';
import { Extension, NO_DROP, type Reach } from './extension';
import { BRIDGE_GAP, dropFor, grow } from './growth';

/** How many bases past a limit to look, to tell whether it cut a hit short. */
export const LOOKAHEAD = 200;
/** The bases to decode past a hit whose path is wanted, for those that follow it. */
const READ_AHEAD = 1 << 12;

/** An alignment whose path is worked out only if it is asked for. */
export interface Grown extends Candidate {
  path(): string;
  /** Whether `cigarOf` could find that path again, from the innermost pair. */
  isOutward: boolean;
}

export class Aligner {
  readonly window: BaseWindow;
  readonly scoring: Scoring;
  readonly table: Table;

  constructor(window: BaseWindow, scoring: Scoring, table: Table) {
    this.window = window;
    this.scoring = scoring;
    this.table = table;
  }

  /** The best alignment from this innermost pair. It may fall to `floor` on the way. */
  outward(leftEnd: number, rightStart: number, floor: number = 0): Grown {
    const total = this.table.maxSpan - (rightStart - leftEnd);
    const reach = this.#reachOutward(leftEnd, rightStart, total, floor);
    const growth = grow(this.scoring, this.window.bases, reach);
    const [start, end, { score }] = [leftEnd - growth.rows, rightStart + growth.columns, growth];
    const path = (): string => growth.path();
    return { start, leftEnd, rightStart, end, score, cigar: undefined, path, isOutward: true };
  }

  /** The best alignment from this outermost pair. */
  inward(start: number, end: number): Grown {
    const { window } = this;
    const total = end - start - this.table.minLoop;
    window.cover(start, end);
    const [backward, forward] = [end - window.origin, start - window.origin];
    const reach = { backward, forward, rows: total, columns: total, total, floor: 0 };
    const growth = grow(this.scoring, window.bases, reach);
    const [leftEnd, rightStart, { score }] = [start + growth.columns, end - growth.rows, growth];
    const path = (): string => flipped(growth.path());
    return { start, leftEnd, rightStart, end, score, cigar: undefined, path, isOutward: false };
  }

  /**
   * The best alignment from the innermost pair of another, so that it does not depend on where that
   * one started. If this way ends sooner, the other is continued from its outer end instead.
   */
  completed(inner: Grown): Grown {
    const whole = this.outward(inner.leftEnd, inner.rightStart);
    if (whole.score >= inner.score) return whole;
    const outer = this.outward(inner.start, inner.end, -inner.score);
    const path = (): string => joined(outer.path(), inner.path());
    return { ...inner, start: outer.start, end: outer.end, score: inner.score + outer.score, path };
  }

  /** The CIGAR of a candidate that has none: one of the sweep, or one that grew outward past its span. */
  cigarOf(candidate: Candidate): string {
    const { window } = this;
    const { start, leftEnd, rightStart, end } = candidate;
    if (end - start > NEAR_SPAN) return this.outward(leftEnd, rightStart).path();
    const [rows, columns] = [leftEnd - start, end - rightStart];
    window.cover(start - 2 * LOOKAHEAD, end, READ_AHEAD);
    const ungapped = rows === columns ? this.#ungapped(candidate) : undefined;
    if (ungapped) return ungapped;
    const [backward, forward] = [leftEnd - window.origin, rightStart - window.origin];
    const total = rows + columns;
    const reach = { backward, forward, rows, columns, total, floor: 0, drop: NO_DROP };
    return new Extension(this.scoring, window.bases, reach).path(rows, columns);
  }

  /** Whether a longer span would let a hit score more. */
  isCut(hit: Candidate): boolean {
    const room = this.table.maxSpan - (hit.end - hit.start);
    if (room > LOOKAHEAD) return false;
    const { rows, columns } = this.#continued(hit, room + LOOKAHEAD);
    return rows + columns > room;
  }

  /** What a hit gains by crossing the origin of this window's circle, or 0. */
  gainAcrossOrigin(hit: Candidate): number {
    const [before, after] = [hit.start, this.window.length - hit.end];
    const { rows, columns, score } = this.#continued(hit, 2 * Math.min(before, after) + LOOKAHEAD);
    return rows > before || columns > after ? score : 0;
  }

  /** The best way on from the outer end of a hit, by up to `total` bases. */
  #continued({ start, end, score }: Candidate, total: number): Extension {
    total = Math.min(total, this.window.length - (end - start));
    const reach = this.#reachOutward(start, end, total, -score);
    const drop = dropFor(this.scoring, BRIDGE_GAP);
    return new Extension(this.scoring, this.window.bases, { ...reach, drop });
  }

  /** Moves the window if it has to. */
  #reachOutward(left: number, right: number, total: number, floor: number): Omit<Reach, 'drop'> {
    const { window } = this;
    window.cover(left - total, right + total, Math.max(total, READ_AHEAD));
    return {
      backward: left - window.origin,
      forward: right - window.origin,
      rows: Math.min(total, left - window.first),
      columns: Math.min(total, window.end - right),
      total,
      floor,
    };
  }

  /** The CIGAR without gaps, if that has the candidate's score. */
  #ungapped({ start, leftEnd, end, score }: Candidate): string | undefined {
    const { bases, origin } = this.window;
    const cigar = new CigarWriter();
    for (let left = start, right = end - 1; left < leftEnd; left++, right--) {
      const pair = (bases[left - origin] << PAIR_BITS) | bases[right - origin];
      score -= this.scoring.pairs[pair];
      cigar.add(this.scoring.operations[pair]);
    }
    return score === 0 ? cigar.finish() : undefined;
  }
}
