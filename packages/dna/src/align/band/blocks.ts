/**
 * Finds where an alignment may go on after its narrow band has died. A *block* is an alignment that a
 * narrow band holds. Those ahead are found from exact words, and what it costs to reach each is only
 * estimated, on the low side.
 */
import type { Scoring } from '../base/scoring';
import { Extension, shifted, type Reach } from './extension';
import { Ungapped } from './ungapped';
import { WORD, WordMatches } from './word-matches';

/** A word starts a block if it extends without gaps to this many matches' worth, and needs no more than that many. */
const LEAST_MATCHES = 12;
const ENOUGH_MATCHES = 32;
/** Unrelated bases lose about this many matches' worth for each pair, and hardly ever less than that. */
const USUAL_DECAY = 2 / 5;
const LEAST_DECAY = 1 / 4;
/** A long gap costs less than its length, as the bases beside it pick their partners. So look this much farther. */
const SHIFT_SLACK = 1.4;

/** A bridge reaches this many rows into each block, and more for each base of its gap. */
const OVERLAP = 32;
const GAP_OVERLAP = 1 / 2;

export interface Block {
  /** Where it starts and ends, in bases of each arm from the end of the alignment. */
  row: number;
  column: number;
  endRow: number;
  endColumn: number;
  /** Its first rows, which a bridge replaces, since the bases beside a gap may find better partners in it. */
  overlap: number;
  /** What follows them. */
  rest: Extension;
  /** What the alignment would have gained at the block's end, at best. */
  gain: number;
  /** The score of this block and of those before it. No bridge that costs more can pay. */
  worth: number;
}

export class BlockFinder {
  readonly #scoring: Scoring;
  readonly #bases: Uint8Array;
  readonly #reach: Reach;
  readonly #budget: number;
  readonly #words: WordMatches;
  readonly #ungapped: Ungapped;
  readonly #blocks: Block[] = [];
  /** The row at which the budget has run out on every path so far. */
  #limit: number;

  /** `reach` is that of a narrow band from the end of the alignment, which may lose `budget` on the way. */
  constructor(scoring: Scoring, bases: Uint8Array, reach: Reach, budget: number) {
    this.#scoring = scoring;
    this.#bases = bases;
    this.#reach = reach;
    this.#budget = budget;
    const shift = Math.ceil((SHIFT_SLACK * budget) / scoring.gap);
    this.#words = new WordMatches(scoring, bases, reach, shift);
    this.#ungapped = new Ungapped(scoring, bases, ENOUGH_MATCHES * scoring.match);
    this.#limit = this.#rowsFor(budget);
  }

  /** The blocks that may repay the way to them, the nearest first. A caller may correct a `gain`. */
  *promising(): Generator<Block> {
    const words = this.#words;
    while (words.next(this.#limit)) {
      for (const column of words.columns) {
        const block = this.#blockAt(words.row + 1 - WORD, column + 1 - WORD);
        if (block === undefined) continue;
        this.#blocks.push(block);
        if (block.gain > 0) yield block;
        const rows = this.#rowsFor(this.#budget + Math.min(0, block.gain));
        this.#limit = Math.max(this.#limit, block.endRow + rows);
      }
    }
  }

  #rowsFor(budget: number): number {
    return budget / (USUAL_DECAY * this.#scoring.match);
  }

  /** The block of a word, unless it is chance, out of reach, or part of an earlier block. */
  #blockAt(row: number, column: number): Block | undefined {
    const { backward, forward, rows, columns, total } = this.#reach;
    if (this.#blocks.some((block) => holds(block, row, column))) return undefined;
    const room = Math.min(rows - row, columns - column, Math.floor((total - row - column) / 2));
    const score = this.#ungapped.extend(backward - 1 - row, forward + column, room);
    if (score < LEAST_MATCHES * this.#scoring.match) return undefined;
    const arrival = this.#arrivalAt(row, column);
    if (arrival <= -this.#budget) return undefined;
    return this.#aligned(row, column, arrival);
  }

  #aligned(row: number, column: number, arrival: number): Block {
    const [scoring, bases, reach] = [this.#scoring, this.#bases, shifted(this.#reach, row, column)];
    const overlap = OVERLAP + Math.floor(GAP_OVERLAP * Math.abs(row - column));
    const head = new Extension(scoring, bases, { ...reach, rows: Math.min(reach.rows, overlap) });
    const rest = new Extension(scoring, bases, shifted(reach, head.rows, head.columns));
    const score = head.score + rest.score;
    const [endRow, endColumn] = [row + head.rows + rest.rows, column + head.columns + rest.columns];
    const worth = score + (this.#blocks.at(-1)?.worth ?? 0);
    return { row, column, endRow, endColumn, overlap, rest, gain: arrival + score, worth };
  }

  /** The best gain on arriving at a pair, from the end of the alignment or by way of a block. */
  #arrivalAt(row: number, column: number): number {
    let best = -this.#costOf(row, column);
    for (const block of this.#blocks) {
      if (row < block.row || column < block.column) continue;
      best = Math.max(
        best,
        block.gain - this.#costOf(row - block.endRow, column - block.endColumn),
      );
    }
    return best;
  }

  /** What it costs at least to pass so many bases of each arm. A negative number gives bases back. */
  #costOf(rows: number, columns: number): number {
    const { match, gap } = this.#scoring;
    const [pairs, gaps] = [Math.min(rows, columns), Math.abs(rows - columns)];
    return Math.max(LEAST_DECAY * match * pairs, gap * gaps - match * Math.min(pairs, gaps));
  }
}

/** Whether a word starts in both arms of a block. */
function holds(block: Block, row: number, column: number): boolean {
  return (
    row >= block.row && row < block.endRow && column >= block.column && column < block.endColumn
  );
}
