/** The parts of a selection that get a row each. */
import { countWhile } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import type { RecordView } from '../index/indexed-record';
import type { Selection } from '../run/selection';

/** A part of a record, in the places of a selection. */
export interface Part extends Span {
  name: string;
  /** Where its record starts, which is 0 except in a pool. */
  origin: number;
}

/** Each record of a selection, cut down to any region. */
export function recordsOf({ record, start, end, pool }: Selection<RecordView>): Part[] {
  if (pool === undefined) return [{ name: record.name, origin: 0, start, end }];
  return pool.members().map(({ name, start, end }) => ({ name, origin: start, start, end }));
}

/** What is searched of those records: all, or their intervals, joined where they overlap. */
export function searchedOf(records: Part[], intervals: Span[] | undefined): Part[] {
  if (intervals === undefined) return records;
  const parts: Part[] = [];
  for (const { start, end } of intervals) {
    const record = records[countWhile(records.length, (i) => records[i].start <= start) - 1];
    const part = { ...record, start, end: Math.min(end, record.end) };
    const last = parts.at(-1);
    if (last && start < last.end) last.end = part.end;
    else if (start < part.end) parts.push(part);
  }
  return parts;
}

/** Some parts in order, each cut into windows from its start on. Its last window may be shorter. */
export class WindowGrid {
  readonly count: number = 0;
  readonly #parts: Part[];
  readonly #width: number;
  /** The number of each part's first window. */
  readonly #firsts: number[] = [];

  /** With an infinite `width` each part is one window, even if it is empty. */
  constructor(parts: Part[], width: number) {
    this.#parts = parts;
    this.#width = width;
    for (const { start, end } of parts) {
      this.#firsts.push(this.count);
      this.count += width === Infinity ? 1 : Math.ceil((end - start) / width);
    }
  }

  /** The number of the window that holds a place. */
  indexOf(place: number): number {
    const parts = this.#parts;
    const at = countWhile(parts.length, (i) => parts[i].start <= place) - 1;
    return this.#firsts[at] + Math.floor((place - parts[at].start) / this.#width);
  }

  *[Symbol.iterator](): Generator<Part> {
    for (const part of this.#parts)
      yield* this.#width === Infinity ? [part] : windowsOf(part, this.#width);
  }
}

export function* windowsOf({ name, origin, start, end }: Part, width: number): Generator<Part> {
  for (; start < end; start += width)
    yield { name, origin, start, end: Math.min(start + width, end) };
}
