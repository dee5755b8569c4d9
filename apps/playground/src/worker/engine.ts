/** One file's records and its latest hits. It lives in the worker, and the page calls its methods. */
import type { Measures, Track } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { archiveRecords, isSequenceMode, openInput } from '@pal/pipeline';
import type { Format, Input, Mode, RawInput } from '@pal/pipeline';
import { ArchiveWriter } from '@pal/serialize';
import type { Stretch } from './atlas';
import { BlobWriter } from './blob-writer';
import { fileInput } from './file-input';
import { Gallery, type Aligned, type Chosen } from './gallery';
import { gunzip } from '@pal/search/internal';
import type { Sort } from './order';
import type { OpenRequest, SearchRequest } from './requests';
import { search, type Results } from './search';
import { Shelf, type Facts } from './shelf';
import { Table, type Listed } from './table';
import type { Watcher } from './watcher';
import { write } from './write';

export interface Opened extends Facts {
  /** An archive that stands in for the file and opens far sooner, if there can be one. */
  snapshot: Blob | undefined;
}

export interface Found {
  columns: string[];
  /** The index of the hit to choose first. */
  strongest: number;
  /** What the map shows, if there is one. */
  measures: Measures | undefined;
  /** What the command would say after its rows. */
  remark: string | undefined;
  count: number;
  /** False if the search stopped at the most hits that are kept. */
  complete: boolean;
}

/** `open` comes first, and a `search` before whatever asks for hits. */
export class Engine {
  readonly #watcher: Watcher;
  #shelf!: Shelf;
  #results: Results | undefined;
  #table: Table | undefined;
  #gallery: Gallery | undefined;

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  async open(request: OpenRequest): Promise<Opened> {
    const mode = request.mode ?? (request.isPasted ? await this.#pastedMode(request) : undefined);
    const input = await this.#read({ ...request, mode }, this.#watcher.note);
    this.#shelf = await Shelf.from(input, request.layout);
    const snapshot = this.#fitsArchive() ? await this.archive(undefined) : undefined;
    return { ...this.#shelf.facts, snapshot };
  }

  async search(request: SearchRequest): Promise<Found> {
    this.#results = this.#table = this.#gallery = undefined;
    const results = (this.#results = await search(this.#shelf, request, this.#watcher));
    const { kind, spec, hits, complete } = results;
    const artist = hits.length > 0 ? kind.style?.(spec) : undefined;
    this.#table = new Table(results);
    this.#gallery = artist && new Gallery(results, artist);
    return {
      ...{ count: hits.length, complete, columns: this.#table.columns },
      strongest: this.#gallery?.atlas.strongest ?? 0,
      measures: this.#gallery?.measures,
      remark: kind.closingNote(spec, hits.length),
    };
  }

  list(sort: Sort | undefined, first: number, count: number): Listed[] | undefined {
    return this.#table?.list(sort, first, count);
  }

  rowOf(sort: Sort | undefined, index: number): number | undefined {
    return this.#table?.rowOf(sort, index);
  }

  neighbor(sort: Sort | undefined, index: number, rows: number): number | undefined {
    return this.#table?.neighbor(sort, index, rows);
  }

  chosen(index: number): Chosen | undefined {
    return this.#gallery?.chosen(index);
  }

  aligned(index: number, width: number): Aligned | undefined {
    return this.#gallery?.aligned(index, width);
  }

  indexFrom(place: number): number | undefined {
    return this.#gallery?.atlas.indexFrom(place);
  }

  stretch(view: Span): Stretch | undefined {
    return this.#gallery?.atlas.stretch(view);
  }

  circle(record: number): Track | undefined {
    return this.#gallery?.atlas.record(record);
  }

  async write(format: Format): Promise<Blob | undefined> {
    return this.#results && write(this.#results, format, this.#watcher);
  }

  /** What `pal build` saves. */
  async archive(circular: boolean | undefined): Promise<Blob> {
    const { note, progress } = this.#watcher;
    const { mode, records } = this.#shelf.facts;
    const output = new BlobWriter();
    const writer = new ArchiveWriter(mode, (bytes) => output.write(bytes));
    let count = 0;
    for await (const record of archiveRecords([this.#shelf.input()], { circular, note })) {
      progress({ task: 'Writing', fraction: count++ / records });
      writer.add(record);
    }
    writer.finish();
    return output.finish();
  }

  #read(request: OpenRequest, note: Watcher['note']): Promise<Input> {
    const { file, source, mode, layout, encoding, taggedCircles } = request;
    const { progress } = this.#watcher;
    const raw = (each: File): RawInput =>
      fileInput(each, (fraction) => progress({ task: 'Reading', fraction }));
    return openInput(raw(file), {
      ...{ mode, layout, encoding, taggedCircles, gunzip, note },
      masks: true,
      source: source && [raw(source)],
      onProgress: (name, fraction) =>
        fraction < 1 && progress({ task: `Indexing ${name}`, fraction }),
    });
  }

  /** What would be taken for prose in a file is bare bases here. */
  async #pastedMode(request: OpenRequest): Promise<Mode | undefined> {
    const { mode } = await this.#read(request, () => {});
    return isSequenceMode(mode) ? undefined : 'dna';
  }

  /** Whether an archive would hold every letter, and be worth writing. */
  #fitsArchive(): boolean {
    const { mode, isArchive, bytes } = this.#shelf.facts;
    if (!isSequenceMode(mode) || isArchive || bytes === undefined) return false;
    return this.#shelf.names.every((_, number) => this.#shelf.record(number).index.holdsText);
  }
}
