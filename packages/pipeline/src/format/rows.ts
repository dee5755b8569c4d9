/** Rows of named values, ready for any format. */
import { isSequenceMode, type Mode } from '../base/modes';
import type { RecordView } from '../index/indexed-record';

/** A hit's left arm, loop and right arm, each cut short with "…" if it is long. */
export type Parts = [left: string, loop: string, right: string];

/**
 * What is not known is undefined. Beside its columns, a row may have `circle`, the length of its record
 * if that is searched as one, and `pairing`, the marks of its pairs.
 */
export type Row = Record<string, string | number | boolean | Parts | undefined>;

/** How much of its text a row gets: none, all of it, all with its `pairing`, or enough to look at. */
export type Detail = 'positions' | 'full' | 'paired' | 'brief';

export interface LineFormat {
  detail: Detail;
  /** What comes before the rows. Like each line, it ends in a newline unless it is empty. */
  header: string;
  line(row: Row): string;
}

export function textColumns(mode: Mode): string[] {
  if (isSequenceMode(mode)) return ['sequence'];
  return mode === 'bytes' ? ['text'] : ['line', 'column', 'text'];
}

/** A range of anything that can be sliced, less its middle if it has more than `most` places. */
export function brief(
  text: Pick<RecordView, 'slice'>,
  start: number,
  end: number,
  most: number,
): string {
  if (end - start <= most) return text.slice(start, end);
  return `${text.slice(start, start + (most >> 1))}…${text.slice(end - (most >> 1) + 1, end)}`;
}

export function addText(row: Row, record: RecordView, text: string | Parts): Row {
  if (isSequenceMode(record.mode)) row.sequence = text;
  else Object.assign(row, record.placeOf(row.start as number), { text });
  return row;
}
