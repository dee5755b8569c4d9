/** The hits of one piece, packed so that they are cheap to hold and to pass between threads. */
import { withRoom } from '@pal/helpers';
import type { Arms, Found, Kernel, Piece, Report } from './kernel';

/** A row is four numbers. The tag has the strand in its low bits, and the detail above them. */
export const ROW = 4;
const [END, SCORE, TAG] = [1, 2, 3];
const STRAND_BITS = 2;
const STRAND_MASK = 3;
const STRANDS = [undefined, '+', '-', '.'] as const;
const [PLUS, BOTH] = [1, 3];
const ONE_STRAND = [undefined];
/** A repeat of n symbols has some n² nested hits. More than this in one piece would not fit in memory. */
const MAX_NESTED = 1 << 24;
const NO_ROWS = /* @__PURE__ */ new Uint32Array(0);

/** Rows by start, end and strand. */
export interface Batch {
  rows: Uint32Array;
  /** The details, if they are not numbers. A row then has the index of its own. */
  details: object[] | undefined;
  /** The start and the end of each hit that was dropped for its length. */
  tooLong: number[];
}

export function hitAt({ rows, details }: Batch, at: number): Found {
  const detail = rows[at + TAG] >>> STRAND_BITS;
  return {
    start: rows[at],
    end: rows[at + END],
    score: rows[at + SCORE],
    detail: details ? details[detail] : detail,
    strand: STRANDS[rows[at + TAG] & STRAND_MASK],
  };
}

export function compareRows(a: Uint32Array, i: number, b: Uint32Array, j: number): number {
  return (
    a[i] - b[j] ||
    a[i + END] - b[j + END] ||
    (a[i + TAG] & STRAND_MASK) - (b[j + TAG] & STRAND_MASK)
  );
}

/** Whether two rows are one hit, on the plus strand and on the minus strand. */
function areTwins(
  a: Uint32Array,
  i: number,
  b: Uint32Array,
  j: number,
  details?: object[],
): boolean {
  const isAlike = a[i] === b[j] && a[i + END] === b[j + END] && a[i + SCORE] === b[j + SCORE];
  if (!isAlike || (a[i + TAG] & STRAND_MASK) !== PLUS) return false;
  if (details === undefined) return a[i + TAG] + 1 === b[j + TAG];
  const [plus, other] = [a[i + TAG], b[j + TAG]].map((tag) => details[tag >>> STRAND_BITS] as Arms);
  return (
    (b[j + TAG] & STRAND_MASK) !== PLUS && plus.left === other.left && plus.right === other.right
  );
}

/** Gathers the hits that keep to the limits of a piece. */
class BatchWriter {
  strand = 0;
  readonly #piece: Piece;
  readonly #maxSize: number;
  readonly #tooLong: number[] = [];
  #rows = NO_ROWS;
  #size = 0;
  #details: object[] | undefined;

  constructor(piece: Piece, { nests }: Kernel) {
    this.#maxSize = nests ? MAX_NESTED * ROW : Infinity;
    this.#piece = piece;
  }

  readonly report: Report = (start, end, score, detail) => {
    const piece = this.#piece;
    if (start < piece.start || start >= piece.startsBefore || score < piece.minScore) return;
    if (end - start > piece.maxLength) return void this.#tooLong.push(start, end);
    if (end > piece.end || score > piece.maxScore) return;
    if (this.#size === this.#maxSize) {
      throw new RangeError(
        `the repeat around position ${start} has too many nested hits to list: limit their length`,
      );
    }
    const at = this.#size;
    const rows = (this.#rows = withRoom(this.#rows, (this.#size += ROW)));
    const number = typeof detail === 'number' ? detail : (this.#details ??= []).push(detail) - 1;
    rows[at] = start;
    rows[at + END] = end;
    rows[at + SCORE] = score;
    rows[at + TAG] = (number << STRAND_BITS) | this.strand;
  };

  finish(): Batch {
    const rows = this.#size === 0 ? NO_ROWS : this.#sorted();
    return { rows, details: this.#details, tooLong: this.#tooLong };
  }

  /** Twins become one row. */
  #sorted(): Uint32Array {
    const rows = this.#rows;
    const order: number[] = [];
    for (let at = 0; at < this.#size; at += ROW) order.push(at);
    order.sort((i, j) => compareRows(rows, i, rows, j));
    const sorted = new Uint32Array(this.#size);
    let size = 0;
    for (const at of order) {
      if (size > 0 && areTwins(sorted, size - ROW, rows, at, this.#details))
        sorted[size - ROW + TAG] |= BOTH;
      else for (let field = 0; field < ROW; field++) sorted[size++] = rows[at + field];
    }
    return size < sorted.length ? sorted.slice(0, size) : sorted;
  }
}

/** Searches a piece on each strand. Any thread may do this. */
export function searchPiece(kernel: Kernel, piece: Piece): Batch {
  const writer = new BatchWriter(piece, kernel);
  for (const strand of kernel.strands ?? ONE_STRAND) {
    writer.strand = STRANDS.indexOf(strand);
    kernel.search(piece, writer.report, strand);
  }
  return writer.finish();
}
