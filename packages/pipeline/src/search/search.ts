/** The one way to run a search of any kind, from its inputs and options to its rows or its text. */
import { InputError } from '../base/input-error';
import { spellOut, valuesOf } from '../base/options';
import type { Spec } from '../base/spec';
import { lineFormat, textOf, type Format } from '../format/lines';
import type { Detail, Layout, Row } from '../format/rows';
import type { OpenOptions } from '../index/entry';
import { openInputs, READ_OPTIONS, type InputFile, type Opened } from '../index/inputs';
import { annotatorFor, featuresToRead, type Annotated } from '../kind/features';
import type { AnyHitKind } from '../kind/hit-kind';
import { settle, type Drawing, type Kind } from '../kind/kind';
import { taggedCircles } from '../kind/shared';
import { readIntervals } from '../read/intervals';
import { needsMask } from '../run/filters';
import type { Batches, HitSource, Host } from '../run/host';
import { summaryKind } from '../summary/kind';
import { ownValues, presetOf, rewrites, type SearchRequest } from './request';

/** What a search needs of the program that runs it. */
export interface App
  extends
    Pick<OpenOptions, 'gunzip' | 'note'>,
    Pick<Host, 'warn' | 'hint' | 'conclude' | 'workers' | 'onProgress'> {
  onIndexing?: OpenOptions['onProgress'];
  /** Gives `@pal/pipeline/picture`, which an app may load only when it is needed. */
  loadDrawing(): Promise<Drawing>;
}

/** The formats that write every column of a row. */
const HAS_COLUMNS: Format[] = ['tsv', 'jsonl', 'gff3'];

export class Search {
  readonly kind: Kind;
  readonly spec: Spec;
  readonly layout: Layout;
  /** Runs the search. Inputs that stream can be searched only once. */
  readonly hits: HitSource;
  /** In place of that, writes the records of the input again. It is there if the request asks for it. */
  bytes?: () => AsyncGenerator<Uint8Array>;
  readonly #app: App;

  private constructor(kind: Kind, spec: Spec, opened: Opened, host: Host, app: App) {
    const layout = kind.layout(spec);
    // Only a row from one record is from one file.
    const fileColumn = layout.columns.includes('record') ? opened.fileColumn : [];
    this.kind = kind;
    this.spec = spec;
    this.layout = { ...layout, columns: [...fileColumn, ...layout.columns] };
    this.hits = (present, more) => kind.search(spec, opened.inputs, { ...host, ...more }, present);
    this.#app = app;
  }

  /** Checks a request, and opens its inputs. */
  static async open(
    kind: Kind,
    files: InputFile[],
    request: SearchRequest,
    app: App,
  ): Promise<Search> {
    const [values, preset] = [ownValues(kind, request), presetOf(kind, request.preset)];
    const { gunzip, note, onIndexing: onProgress } = app;
    if (preset) note(`--preset ${request.preset} stands for ${spellOut(kind.options, preset)}`);
    const opened = await openInputs(files, {
      mode: preset?.mode ?? kind.input?.mode,
      ...valuesOf(READ_OPTIONS, request),
      drafts: kind.readsIndex,
      masks: needsMask(values),
      originals: rewrites(kind, values),
      features: featuresToRead(values),
      taggedCircles: 'circularIfTagged' in kind.options ? taggedCircles(values) : undefined,
      ...{ gunzip, note, onProgress },
    });
    return Search.over(kind, opened, request, app);
  }

  /** The same for inputs that are open already. With `per`, the search is of a kind that sums up the given one. */
  static async over(
    given: Kind,
    opened: Opened,
    request: SearchRequest,
    app: App,
  ): Promise<Search> {
    const values = ownValues(given, request);
    const kind: Kind =
      values.per === undefined
        ? given
        : summaryKind(given as AnyHitKind, values, opened.paths ?? ['input']);
    const spec: Spec & Annotated = settle(kind, values, opened.mode);
    spec.annotator = await annotatorFor(values, app);
    const regions = request.regions && (await readIntervals(request.regions, app));
    const host = { ...app, region: request.region, regions };
    const search = new Search(kind, spec, opened, host, app);
    const rewrite = rewrites(kind, request) ? kind.rewrite : undefined;
    if (rewrite) search.bytes = () => rewrite.bytes(spec, opened.inputs, host);
    return search;
  }

  /** The rows, in batches. `hits` may replay those of an earlier run. */
  rows(detail: Detail, hits: HitSource = this.hits): Batches<Row> {
    const { kind, spec } = this;
    if ('title' in spec) this.#app.hint?.('--title is only for --format svg');
    return this.#counted(hits)(
      (record, hit, file) => withFile(kind.row(record, hit, detail, spec), file),
      { showsText: detail !== 'positions' },
    );
  }

  /** What the command prints. `width` is that of the terminal that it goes to, if there is one. */
  async *text(format: Format, width?: number, hits: HitSource = this.hits): AsyncGenerator<string> {
    const { note, loadDrawing } = this.#app;
    const refusal = this.kind.refusalOf?.(format);
    if (refusal !== undefined) throw new InputError(refusal);
    if (format === 'svg' && this.kind.draw)
      return yield await this.kind.draw(await loadDrawing(), this.spec, this.#counted(hits), note);
    const lines = lineFormat(format, this.layout, note);
    if ((this.spec as Annotated).annotator && !HAS_COLUMNS.includes(format))
      note(
        `warning: --format ${format} has no place for features: use ${HAS_COLUMNS.join(', ')} or svg`,
      );
    yield* textOf(lines, this.rows(lines.detail, hits), width);
  }

  /** Passes on the hits, and then gives the kind's note on their number. */
  #counted(hits: HitSource): HitSource {
    const { kind, spec } = this;
    const { note } = this.#app;
    let count = 0;
    function* each<T>(batch: Iterable<T>): Generator<T> {
      for (const item of batch) {
        count++;
        yield item;
      }
    }
    return async function* (present, more) {
      for await (const batch of hits(present, more)) yield each(batch);
      const closing = kind.closingNote(spec, count);
      if (closing !== undefined) note(closing);
    };
  }
}

/** Adds the input that a row is from, if that is one of several. */
export function withFile(row: Row, file: string | undefined): Row {
  if (file !== undefined) row.file = file;
  return row;
}
