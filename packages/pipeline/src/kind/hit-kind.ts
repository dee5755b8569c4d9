/** What all the kinds that list hits share. Each gives its own parts, and `hitKind` adds the rest. */
import { filtersIn } from '@pal/dna/internal';
import type { Kernel, Plan, Span } from '@pal/driver';
import type { Spec } from '../base/spec';
import { addFeatureColumns, FEATURE_COLUMNS } from '../format/feature-columns';
import type { Row } from '../format/rows';
import type { SymbolSource } from '../index/indexed-record';
import type { Inputs } from '../index/input';
import type { PictureStyle } from '../picture/style';
import { fitForFilters } from '../run/filters';
import type { Batches, Host, Present } from '../run/host';
import type { Job } from '../run/records';
import type { Selection } from '../run/selection';
import type { Annotated } from './features';
import type { Kind } from './kind';

/** `R` is the record that it needs. */
export interface HitParts<S extends Spec, H, R extends SymbolSource> extends Omit<
  Kind<S, H>,
  'search' | 'draw' | 'style' | 'kernelFrom'
> {
  /** The records or the parts of them to search, with what the user should know of those. */
  select(spec: S, inputs: Inputs, host: Host): AsyncIterable<Selection<R>>;
  plan(selection: Selection<R>, spec: S, host: Host): Plan<H>;
  /** Lists all the hits of a job, in a batch for each selection, or those that the spec asks for. */
  list<T>(job: Job<R, H, T>, spec: S): Batches<T>;
  /** If the spec lists only a sample of its hits, the flag that would list them all. */
  missingThreshold?(spec: S): string | undefined;
  kernelFrom(payload: unknown): Kernel;
  style(spec: S): PictureStyle<H>;
}

export type HitKind<S extends Spec, H, R extends SymbolSource> = Kind<S, H> & HitParts<S, H, R>;
export type AnyHitKind = HitKind<Spec, Span, SymbolSource>;

export function jobOf<S extends Spec, H, R extends SymbolSource, T>(
  own: HitParts<S, H, R>,
  spec: S,
  inputs: Inputs,
  host: Host,
  present: Present<H, T>,
): Job<R, H, T> {
  const selected = own.select(spec, (spec as Annotated).annotator?.watch(inputs) ?? inputs, host);
  const hasFilters = filtersIn(spec).length > 0;
  const selections = hasFilters ? fitForFilters(selected, spec, host.warn) : selected;
  return {
    kind: own.name,
    selections,
    planOf: (each) => own.plan(each, spec, host),
    present,
    host,
  };
}

export function hitKind<S extends Spec, H extends Span, R extends SymbolSource>(
  own: HitParts<S, H, R>,
): HitKind<S, H, R> {
  return {
    ...own,
    specOf(values, mode) {
      const filterColumns = filtersIn(values).flatMap(([{ column }]) => column ?? []);
      return { ...values, ...own.specOf(values, mode), filterColumns };
    },
    search: (spec, inputs, host, present) =>
      own.list(jobOf(own, spec, inputs, host, present), spec),
    layout(spec) {
      const layout = own.layout(spec);
      const features = (spec as Annotated).annotator ? FEATURE_COLUMNS : [];
      return {
        ...layout,
        columns: [...layout.columns, ...(spec.filterColumns ?? []), ...features],
      };
    },
    row(record, hit, detail, spec) {
      const row = own.row(record, hit, detail, spec);
      for (const column of spec.filterColumns ?? []) row[column] = (hit as unknown as Row)[column];
      const index = (spec as Annotated).annotator?.indexOf(record);
      if (index) addFeatureColumns(row, index, own.style(spec).markOf(hit), detail);
      return row;
    },
    draw: (drawing, spec, hits, note) => drawing.drawHits(own.style(spec), spec, hits, note),
  };
}
