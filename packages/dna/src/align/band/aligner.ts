/** Extends alignments along a record. */
import type { Candidate, Table } from '../base/candidate';
import { CigarWriter } from '../base/cigar';
import { Extension, NO_DROP } from './extension';
import { PAIR_BITS, type Scoring } from '../base/scoring';
import type { BaseWindow } from '../base/window';

/** Past the swept span, an alignment crosses at most this many unpaired bases at a time. */
const LONGEST_GAP = 500;
/** If gaps cost more matches than this, they get no more room than if they cost this many. */
const DEAR_GAP = 4;
/** How many bases past the longest span to look, to tell whether it cut a hit short. */
const LOOKAHEAD = 200;
/** The bases to decode past a hit whose path is wanted, for those that follow it. */
const READ_AHEAD = 1 << 12;

export class Aligner {
  readonly window: BaseWindow;
  readonly scoring: Scoring;
  readonly table: Table;
  readonly #drop: number;

  constructor(
    window: BaseWindow,
    scoring: Scoring,
    table: Table,
    longestGap: number = LONGEST_GAP,
  ) {
    this.window = window;
    this.scoring = scoring;
    this.table = table;
    this.#drop = longestGap * Math.min(scoring.gap, DEAR_GAP * scoring.match);
  }

  /** The best alignment from this innermost pair. It has a CIGAR if `wanted` says so. */
  outward(
    leftEnd: number,
    rightStart: number,
    wanted: (candidate: Candidate) => boolean,
  ): Candidate {
    const total = this.table.maxSpan - (rightStart - leftEnd);
    const extension = this.#extend(leftEnd, rightStart, total, 0);
    const { rows, columns, score } = extension;
    const [start, end] = [leftEnd - rows, rightStart + columns];
    const candidate: Candidate = { start, leftEnd, rightStart, end, score, cigar: undefined };
    if (wanted(candidate)) candidate.cigar = extension.path();
    return candidate;
  }

  /** The same from the innermost pair of the best alignment that has this outermost one. */
  through(start: number, end: number, wanted: (candidate: Candidate) => boolean): Candidate {
    const { window } = this;
    const total = end - start - this.table.minLoop;
    window.cover(start, end);
    const { rows, columns } = new Extension(this.scoring, window.bases, {
      backward: end - window.origin,
      forward: start - window.origin,
      rows: total,
      columns: total,
      total,
      floor: 0,
      drop: this.#drop,
    });
    return this.outward(start + columns, end - rows, wanted);
  }

  /** The CIGAR of a candidate that the sweep found. */
  cigarOf(candidate: Candidate): string {
    const { window } = this;
    const { start, leftEnd, rightStart, end } = candidate;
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
  isCut({ start, end, score }: Candidate): boolean {
    const room = this.table.maxSpan - (end - start);
    if (room > LOOKAHEAD) return false;
    const total = Math.min(room + LOOKAHEAD, this.window.length - (end - start));
    const { rows, columns } = this.#extend(start, end, total, -score);
    return rows + columns > room;
  }

  #extend(left: number, right: number, total: number, floor: number): Extension {
    const { window } = this;
    window.cover(left - total, right + total, Math.max(total, READ_AHEAD));
    return new Extension(this.scoring, window.bases, {
      backward: left - window.origin,
      forward: right - window.origin,
      rows: Math.min(total, left - window.first),
      columns: Math.min(total, window.end - right),
      total,
      floor,
      drop: this.#drop,
    });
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
