/** `--per`: a kind of search whose rows sum up the hits of another kind. */
import { InputError } from '../base/input-error';
import type { Format } from '../format/lines';
import type { Inputs } from '../index/input';
import { Unindexed } from '../index/sequence';
import type { AnyHitKind } from '../kind/hit-kind';
import type { Kind } from '../kind/kind';
import type { Batches, Host, Present } from '../run/host';
import { Comparison } from './comparison';
import type { SummaryValues } from './options';
import { FileTotals, summaryLayout, windowRows, type FileRow, type WindowRow } from './rows';
import { shuffledHits, type SummarySpec } from './shuffled-hits';
import { summarize } from './summarize';

const FORMATS: readonly Format[] = ['tsv', 'jsonl', 'bedgraph', 'svg'];

function refusalOf(format: Format, { per, shuffles }: SummaryValues): string | undefined {
  if (!FORMATS.includes(format))
    return `--format ${format} writes single hits, so it cannot go with --per: try tsv or bedgraph`;
  if (format === 'svg' && typeof per !== 'number')
    return `--format svg cannot go with --per ${per}: it draws windows, such as those of --per 10000`;
  if (format === 'bedgraph' && per === 'file')
    return '--format bedgraph cannot go with --per file, whose rows have no positions';
  if (format === 'bedgraph' && shuffles)
    return '--format bedgraph cannot go with --shuffles: it has a column only for the hits';
  return undefined;
}

function* mapped<A, B>(items: Iterable<A>, map: (item: A) => B): Generator<B> {
  for (const item of items) yield map(item);
}

/** A batch for each selection. */
async function* perWindow<T>(
  kind: AnyHitKind,
  spec: SummarySpec,
  inputs: Inputs,
  host: Host,
  present: Present<WindowRow, T>,
): Batches<T> {
  for await (const summed of summarize(kind, spec, inputs, host)) {
    const { record, file } = summed.selection;
    const comparison = spec.shuffles ? new Comparison(summed.totals.hits) : undefined;
    if (comparison)
      for await (const hits of shuffledHits(kind, spec, host, summed)) comparison.add(hits);
    yield mapped(windowRows(summed, comparison), (row) => present(record, row, file));
  }
}

/** A row for each of `paths`, also for those that are empty or have nothing to search. */
async function* fileRows(
  kind: AnyHitKind,
  spec: SummarySpec,
  inputs: Inputs,
  host: Host,
  paths: string[],
): AsyncGenerator<FileRow> {
  let at = 0;
  let totals = new FileTotals(paths[at], spec.shuffles);
  const takeRow = (): FileRow => {
    const row = totals.row();
    totals = new FileTotals(paths[++at], spec.shuffles);
    return row;
  };
  for await (const summed of summarize(kind, spec, inputs, host)) {
    if (totals.input && totals.input !== summed.input) yield takeRow();
    while (at + 1 < paths.length && paths[at] !== summed.input.path) yield takeRow();
    totals.add(summed);
    let round = 0;
    if (spec.shuffles)
      for await (const hits of shuffledHits(kind, spec, host, summed))
        totals.addShuffle(round++, hits);
  }
  while (at < paths.length) yield takeRow();
}

/** The row of a file belongs to no record, so an empty one stands in. */
async function* perFile<T>(rows: AsyncIterable<FileRow>, present: Present<FileRow, T>): Batches<T> {
  for await (const row of rows)
    yield [present(new Unindexed('', new Uint8Array(0)), row, undefined)];
}

/** `paths` are those of all the inputs. */
export function summaryKind(
  kind: AnyHitKind,
  values: SummaryValues,
  paths: string[],
): Kind<SummarySpec, WindowRow | FileRow> {
  const { name, summary, description, examples, scope, options, presets, readsIndex } = kind;
  return {
    ...{ name, summary, description, examples, scope, options, presets, readsIndex },
    formats: FORMATS.filter((format) => refusalOf(format, values) === undefined),
    refusalOf: (format) => refusalOf(format, values),

    specOf(values, mode) {
      const spec = kind.specOf(values, mode);
      const threshold = kind.missingThreshold?.(spec);
      if (threshold === undefined) return spec;
      throw new InputError(`--per needs ${threshold}, to say which hits to count`);
    },

    search: (spec, inputs, host, present) =>
      spec.per === 'file'
        ? perFile(fileRows(kind, spec, inputs, host, paths), present)
        : perWindow(kind, spec, inputs, host, present),

    layout: summaryLayout,
    row: (_record, row) => ({ ...row }),
    draw: (drawing, spec, rows, note) =>
      drawing.drawDensity(spec.title ?? kind.style(spec).title, spec.per as number, rows, note),
    closingNote: () => undefined,
  };
}
