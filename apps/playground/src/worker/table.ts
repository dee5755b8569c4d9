/** The hits of a search as the rows of a table, in any order, and perhaps only some of them. */
import type { Row } from '@pal/pipeline';
import { Order, ranksOf, type Sort } from './order';
import type { Results } from './results';

/** The columns that hold a hit's letters, which come last, and one that their marks stand in for. */
const TEXTS = ['sequence', 'text', 'cigar'];
const HIDDEN = ['structure'];
/** These come just before the letters, so that a narrow screen shows the score. */
const LESSER = ['leftEnd', 'rightStart'];
/** The mark of a pair for each letter of a CIGAR. */
const MARKS: Record<string, string> = { '=': '|', M: ':', X: ' ' };

export interface TableRow {
  /** That of its hit. */
  index: number;
  /** Its place in the table. */
  row: number;
  cells: Row;
  /** A mark for each pair, or none if all match. */
  pairing: string;
}

export function columnsOf({ search, store }: Results): string[] {
  const hidden = store.stats.records > 1 ? HIDDEN : [...HIDDEN, 'record'];
  const rank = (column: string): number =>
    TEXTS.includes(column) ? 2 : Number(LESSER.includes(column));
  return search.layout.columns
    .filter((column) => !hidden.includes(column))
    .sort((a, b) => rank(a) - rank(b));
}

export class Table {
  readonly length: number;
  readonly #results: Results;
  readonly #kept: number[] | undefined;
  #sorted: { key: string; order: Order } | undefined;

  /** `kept` has the indexes of the hits to list, unless that is all of them. */
  constructor(results: Results, kept?: number[]) {
    this.length = (kept ?? results.hits).length;
    this.#results = results;
    this.#kept = kept;
  }

  list(sort: Sort | undefined, first: number, count: number): TableRow[] {
    const length = Math.max(0, Math.min(count, this.length - first));
    return Array.from({ length }, (_, i) => {
      const index = this.#indexAt(sort, first + i);
      const cells = this.#results.row(index, 'brief');
      return { index, row: first + i, cells, pairing: this.#pairing(index, cells) };
    });
  }

  /** It is -1 for a hit that is not listed. */
  rowOf(sort: Sort | undefined, index: number): number {
    const place = this.#kept?.indexOf(index) ?? index;
    return sort ? this.#orderBy(sort).rowOf(place) : place;
  }

  /** The hit some rows after another, or before it. */
  neighbor(sort: Sort | undefined, index: number, rows: number): number {
    const row = this.rowOf(sort, index) + rows;
    return this.#indexAt(sort, Math.max(0, Math.min(this.length - 1, row)));
  }

  #indexAt(sort: Sort | undefined, row: number): number {
    const place = sort ? this.#orderBy(sort).indexAt(row) : row;
    return this.#kept?.[place] ?? place;
  }

  /** Only a row that shows its arms has marks. */
  #pairing(index: number, { sequence }: Row): string {
    const { search, hits } = this.#results;
    if (!Array.isArray(sequence)) return '';
    const stem = search.kind
      .style?.(search.spec)
      .stemOf?.(this.#results.recordOf(index), hits.get(index));
    if (stem === undefined || !/[MX]/.test(stem.cigar)) return '';
    return stem.cigar.replace(/(\d+)(\D)/g, (_, count, letter) =>
      MARKS[letter].repeat(Number(count)),
    );
  }

  /** A hit's own field is quicker to get than its row. */
  #keysOf(column: string): (number | string)[] {
    const { store, hits } = this.#results;
    const ranks = column === 'record' ? ranksOf(store.names) : undefined;
    return Array.from({ length: this.length }, (_, place) => {
      const index = this.#kept?.[place] ?? place;
      const own = hits.get(index)[column];
      if (ranks) return ranks.get((own as string) ?? store.names[hits.recordOf(index)]) ?? 0;
      const value = own ?? this.#results.row(index, 'brief')[column];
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
