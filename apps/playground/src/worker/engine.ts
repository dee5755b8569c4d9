/** One file's indexes and its latest hits. It lives in the worker, and the page calls its methods. */
import {
  abbreviate,
  archiveRecords,
  hitColumns,
  hitRow,
  lineFormat,
  openInput,
} from '@pal/pipeline';
import type { Query as Filter, Hit, Mode, OpenOptions, Parts, IndexedRecord } from '@pal/pipeline';
import { ArchiveWriter, type ArchiveRecord } from '@pal/serialize';
import { fileInput } from './file-input';
import { gunzip } from './gunzip';
import { HitList } from './hit-list';
import { stemOf, type Stem } from './stem';

/** The most hits that are kept. */
const MAX_HITS = 5_000_000;
/** Milliseconds of searching between two looks at the page's messages. */
const SLICE = 50;
/** Lines of BED in one string. */
const LINES = 1 << 14;

export type Query = Pick<Filter, 'minLength' | 'minArm' | 'minLoop' | 'maxLoop'>;

export interface Opened {
  mode: Mode;
  notes: string[];
  names: string[];
  /** Where each record starts if they are laid end to end, and then their total length. */
  offsets: number[];
  symbols: number;
  bytes: number;
  hasText: boolean;
}

export interface Found {
  count: number;
  /** False if the search stopped at the most hits that are kept. */
  complete: boolean;
}

export interface Listed extends Hit {
  index: number;
  record: number;
  parts: Parts;
}

export class Engine {
  readonly #progress: (task: string, fraction: number) => void;
  readonly #records: (ArchiveRecord & { indexed: IndexedRecord })[] = [];
  readonly #offsets = [0];
  #mode: Mode = 'text';
  #hits = new HitList();
  /** Counts searches, so that one can tell that it is no longer wanted. */
  #searches = 0;

  constructor(progress: (task: string, fraction: number) => void) {
    this.#progress = progress;
  }

  async open(
    file: File,
    options: Pick<OpenOptions, 'mode' | 'layout' | 'encoding'>,
  ): Promise<Opened> {
    const notes: string[] = [];
    const input = await openInput(
      fileInput(file, (fraction) => this.#progress('Reading', fraction)),
      {
        ...options,
        gunzip,
        note: (message) => notes.push(message),
        onProgress: (record, done) => done < 1 && this.#progress(`Indexing ${record}`, done),
      },
    );
    const opened = { mode: input.mode, notes, symbols: 0, bytes: 0, hasText: true };
    for await (const record of archiveRecords([input], { note: () => {} })) {
      this.#offsets.push(this.#offsets[this.#records.length] + record.indexed.length);
      this.#records.push(record);
      opened.symbols += record.index.length;
      opened.bytes += record.index.byteLength;
      opened.hasText &&= record.indexed.hasText;
    }
    this.#mode = input.mode;
    return { ...opened, names: this.#records.map(({ name }) => name), offsets: this.#offsets };
  }

  /** Gives nothing if it is stopped, or another search begins. */
  async search(query: Query): Promise<Found | undefined> {
    const search = ++this.#searches;
    const total = this.#offsets[this.#records.length];
    const hits = new HitList();
    let pauseAt = performance.now() + SLICE;
    for (const [record, { indexed }] of this.#records.entries()) {
      const reach = (place: number): void =>
        this.#progress('Searching', (this.#offsets[record] + place) / total);
      const onProgress = (fraction: number): void => reach(fraction * indexed.length);
      for (const hit of indexed.hits({ ...query, start: 0, end: indexed.length, onProgress })) {
        if (hits.length === MAX_HITS) return this.#keep(hits, false);
        hits.push(record, hit);
        if (performance.now() < pauseAt) continue;
        if (!query.maxLoop) reach(hit.start);
        await new Promise((resume) => setTimeout(resume));
        if (search !== this.#searches) return undefined;
        pauseAt = performance.now() + SLICE;
      }
    }
    return this.#keep(hits, true);
  }

  stop(): void {
    this.#searches++;
  }

  /** How many hits start before each of some places, with the records laid end to end. */
  countsBefore(places: number[]): number[] {
    return places.map((place) => this.#hits.countBefore(place, this.#offsets));
  }

  list(first: number, count: number): Listed[] {
    const length = Math.max(0, Math.min(count, this.#hits.length - first));
    return Array.from({ length }, (_, i) => {
      const hit = this.#hits.get(first + i);
      const { indexed } = this.#records[hit.record];
      return {
        ...hit,
        index: first + i,
        parts: indexed.hasText ? abbreviate(indexed, hit) : ['', '', ''],
      };
    });
  }

  stem(index: number): (Listed & { stem: Stem }) | undefined {
    const [hit] = this.list(index, 1);
    return hit && { ...hit, stem: stemOf(this.#records[hit.record].indexed, hit) };
  }

  bed(): Blob {
    const format = lineFormat('bed', hitColumns(this.#mode), this.#mode, () => {});
    const pieces = [];
    for (let first = 0; first < this.#hits.length; first += LINES) {
      this.#progress('Writing', first / this.#hits.length);
      let text = '';
      for (let i = first; i < Math.min(first + LINES, this.#hits.length); i++) {
        const hit = this.#hits.get(i);
        text += format.line(hitRow(this.#records[hit.record].indexed, hit, format.detail));
      }
      pieces.push(new Blob([text]));
    }
    return new Blob(pieces);
  }

  archive(): Blob {
    const pieces: BlobPart[] = [];
    const writer = new ArchiveWriter(this.#mode, (bytes) => pieces.push(bytes as BlobPart));
    for (const record of this.#records) writer.add(record);
    writer.finish();
    return new Blob(pieces);
  }

  #keep(hits: HitList, complete: boolean): Found {
    this.#hits = hits;
    return { count: hits.length, complete };
  }
}
