/** The hits of one search, and the views of them that the page asks for. */
import { abbreviate, hitColumns, hitRow, isCircular, lineFormat } from '@pal/pipeline';
import type { Format, Parts, Query } from '@pal/pipeline';
import { BlobWriter } from './blob-writer';
import type { HitList, Placed } from './hit-list';
import { marksOn, type Marks } from './ring';
import type { Shelf } from './shelf';
import { pairingOf, stemOf, type Stem } from './stem';
import type { Watcher } from './watcher';

/** Rows between two reports of progress. */
const ROWS = 1 << 10;

export interface Listed extends Placed {
  index: number;
  name: string;
  parts: Parts;
  /** A mark for each pair, or none if all match. */
  pairing: string;
}

export interface Chosen extends Listed {
  /** Where it starts, with the records laid end to end. */
  place: number;
  /** The length of its record, if that was searched as a circle. */
  circle: number | undefined;
  stem: Stem;
}

/** A stretch of the records, laid end to end, cut into bins. */
export interface Track {
  /** For each bin, how many hits start in it, and the row of the first from there on. */
  bins: { count: number; index: number }[];
  /** Where records meet, unless they are too many to draw. */
  borders: number[];
  /** The record of each end, and the place in it. */
  ends: { name: string; place: number }[];
}

export class Results {
  readonly #shelf: Shelf;
  readonly #hits: HitList;
  readonly #query: Query;

  constructor(shelf: Shelf, hits: HitList, query: Query) {
    this.#shelf = shelf;
    this.#hits = hits;
    this.#query = query;
  }

  list(first: number, count: number): Listed[] {
    const length = Math.max(0, Math.min(count, this.#hits.length - first));
    return Array.from({ length }, (_, i) => {
      const hit = this.#hits.get(first + i);
      const record = this.#shelf.record(hit.record);
      return {
        ...hit,
        index: first + i,
        name: record.name,
        parts: record.hasText ? abbreviate(record, hit) : ['', '', ''],
        pairing: pairingOf(record, hit, this.#query),
      };
    });
  }

  chosen(index: number): Chosen | undefined {
    const [hit] = this.list(index, 1);
    if (hit === undefined) return undefined;
    const record = this.#shelf.record(hit.record);
    return {
      ...hit,
      place: this.#shelf.offsets[hit.record] + hit.start,
      circle: isCircular(record, this.#query) ? record.length : undefined,
      stem: stemOf(record, hit, this.#query),
    };
  }

  marks(record: number): Marks {
    const { offsets } = this.#shelf;
    return marksOn(this.#hits, { start: offsets[record], end: offsets[record + 1] });
  }

  track(start: number, end: number, bins: number): Track {
    const hits = this.#hits;
    const { names, offsets } = this.#shelf;
    const before = Array.from({ length: bins + 1 }, (_, i) =>
      hits.countBefore(start + Math.round((i * (end - start)) / bins)),
    );
    const [first, last] = [start, end - 1].map((place) => this.#shelf.numberAt(place));
    return {
      bins: before.slice(0, -1).map((rank, i) => ({
        count: before[i + 1] - rank,
        index: hits.indexAt(Math.min(rank, hits.length - 1)),
      })),
      borders: last - first < bins / 2 ? offsets.slice(first + 1, last + 1) : [],
      ends: [
        { name: names[first], place: start - offsets[first] },
        { name: names[last], place: end - offsets[last] },
      ],
    };
  }

  /** What the command prints. */
  write(format: Format, { note, progress }: Watcher): Blob {
    const { mode } = this.#shelf.facts;
    const lines = lineFormat(format, hitColumns(mode, this.#query), mode, note);
    const output = new BlobWriter();
    output.write(lines.header);
    for (let index = 0; index < this.#hits.length; index++) {
      if (index % ROWS === 0) progress({ task: 'Writing', fraction: index / this.#hits.length });
      const hit = this.#hits.get(index);
      const record = this.#shelf.record(hit.record);
      output.write(lines.line(hitRow(record, hit, lines.detail, this.#query)));
    }
    return output.finish();
  }
}
