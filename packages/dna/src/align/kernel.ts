/** The kernel of aligned repeats. It reports candidates, and the driver lets them compete. */
import type { Arms, Kernel, Piece, Report } from '@pal/driver';
import { MAX_UINT32 } from '@pal/helpers';
import type { Bases } from '../bases/bases';
import { canReach, NEAR_SPAN, type Candidate } from './base/candidate';
import { chanceOf } from './chance';
import type { AlignSettings } from './options';
import { tileSize, withFar } from './seeds/far';
import { Aligner } from './band/aligner';
import { findNear } from './sweep/near';
import { scoringOf, type PairRule } from './base/scoring';
import { BaseWindow } from './base/window';

/** Nanoseconds for a cell of the sweep, and for the seeds of a place, roughly. */
const CELL_COST = 0.1;
const SEED_COST = 400;
/** The sweep reads a span on both sides of a piece, so a piece is this many spans wide. */
const PIECE_SPANS = 64;
const MIN_WIDTH = 1 << 14;

export interface Detail extends Arms {
  /** It may be absent until it is asked for. Most candidates lose before that. */
  cigar: string | undefined;
}

export class AlignKernel implements Kernel {
  readonly strands: ('+' | '-')[] | undefined;
  readonly width: number;
  readonly #bases: Bases;
  readonly #settings: AlignSettings;
  readonly #isFar: boolean;

  constructor(bases: Bases, settings: AlignSettings) {
    const { rules, maxSpan } = settings;
    this.#bases = bases;
    this.#settings = settings;
    this.#isFar = maxSpan > NEAR_SPAN;
    this.width = this.#isFar ? tileSize(maxSpan) : Math.max(MIN_WIDTH, PIECE_SPANS * maxSpan);
    if (rules[0] === '+' || rules[0] === '-') this.strands = rules as ('+' | '-')[];
  }

  /** A new one, whose window of bases goes when it does. */
  aligner(strand: PairRule | undefined, changes?: Partial<AlignSettings>): Aligner {
    const settings = changes ? { ...this.#settings, ...changes } : this.#settings;
    const scoring = scoringOf(strand ?? settings.rules[0], settings);
    return new Aligner(new BaseWindow(this.#bases.text, settings.circular), scoring, settings);
  }

  /** An alignment from a seed of this piece may start its right arm before it, and be found twice. */
  search({ from, to, minScore }: Piece, report: Report, strand: '+' | '-' | undefined): void {
    const aligner = this.aligner(
      strand,
      minScore === this.#settings.minScore ? undefined : { minScore },
    );
    if (!canReach(aligner.table, aligner.table.maxSpan)) return;
    let found: Candidate[] = findNear(aligner, from, to);
    if (this.#isFar) found = withFar(aligner, from, to, found);
    for (const { start, leftEnd, rightStart, end, score, cigar } of found) {
      if (score > MAX_UINT32)
        throw new RangeError(`a score of ${score} is too high to keep: use a lower match score`);
      report(start, end, score, { left: leftEnd - start, right: end - rightStart, cigar });
    }
  }

  reach(): number {
    return (this.#isFar ? 3 : 1) * this.#settings.maxSpan;
  }

  chance(): (count: number) => number {
    return chanceOf(this.#bases, this.#settings).scoreFor;
  }

  cost(): number {
    const settings = this.#settings;
    const swept = Math.min(settings.maxSpan, NEAR_SPAN);
    const sweep = canReach(settings, swept) ? CELL_COST * swept : 0;
    return settings.rules.length * (1 + sweep + (this.#isFar ? SEED_COST : 0));
  }
}
