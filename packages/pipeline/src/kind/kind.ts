import type { Kernel } from '@pal/driver';
import {
  checkMode,
  checkValues,
  type AnyValues,
  type OptionTable,
  type Preset,
} from '../base/options';
import type { Mode } from '../base/modes';
import type { Spec } from '../base/spec';
import type { Format } from '../format/lines';
import type { Detail, Layout, Row } from '../format/rows';
import type { RecordView } from '../index/indexed-record';
import type { Inputs } from '../index/input';
import type * as Picture from '../picture';
import type { PictureStyle } from '../picture/style';
import type { Note } from '../read/notes';
import type { Batches, HitSource, Host, Present } from '../run/host';
import type { KindForm } from './form';

export type Drawing = Pick<typeof Picture, 'drawHits' | 'drawDensity'>;

/** A kind of search, which is a command and a form. `S` is its spec, and `H` one of its hits. */
export interface Kind<S extends Spec = Spec, H = unknown> {
  name: S['kind'];
  /** For `--help`: a line in the list of commands, the opening of its own, and calls to try. */
  summary: string;
  description: string;
  examples: string[];
  /** What `--region` and `--regions` do, if it takes them. */
  scope?: { region: string; regions: string };
  options: OptionTable;
  presets: Record<string, Preset>;
  formats: readonly Format[];
  /** Why it cannot write some other format, if the usual message would mislead. */
  refusalOf?(format: Format): string | undefined;
  /** Whether it searches the index of a record, and not its letters. */
  readsIndex: boolean;
  /** If it is for one sort of file and not for an index: the mode to read that in, and what to call it. */
  input?: { mode: Mode; help: string };
  /** What the playground needs to know of it. */
  form?: KindForm;

  /** Makes a spec of values that are checked. */
  specOf(values: AnyValues, mode: Mode): S;
  search<T>(spec: S, inputs: Inputs, host: Host, present: Present<H, T>): Batches<T>;
  /** If it can write the records of its input again in place of rows: the option that asks for that, and how. */
  rewrite?: {
    option: string;
    bytes(spec: S, inputs: Inputs, host: Host): AsyncGenerator<Uint8Array>;
  };
  /** Rebuilds a kernel on another thread, from the payload of its plan. Without it a kind uses one thread. */
  kernelFrom?(payload: unknown): Kernel;
  layout(spec: S): Layout;
  row(record: RecordView, hit: H, detail: Detail, spec: S): Row;
  /** How its hits look on a map, if they have places. */
  style?(spec: S): PictureStyle<H>;
  /** The format `svg`. */
  draw?(drawing: Drawing, spec: S, hits: HitSource, note: Note): Promise<string>;
  /** What to tell the user of a search that found `count` hits. */
  closingNote(spec: S, count: number): string | undefined;
}

/** Checks the values of a kind's options against each other and the mode, and makes their spec. */
export function settle<S extends Spec, H>(kind: Kind<S, H>, values: AnyValues, mode: Mode): S {
  checkValues(kind.options, values);
  checkMode(kind.options, values, mode);
  return kind.specOf(values, mode);
}
