/** Rows of named values, ready for any format. */
import type { Mode } from '../base/modes';
import type { IndexedRecord } from '../index/indexed-record';

/** A hit's left arm, loop and right arm, each cut short with "…" if it is long. */
export type Parts = [left: string, loop: string, right: string];

/** What is not known is undefined. */
export type Row = Record<string, string | number | boolean | Parts | undefined>;

/** How much of its text a row gets: none, all of it, or enough to look at. */
export type Detail = 'positions' | 'full' | 'brief';

export function textColumns(mode: Mode): string[] {
  if (mode === 'dna' || mode === 'mirror') return ['sequence'];
  return mode === 'bytes' ? ['text'] : ['line', 'column', 'text'];
}

export function brief(record: IndexedRecord, start: number, end: number, most: number): string {
  if (end - start <= most) return record.slice(start, end);
  return `${record.slice(start, start + (most >> 1))}…${record.slice(end - (most >> 1) + 1, end)}`;
}

export function addText(row: Row, record: IndexedRecord, text: string | Parts): Row {
  if (record.mode === 'dna' || record.mode === 'mirror') row.sequence = text;
  else Object.assign(row, record.placeOf(row.start as number), { text });
  return row;
}
