/** The hits of a search as the rows of a table, in any order. */
import type { Hit, Row, Rules } from '@pal/pipeline';
import { Order, ranksOf, type Sort } from './order';
import type { Results } from './search';

/** The columns that hold a hit's letters, which come last, and one that their marks stand in for. */
const TEXTS = ['sequence', 'text', 'cigar'];
const HIDDEN = ['structure'];
/** These come just before the letters, so that a narrow screen shows the score. */
const LESSER = ['leftEnd', 'rightStart'];

export interface TableRow {
  index: number;
  /** Its place in the table. */
  row: number;
  cells: Row;
  /** A mark for each pair, or none if all match. */
  pairing: string;
}

export class Table {
  readonly columns: string[];
  readonly #results: Results;
  #sorted: { key: string; order: Order } | undefined;

  constructor(results: Results) {
    this.#results = results;
    const { kind, spec, store } = results;
    const hidden = store.stats.records > 1 ? HIDDEN : [...HIDDEN, 'record'];
    const rank = (column: string): number =>
      TEXTS.includes(column) ? 2 : Number(LESSER.includes(column));
    this.columns = kind
      .layout(spec)
      .columns.filter((column) => !hidden.includes(column))
      .sort((a, b) => rank(a) - rank(b));
  }

  list(sort: Sort | undefined, first: number, count: number): TableRow[] {
    const length = Math.max(0, Math.min(count, this.#results.hits.length - first));
    return Array.from({ length }, (_, i) => {
      const index = this.#indexAt(sort, first + i);
      return { index, row: first + i, cells: this.#cells(index), pairing: this.#pairing(index) };
    });
  }

  rowOf(sort: Sort | undefined, index: number): number {
    return sort ? this.#orderBy(sort).rowOf(index) : index;
  }

  /** The hit some rows after another, or before it. */
  neighbor(sort: Sort | undefined, index: number, rows: number): number {
    const row = this.rowOf(sort, index) + rows;
    return this.#indexAt(sort, Math.max(0, Math.min(this.#results.hits.length - 1, row)));
  }

  #indexAt(sort: Sort | undefined, row: number): number {
    return sort ? this.#orderBy(sort).indexAt(row) : row;
  }

  #cells(index: number): Row {
    const { kind, spec, store, hits } = this.#results;
    return kind.row(store.record(hits.recordOf(index)), hits.get(index), 'brief', spec);
  }

  #pairing(index: number): string {
    const { store, hits } = this.#results;
    const spec = this.#results.spec as Rules & { isLoose?: boolean };
    if (!spec.isLoose) return '';
    const record = store.record(hits.recordOf(index));
    return (record.hasText && record.pairing?.(hits.get(index) as unknown as Hit, spec)) || '';
  }

  /** A hit's own field is quicker to get than its row. */
  #keysOf(column: string): (number | string)[] {
    const { store, hits } = this.#results;
    const ranks = column === 'record' ? ranksOf(store.names) : undefined;
    return Array.from({ length: hits.length }, (_, index) => {
      const value =
        ranks?.[hits.recordOf(index)] ?? hits.get(index)[column] ?? this.#cells(index)[column];
      return typeof value === 'number' ? value : [value].flat().join('');
    });
  }

  #orderBy(sort: Sort): Order {
    const key = JSON.stringify(sort);
    if (this.#sorted?.key !== key)
      this.#sorted = { key, order: new Order(this.#keysOf(sort.column), sort.isDescending) };
    return this.#sorted.order;
  }
}
