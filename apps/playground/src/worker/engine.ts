/** One file's records and its latest hits. It lives in the worker, and the page calls its methods. */
import type { Measures } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { isSequenceMode, type Format } from '@pal/pipeline';
import { densityOf, type Density } from './density';
import { HitGraphics, type Aligned, type HitDetails, type WithFeatures } from './hit-graphics';
import type { MapWindow } from './mark-index';
import { openRequested } from './open';
import type { Sort } from './order';
import { RecordStore, type InputStats } from './record-store';
import type { Reporter } from './reporter';
import type { OpenRequest, SearchRequest } from './requests';
import type { Results } from './results';
import { hitsHolding } from './row-filter';
import { search } from './search';
import { columnsOf, Table, type TableRow } from './table';
import { formatsOf, writeArchive, writeHits, writeRecords } from './write';

export interface OpenedInput extends InputStats {
  /** An archive that stands in for the file and opens far sooner, if there can be one. */
  snapshot: Blob | undefined;
}

export interface SearchOutcome {
  columns: string[];
  formats: readonly Format[];
  /** What one row is. */
  noun: string;
  /** The index of the hit to choose first. */
  strongest: number;
  /** What the map shows, if there is one. */
  measures: Measures | undefined;
  /** The region that was searched, with the records laid end to end. */
  region: Span | undefined;
  density: Density | undefined;
  /** What the command would say after its rows. */
  remark: string | undefined;
  count: number;
  /** False if the search stopped at the most hits that are kept. */
  complete: boolean;
}

/** Whether an archive would hold all that was read, and be worth writing. */
function fitsArchive(store: RecordStore, { values }: OpenRequest): boolean {
  const { mode, isArchive, bytes } = store.stats;
  if (!isSequenceMode(mode) || isArchive || bytes === undefined || values.features) return false;
  return store.names.every((_, number) => store.record(number).index.holdsText);
}

/**
 * `open` comes first, and a `search` before whatever asks for hits. A method that takes a reporter is
 * long. Those two hear no messages until they end, and the others stop when they are canceled.
 */
export class Engine {
  #store!: RecordStore;
  #results: Results | undefined;
  #table: Table | undefined;
  #graphics: HitGraphics | undefined;
  /** That of the search, and then of each download of its hits. */
  #reporter!: Reporter;

  async open(reporter: Reporter, request: OpenRequest): Promise<OpenedInput> {
    const input = await openRequested(request, reporter);
    const store = (this.#store = await RecordStore.from(input, request));
    const snapshot = fitsArchive(store, request)
      ? await this.archive(reporter, undefined)
      : undefined;
    return { ...store.stats, snapshot };
  }

  async search(reporter: Reporter, request: SearchRequest): Promise<SearchOutcome> {
    this.#results = this.#table = this.#graphics = undefined;
    this.#reporter = reporter;
    const note = (message: string): void => this.#reporter.note(message);
    const results = (this.#results = await search(this.#store, request, { ...reporter, note }));
    const { hits, complete, region } = results;
    const { kind, spec } = results.search;
    const style = hits.length > 0 ? kind.style?.(spec) : undefined;
    this.#graphics = style && new HitGraphics(results, style);
    return {
      ...{ count: hits.length, complete, region, columns: columnsOf(results) },
      formats: formatsOf(results.search),
      noun: kind.form?.noun ?? (kind.style ? 'hit' : 'row'),
      strongest: this.#graphics?.marks.strongest ?? 0,
      measures: this.#graphics?.measures,
      density: densityOf(results),
      remark: kind.closingNote(spec, hits.length),
    };
  }

  /** Makes the table, of the hits that hold a text. It gives the number of its rows. */
  async filter(reporter: Reporter, text: string): Promise<number> {
    const results = this.#results;
    if (results === undefined) return 0;
    const kept = text === '' ? undefined : await hitsHolding(results, text, reporter);
    reporter.signal.throwIfAborted();
    return (this.#table = new Table(results, kept)).length;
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

  details(index: number): HitDetails | undefined {
    return this.#graphics?.details(index);
  }

  aligned(index: number, width: number): Aligned | undefined {
    return this.#graphics?.aligned(index, width);
  }

  indexFrom(place: number): number | undefined {
    return this.#graphics?.marks.indexFrom(place);
  }

  window(view: Span): WithFeatures<MapWindow> | undefined {
    return this.#graphics?.window(view);
  }

  circle(record: number): WithFeatures<Pick<MapWindow, 'track'>> | undefined {
    return this.#graphics?.circle(record);
  }

  async write(reporter: Reporter, format: Format): Promise<Blob | undefined> {
    this.#reporter = reporter;
    return this.#results && writeHits(this.#results, format, reporter);
  }

  archive(reporter: Reporter, circular: boolean | undefined): Promise<Blob> {
    return writeArchive(this.#store, circular, reporter);
  }

  rewrite(reporter: Reporter, opening: OpenRequest, request: SearchRequest): Promise<Blob> {
    return writeRecords(opening, request, reporter);
  }
}
