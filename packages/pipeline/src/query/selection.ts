import type { Span } from '@pal/manacher-compact';
import type { IndexedRecord, RecordView } from '../index/indexed-record';

/** The part of a record to work on. */
export interface Selection<R = IndexedRecord> extends Span {
  record: R;
  /** Its input, if that is one of several. */
  file?: string;
  /** If present, only what lies wholly inside one of these is wanted. Starts and ends both rise. */
  intervals?: Span[];
}

export type Selections = AsyncIterable<Selection> | Iterable<Selection>;

export function whole<R extends RecordView>(record: R, file?: string): Selection<R> {
  return { record, file, start: 0, end: record.length };
}

/** Of some spans in order of their starts, those that lie wholly inside one of the intervals. */
export function* insideAny<T extends Span>(spans: Iterable<T>, intervals: Span[]): Generator<T> {
  let last = -1;
  for (const span of spans) {
    while (intervals[last + 1]?.start <= span.start) last++;
    if (intervals[last]?.end >= span.end) yield span;
  }
}
