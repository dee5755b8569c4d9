/** The views of a search's hits that the page asks for. */
import type { Mark, Measures, Portrait } from '@pal/drawing';
import { abbreviate, hasArms, isCircular, isLoose } from '@pal/pipeline';
import type { Hit, Parts, Query } from '@pal/pipeline';
import { findArtist, type Artist } from '@pal/pipeline/picture';
import { Atlas, shifted } from './atlas';
import type { HitList } from './hit-list';
import { Order, ranksOf, type Sort } from './order';
import type { Shelf } from './shelf';
import { pairingOf } from './stem';

/** The most pairs and loop symbols that are drawn. A mirror repeat lies flat, so it has room for fewer. */
const FOLDED = { pairs: 25, loop: 25 };
const FLAT = { pairs: 16, loop: 9 };

export interface Listed {
  index: number;
  /** Its place in the table. */
  row: number;
  cells: Record<string, string | number | undefined>;
  parts: Parts;
  /** A mark for each pair, or none if all match. */
  pairing: string;
}

export interface Chosen {
  index: number;
  record: number;
  name: string;
  /** In its record, and with the records laid end to end. */
  mark: Mark;
  placed: Mark;
  isOnCircle: boolean;
  portrait: Portrait | undefined;
}

/** What the page needs to know of the hits as a whole. */
export interface Outline {
  columns: string[];
  strongest: number;
  measures: Measures;
}

export class Views {
  readonly atlas: Atlas;
  readonly #shelf: Shelf;
  readonly #hits: HitList;
  readonly #query: Query;
  readonly #artist: Artist<Hit>;
  #sorted: { key: string; order: Order } | undefined;

  constructor(shelf: Shelf, hits: HitList, query: Query) {
    this.#shelf = shelf;
    this.#hits = hits;
    this.#query = query;
    const { mode, hasProtein } = shelf.facts;
    this.#artist = findArtist({ mode, isProtein: hasProtein }, query);
    this.atlas = new Atlas(shelf, hits.length, (index) => this.#placed(index));
  }

  outline(): Outline {
    const { mode, records } = this.#shelf.facts;
    const columns = [
      ...(records > 1 ? ['record'] : []),
      ...['start', 'end'],
      ...(hasArms(mode, this.#query) ? ['arm', 'loop'] : ['length']),
      ...(isLoose(this.#query) ? ['mismatches'] : []),
      ...(this.#query.wobble ? ['strand'] : []),
    ];
    return { columns, strongest: this.atlas.strongest, measures: this.#artist.measures };
  }

  list(sort: Sort | undefined, first: number, count: number): Listed[] {
    const length = Math.max(0, Math.min(count, this.#hits.length - first));
    return Array.from({ length }, (_, i) => {
      const index = this.#indexAt(sort, first + i);
      const hit = this.#hits.get(index);
      const record = this.#shelf.record(hit.record);
      return {
        ...{ index, row: first + i, cells: { ...hit, record: record.name } },
        parts: record.hasText ? abbreviate(record, hit) : ['', '', ''],
        pairing: pairingOf(record, hit, this.#query),
      };
    });
  }

  /** The hit some rows after another, or before it. */
  neighbor(sort: Sort | undefined, index: number, rows: number): number {
    const row = this.rowOf(sort, index) + rows;
    return this.#indexAt(sort, Math.max(0, Math.min(this.#hits.length - 1, row)));
  }

  #indexAt(sort: Sort | undefined, row: number): number {
    return sort ? this.#orderBy(sort).indexAt(row) : row;
  }

  rowOf(sort: Sort | undefined, index: number): number {
    return sort ? this.#orderBy(sort).rowOf(index) : index;
  }

  chosen(index: number): Chosen | undefined {
    if (index >= this.#hits.length) return undefined;
    const hit = this.#hits.get(index);
    const record = this.#shelf.record(hit.record);
    return {
      ...{ index, record: hit.record, name: record.name },
      ...{ mark: { ...this.#artist.markOf(hit), id: index }, placed: this.#placed(index) },
      isOnCircle: isCircular(record, this.#query),
      portrait: this.#artist.portraitOf?.(record, hit, record.mode === 'mirror' ? FLAT : FOLDED),
    };
  }

  #placed(index: number): Mark {
    const hit = this.#hits.get(index);
    return shifted({ ...this.#artist.markOf(hit), id: index }, this.#shelf.offsets[hit.record]);
  }

  #orderBy(sort: Sort): Order {
    const key = JSON.stringify(sort);
    if (this.#sorted?.key !== key) {
      const ranks = sort.column === 'record' ? ranksOf(this.#shelf.names) : undefined;
      const keys = Array.from({ length: this.#hits.length }, (_, index) => {
        const hit = this.#hits.get(index);
        return ranks?.[hit.record] ?? hit[sort.column as keyof Hit] ?? 0;
      });
      this.#sorted = { key, order: new Order(keys, sort.isDescending) };
    }
    return this.#sorted.order;
  }
}
