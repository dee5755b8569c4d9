/** Rows of named values, ready for any format. */
import { isSequenceMode, type Mode } from '../base/modes';
import type { RecordView } from '../index/indexed-record';
import type { Note } from '../read/notes';

/** A hit's left arm, loop and right arm, each cut short with "…" if it is long. */
export type Parts = [left: string, loop: string, right: string];

/**
 * What is not known is undefined. Beside its columns, a row may have `circle`, the length of its record
 * if that is searched as one, and `pairing`, the marks of its pairs.
 */
export type Row = Record<string, string | number | boolean | Parts | undefined>;

/** The key under which a row has the items of its columns that are lists, since an item may hold a comma. */
export const LISTS: unique symbol = /* @__PURE__ */ Symbol('lists');

export interface WithLists {
  [LISTS]?: Record<string, string[] | undefined>;
}

/**
 * How much of its text a row gets: none, all of it, all with its `pairing`, or enough to look at. With
 * `sequence` it gets all, even if it has no column for that.
 */
export type Detail = 'positions' | 'full' | 'paired' | 'brief' | 'sequence';

export interface LineFormat {
  detail: Detail;
  /** What comes before the rows. Like each line, it ends in a newline unless it is empty. */
  header: string;
  /** `width` is that of the terminal that it goes to, if there is one. */
  line(row: Row, width?: number): string;
}

/** What BED and GFF3 say of a row, beside where it lies. */
export interface Feature<R extends Row = Row> {
  /** A term of the Sequence Ontology. */
  type: string;
  name(row: R): string;
  score(row: R): number;
  /** Whether GFF3 gives the name too, and the score, and how much text its attributes take. */
  isNamed?: boolean | undefined;
  isScored?: boolean | undefined;
  detail?: Detail | undefined;
  /** The lengths of its left and right arms, for BED12. */
  arms?(row: R): [left: number, right: number];
}

/** The columns of some rows, and what the other formats need to know of them. */
export interface Layout {
  mode: Mode;
  columns: string[];
  feature?: Feature;
  alignment?: LineFormat;
  paf?(note: Note): LineFormat;
}

/** The columns that say where a row lies. */
export type Placed = { record: string; start: number; end: number; circle?: number };

/** The columns that hold its text. */
export type Texts = {
  sequence?: string | Parts | undefined;
  text?: string | Parts | undefined;
  line?: number | undefined;
  column?: number | undefined;
};

/** A row as an object of JSONL, with null for what is not known. */
export function objectOf(columns: string[], row: Row): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const column of columns) object[column] = row[column] ?? null;
  return object;
}

export function textColumns(mode: Mode): (keyof Texts)[] {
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

export function addText<R extends Placed & Texts>(
  row: R,
  record: RecordView,
  text: string | Parts,
): R {
  if (isSequenceMode(record.mode)) row.sequence = text;
  else Object.assign(row, record.placeOf(row.start), { text });
  return row;
}
