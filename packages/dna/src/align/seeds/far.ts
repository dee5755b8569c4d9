/**
 * The candidates whose span is past `NEAR_SPAN`. Each is aligned from an anchor: inward to find its
 * innermost pair, and outward from there. A *tile* is the seeds of one piece.
 */
import { ArmIndex, covers, type ArmPair } from '@pal/driver';
import type { Aligner, Grown } from '../band/aligner';
import { NEAR_SPAN, type Candidate } from '../base/candidate';
import { Tile } from './anchors';
import { effortFor, IN_ARRAYS, STRONG_MATCHES } from './effort';

/** A tile has to index a span's worth of places before it, so it is at least this many spans long. */
const TILE_SPANS = 3;
const MIN_TILE = 1 << 17;
/** A tile reads this many places on both sides of its piece, so that a chain has room to gather its score. */
const MARGIN = 1 << 13;
/** An anchor is taken to be on the path of an alignment if it is within this many diagonals of its ends. */
const PATH_SLACK = 32;
/**
 * A tandem array aligns in every register, and (AT)n folds at every center. Aligning them all would take
 * the square of its length. So nothing is aligned inside the arms of this many alignments, or inside
 * that many *folds*: alignments whose arms all but meet.
 */
const MAX_REGISTERS = 4;
const MAX_FOLDS = 8;
const FOLD_LOOP = 100;
/** An alignment with an arm this long takes so much time that it counts twice. */
const LONG_ARM = 50_000;
/** An alignment is taken to lose at least this many matches' worth for each base past its end. */
const LEAST_DECAY = 1 / 6;

function weightOf(alignments: ArmPair[]): number {
  return alignments.reduce(
    (sum, { start, leftEnd }) => sum + (leftEnd - start < LONG_ARM ? 1 : 2),
    0,
  );
}

function isOnPath({ start, leftEnd, rightStart, end }: Candidate, diagonal: number): boolean {
  const [outer, inner] = [start + end, leftEnd + rightStart];
  return Math.abs(2 * diagonal - outer - inner) <= Math.abs(outer - inner) + 2 * PATH_SLACK;
}

/** The alignments of a tile so far, whatever their scores. */
class Alignments {
  readonly candidates: Candidate[] = [];
  readonly #aligner: Aligner;
  readonly #arms = new ArmIndex<Candidate>();
  /** Each fold, with its whole span as both arms. */
  readonly #folds = new ArmIndex();

  constructor(aligner: Aligner) {
    this.#aligner = aligner;
  }

  /** Aligns through an anchor, unless earlier alignments account for it. */
  alignThrough(start: number, end: number): void {
    const around = this.#arms.at(start, end - 1);
    if (weightOf(around) >= MAX_REGISTERS || around.some((each) => isOnPath(each, start + end)))
      return;
    if (weightOf(this.#folds.at(start, end - 1)) >= MAX_FOLDS) return;
    const inner = this.#aligner.inward(start, end);
    const known = around.find(
      ({ leftEnd, rightStart }) => leftEnd === inner.leftEnd && rightStart === inner.rightStart,
    );
    // It counts once more, so that a path that wanders is not followed again from each of its anchors.
    if (known && known.score >= inner.score) this.#arms.add(known);
    else this.#add(this.#aligner.completed(inner));
  }

  /** Takes the sweep's candidates, and lets those that it had to stop at `NEAR_SPAN` grow on. */
  addNear(near: Candidate[]): void {
    const { match } = this.#aligner.scoring;
    for (const each of near.sort((a, b) => b.score - a.score)) {
      const room = NEAR_SPAN - (each.end - each.start);
      // The seeds have had their turn at such a one. If the sweep cut it short, it is one of an array's many folds.
      const isSeeded = each.score >= STRONG_MATCHES * match && this.#isInFold(each);
      if (!isSeeded || room >= FOLD_LOOP) this.candidates.push(each);
      const mayGrow = room * LEAST_DECAY * match < each.score;
      if (isSeeded || !mayGrow || this.#arms.covers(each)) continue;
      const grown = this.#aligner.outward(each.leftEnd, each.rightStart);
      if (grown.score > each.score) this.#add(grown);
      else this.#arms.add(each);
    }
  }

  #isOutdone({ start, leftEnd, rightStart, end, score }: Candidate): boolean {
    const around = this.#arms.at(
      Math.floor((start + leftEnd) / 2),
      Math.floor((rightStart + end) / 2),
    );
    return around.some(
      (other) => other.score > score && covers(other, { start, leftEnd, rightStart, end }),
    );
  }

  #isInFold({ start, end }: Candidate): boolean {
    return this.#folds.at(start, end - 1).some((fold) => fold.end - fold.start > NEAR_SPAN);
  }

  #add(grown: Grown): void {
    const { minScore, minLoop } = this.#aligner.table;
    const { start, leftEnd, rightStart, end, score } = grown;
    const isWanted = score >= minScore && end - start > NEAR_SPAN;
    const mayWait = grown.isOutward && this.#isOutdone(grown);
    const cigar = isWanted && !mayWait ? grown.path() : undefined;
    const candidate = { start, leftEnd, rightStart, end, score, cigar };
    if (isWanted) this.candidates.push(candidate);
    this.#arms.add(candidate);
    if (rightStart - leftEnd < minLoop + FOLD_LOOP)
      this.#folds.add({ start, leftEnd: end, rightStart: start, end });
  }
}

/** The sweep's candidates of the piece `[from, to)`, and those that grow from them or from its seeds. */
export function withFar(
  aligner: Aligner,
  from: number,
  to: number,
  near: Candidate[],
): Candidate[] {
  const { window, scoring, table } = aligner;
  const [first, end] = [Math.max(window.first, from - MARGIN), Math.min(window.end, to + MARGIN)];
  const origin = Math.max(window.first, first - table.maxSpan);
  window.cover(origin - table.maxSpan, end + table.maxSpan);
  const bases = window.bases.subarray(origin - window.origin, end - window.origin);
  const alignments = new Alignments(aligner);
  const tile = new Tile(bases, first - origin, scoring, table);
  for (const effort of [IN_ARRAYS, effortFor(table)]) {
    tile.forEachAnchor(effort, (start, end) => {
      if (origin + end > from && origin + end <= to)
        alignments.alignThrough(origin + start, origin + end);
    });
  }
  alignments.addNear(near);
  return alignments.candidates;
}

export function tileSize(maxSpan: number): number {
  return Math.max(MIN_TILE, TILE_SPANS * maxSpan);
}
