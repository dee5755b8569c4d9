import type { Runner, Span } from '@pal/driver';
import type { RecordView } from '../index/indexed-record';
import type { Note } from '../read/notes';
import type { Scope } from './select';

/** Other threads. */
export interface Workers {
  run: Runner;
  /** Whether they would take the pieces of one more record. */
  readonly wantsWork: boolean;
  /** May search the pass that has just started before its hits are asked for, and await as it does. */
  prefetch?(onProgress: (fraction: number) => void): Promise<void>;
}

/** What an app gives a search. */
export interface Host extends Scope {
  /** For a warning that should show at once, while the search can still be stopped. */
  warn?: Note;
  /** For a note that only a user of the command needs. */
  hint?: Note;
  /** For a note that sums up a search, and so belongs after its output. By default it goes to `note`. */
  conclude?: Note;
  /** Whether the rows will show their text. */
  showsText?: boolean;
  /** Gets each record as its search starts, but for reads that are searched together. */
  onRecord?: (record: RecordView, file: string | undefined, region: Span | undefined) => void;
  /** Gets the share done of each record that is searched. */
  onProgress?: (record: RecordView, fraction: number) => void;
  /** Without one, pieces run in turn. */
  workers?: Workers;
}

/** Use up each batch before asking for the next. */
export type Batches<T> = AsyncIterable<Iterable<T>>;

/** Runs a search, or replays its hits, and gives what `present` makes of each. */
export type HitSource = <T>(
  present: Present<unknown, T>,
  more?: Pick<Host, 'showsText' | 'onRecord'>,
) => Batches<T>;

/**
 * Takes from a record what the caller wants of a hit, so that the record need not be kept. `region` is
 * the part of the record that the host's `region` names, if it has one.
 */
export type Present<H, T> = (
  record: RecordView,
  hit: H,
  file: string | undefined,
  region?: Span | undefined,
) => T;
