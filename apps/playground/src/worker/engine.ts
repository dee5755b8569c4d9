/** One file's records and its latest hits. It lives in the worker, and the page calls its methods. */
import type { Measures, Track } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { archiveRecords, isSequenceMode, openInput } from '@pal/pipeline';
import type { Format, Input, Mode, RawInput } from '@pal/pipeline';
import { ArchiveWriter } from '@pal/serialize';
import type { MapWindow } from './mark-index';
import { BlobWriter } from './blob-writer';
import { fileInput } from './file-input';
import { HitGraphics, type Aligned, type HitDetails } from './hit-graphics';
import { gunzip } from '@pal/search/internal';
import type { Sort } from './order';
import type { OpenRequest, SearchRequest } from './requests';
import { search, type Results } from './search';
import { RecordStore, type InputStats } from './record-store';
import { Table, type TableRow } from './table';
import type { Reporter } from './reporter';
import { write } from './write';

export interface OpenedInput extends InputStats {
  /** An archive that stands in for the file and opens far sooner, if there can be one. */
  snapshot: Blob | undefined;
}

export interface SearchOutcome {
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
  readonly #reporter: Reporter;
  #store!: RecordStore;
  #results: Results | undefined;
  #table: Table | undefined;
  #graphics: HitGraphics | undefined;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  async open(request: OpenRequest): Promise<OpenedInput> {
    const mode = request.mode ?? (request.isPasted ? await this.#pastedMode(request) : undefined);
    const input = await this.#read({ ...request, mode }, this.#reporter.note);
    this.#store = await RecordStore.from(input, request.layout);
    const snapshot = this.#fitsArchive() ? await this.archive(undefined) : undefined;
    return { ...this.#store.stats, snapshot };
  }

  async search(request: SearchRequest): Promise<SearchOutcome> {
    this.#results = this.#table = this.#graphics = undefined;
    const results = (this.#results = await search(this.#store, request, this.#reporter));
    const { kind, spec, hits, complete } = results;
    const style = hits.length > 0 ? kind.style?.(spec) : undefined;
    this.#table = new Table(results);
    this.#graphics = style && new HitGraphics(results, style);
    return {
      ...{ count: hits.length, complete, columns: this.#table.columns },
      strongest: this.#graphics?.marks.strongest ?? 0,
      measures: this.#graphics?.measures,
      remark: kind.closingNote(spec, hits.length),
    };
  }

  list(sort: Sort | undefined, first: number, count: number): TableRow[] | undefined {
    return this.#table?.list(sort, first, count);
  }

  rowOf(sort: Sort | undefined, index: number): number | undefined {
    return this.#table?.rowOf(sort, index);
  }

  neighbor(sort: Sort | undefined, index: number, rows: number): number | undefined {
    return this.#table?.neighbor(sort, index, rows);
  }

  chosen(index: number): HitDetails | undefined {
    return this.#graphics?.chosen(index);
  }

  aligned(index: number, width: number): Aligned | undefined {
    return this.#graphics?.aligned(index, width);
  }

  indexFrom(place: number): number | undefined {
    return this.#graphics?.marks.indexFrom(place);
  }

  window(view: Span): MapWindow | undefined {
    return this.#graphics?.marks.window(view);
  }

  circle(record: number): Track | undefined {
    return this.#graphics?.marks.record(record);
  }

  async write(format: Format): Promise<Blob | undefined> {
    return this.#results && write(this.#results, format, this.#reporter);
  }

  /** What `pal build` saves. */
  async archive(circular: boolean | undefined): Promise<Blob> {
    const { note, progress } = this.#reporter;
    const { mode, records } = this.#store.stats;
    const output = new BlobWriter();
    const writer = new ArchiveWriter(mode, (bytes) => output.write(bytes));
    let count = 0;
    for await (const record of archiveRecords([this.#store.input()], { circular, note })) {
      progress({ task: 'Writing', fraction: count++ / records });
      writer.add(record);
    }
    writer.finish();
    return output.finish();
  }

  #read(request: OpenRequest, note: Reporter['note']): Promise<Input> {
    const { file, source, mode, layout, encoding, taggedCircles } = request;
    const { progress } = this.#reporter;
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
    const { mode, isArchive, bytes } = this.#store.stats;
    if (!isSequenceMode(mode) || isArchive || bytes === undefined) return false;
    return this.#store.names.every((_, number) => this.#store.record(number).index.holdsText);
  }
}
