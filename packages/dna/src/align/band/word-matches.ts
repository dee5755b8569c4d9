/** Lists short exact matches that lie ahead of an alignment's end, near its diagonal. */
import { UNPAIRED } from '../../bases/alphabet';
import { partnerOf, type Scoring } from '../base/scoring';
import type { Reach } from './extension';

export const WORD = 8;
const WORD_MASK = 4 ** WORD - 1;
/** The words of the forward arm are kept in a ring of this many, which is more than any band has diagonals. */
const RING = 1 << 11;
const SLOT_BITS = 12;
const HASH = 0x9e3779b1;
/** Only a simple repeat has more words than this in one slot. */
const MAX_COPIES = 16;
/**
 * A match repays the way to it only if it is the longer, the farther it is. So the step from one kept
 * word to the next grows by 1 in every 2^this columns, up to a limit.
 */
const STEP_BITS = 8;
const MAX_STEP = 7;

/** The latest column that ends a word of each slot, or 0. */
const latest = /* @__PURE__ */ new Int32Array(1 << SLOT_BITS);
/** For each column in the ring, its word and the column before it in that slot. */
const words = /* @__PURE__ */ new Int32Array(RING);
const earlier = /* @__PURE__ */ new Int32Array(RING);

function slotOf(word: number): number {
  return Math.imul(word, HASH) >>> (32 - SLOT_BITS);
}

/** The word that ends at a place, or -1 if it has an unknown base. */
function wordAt(bases: Uint8Array, last: number): number {
  let word = 0;
  let all = 0;
  for (let at = last + 1 - WORD; at <= last; at++) {
    word = (word << 2) | bases[at];
    all |= bases[at];
  }
  return all & UNPAIRED ? -1 : word;
}

/** All share their tables, so finish with one before making the next. */
export class WordMatches {
  /** The last row of the latest matches, and their last columns. Both count from 0. */
  row = -1;
  readonly columns: number[] = [];
  readonly #bases: Uint8Array;
  readonly #reach: Reach;
  readonly #shift: number;
  readonly #partner: number;
  /** The partners of the latest rows. An unknown base counts as a known one, and fails when it is extended. */
  #word = 0;
  #nextColumn = WORD - 1;

  /** A match lies at most `shift` diagonals from the first pair. */
  constructor({ rule }: Scoring, bases: Uint8Array, reach: Reach, shift: number) {
    this.#bases = bases;
    this.#reach = reach;
    this.#shift = shift;
    this.#partner = partnerOf(rule, 0);
    latest.fill(0);
  }

  /** Moves to the next row before `limit` that has matches, and tells whether there is one. */
  next(limit: number): boolean {
    const { backward, rows, columns } = this.#reach;
    const [bases, shift, partner] = [this.#bases, this.#shift, this.#partner];
    const last = Math.min(Math.floor(limit), rows, columns + shift) - 1;
    let { row } = this;
    let word = this.#word;
    let isFound = false;
    while (row < last && !isFound) {
      word = ((word << 2) | ((bases[backward - 1 - ++row] ^ partner) & 3)) & WORD_MASK;
      while (this.#nextColumn < row + shift && this.#nextColumn < columns) this.#addColumn();
      const first = Math.max(1, row - shift);
      isFound = latest[slotOf(word)] >= first && row >= WORD - 1 && this.#lookUp(word, first);
    }
    this.row = row;
    this.#word = word;
    return isFound;
  }

  #addColumn(): void {
    const column = this.#nextColumn;
    this.#nextColumn += Math.min(MAX_STEP, 1 + (column >> STEP_BITS));
    const word = wordAt(this.#bases, this.#reach.forward + column);
    if (word < 0) return;
    words[column & (RING - 1)] = word;
    earlier[column & (RING - 1)] = latest[slotOf(word)];
    latest[slotOf(word)] = column;
  }

  #lookUp(word: number, first: number): boolean {
    let count = 0;
    for (let n = 0, column = latest[slotOf(word)]; n < MAX_COPIES && column >= first; n++) {
      if (words[column & (RING - 1)] === word) this.columns[count++] = column;
      column = earlier[column & (RING - 1)];
    }
    if (count > 0) this.columns.length = count;
    return count > 0;
  }
}
