/** The rows of a summary. */
import type { Layout, Placed } from '../format/rows';
import type { Input } from '../index/input';
import { Comparison, type Significance } from './comparison';
import type { SummarySpec } from './shuffled-hits';
import type { Summed } from './summarize';
import type { Sums } from './totals';

/** A row of `--per record` or `--per N`. */
export type WindowRow = Omit<Placed, 'circle'> & Sums & Partial<Significance>;
/** A row of `--per file`. Its `length` is what was searched. */
export type FileRow = { file: string; records: number; length: number } & Sums &
  Partial<Significance>;

export function summaryLayout({ mode, per, shuffles }: SummarySpec): Layout {
  const columns: (keyof WindowRow | keyof FileRow)[] =
    per === 'file' ? ['file', 'records', 'length'] : ['record', 'start', 'end'];
  columns.push('hits', 'covered', 'best');
  if (shuffles) columns.push('expected', 'sd', 'p');
  return { mode, columns };
}

export function* windowRows(
  { windows, totals }: Summed,
  comparison?: Comparison,
): Generator<WindowRow> {
  let index = 0;
  for (const window of windows) {
    const { name: record, origin, start, end } = window;
    const { hits, covered, best } = totals.of(index, window);
    const row = { record, start: start - origin, end: end - origin, hits, covered, best };
    yield comparison ? Object.assign(row, comparison.of(index)) : row;
    index++;
  }
}

/** Adds up the records of one file. */
export class FileTotals {
  /** There is none if the file is empty, or if nothing of it was selected. */
  input: Input | undefined;
  readonly #row: FileRow;
  /** The hits of each shuffle. */
  readonly #shuffled: Float64Array;

  constructor(file: string, shuffles: number = 0) {
    this.#row = { file, records: 0, length: 0, hits: 0, covered: 0, best: 0 };
    this.#shuffled = new Float64Array(shuffles);
  }

  add(summed: Summed): void {
    const row = this.#row;
    this.input = summed.input;
    for (const { start, end } of summed.searched) row.length += end - start;
    for (const { hits, covered, best } of windowRows(summed)) {
      row.records++;
      row.hits += hits;
      row.covered += covered;
      row.best = Math.max(row.best, best);
    }
  }

  addShuffle(round: number, hits: Float64Array): void {
    for (const count of hits) this.#shuffled[round] += count;
  }

  row(): FileRow {
    if (this.#shuffled.length === 0) return this.#row;
    const comparison = new Comparison([this.#row.hits]);
    for (const hits of this.#shuffled) comparison.add([hits]);
    return { ...this.#row, ...comparison.of(0) };
  }
}
