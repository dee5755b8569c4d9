import type { Span } from '@pal/manacher-compact';
import type { IndexedRecord, RecordView } from '../index/indexed-record';
import type { Pool } from '../index/pool';
import type { Note } from '../read/notes';

/** Several records of up to this length may be in memory at once. */
const SHORT = 1 << 22;

/** The part of a record to work on. */
export interface Selection<R = IndexedRecord> extends Span {
  record: R;
  /** Its input, if that is one of several. */
  file?: string;
  /** If present, only what lies wholly inside one of these is wanted. Starts and ends both rise. */
  intervals?: Span[];
  /** If the record is many short ones laid end to end, who they are. */
  pool?: Pool;
}

export function whole<R extends RecordView>(record: R, file?: string): Selection<R> {
  return { record, file, start: 0, end: record.length };
}

export function isShort({ length }: { length: number }): boolean {
  return length <= SHORT;
}

/** Whether a selection is all of its record. */
export function isWhole({ record, start, end, intervals }: Selection<RecordView>): boolean {
  return end - start === record.length && intervals === undefined;
}

/** Passes selections on, and notes the first message that each of `notesOn` has for any of them. */
export async function* noting<T>(
  selections: AsyncIterable<T>,
  note: Note | undefined,
  ...notesOn: ((selection: T) => string | false)[]
): AsyncGenerator<T> {
  const waiting = new Set(notesOn);
  for await (const selection of selections) {
    for (const noteOn of waiting) {
      const message = noteOn(selection);
      if (!message) continue;
      note?.(message);
      waiting.delete(noteOn);
    }
    yield selection;
  }
}
