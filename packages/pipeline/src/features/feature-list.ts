/** The features of one record, as they are read, and the choice among them. */
import type { Attributes } from './attributes';
import type { Parts, Segment } from './feature';
import { Ownership } from './ownership';
import { PartTable } from './part-table';
import type { FeatureType, FeatureTypes } from './types';

export interface Chosen extends Parts {
  /** Whether any reached past the end of the record. */
  hasMisfits: boolean;
}

/** The stretches of a circle that a part covers which passes its origin, or none if it cannot lie on it. */
function onCircle(start: number, last: number, length: number): [start: number, end: number][] {
  const end = last < start ? last + length : last;
  if (end < start || end > start + length || end > 2 * length) return [];
  if (start >= length) return [[start - length, end - length]];
  return [
    [start, length],
    [0, end - length],
  ];
}

export class FeatureList {
  /** Whether the file says that the record is a circle. */
  isCircle = false;
  readonly types: FeatureTypes;
  readonly #table: PartTable;
  readonly #ownership = new Ownership();
  #count = 0;

  constructor(types: FeatureTypes) {
    this.types = types;
    this.#table = new PartTable(types);
  }

  /** The segments come in the order in which they are transcribed. */
  add(type: FeatureType, attributes: Attributes, segments: Segment[]): void {
    const id = this.#count++;
    const isChosen = type.isListed ?? !this.#ownership.add(id, type, attributes, segments);
    if (isChosen) this.#table.add(id, type, attributes, segments);
  }

  /** Whether it has more than its record's `source`. A choice of types that leaves none does not count. */
  hasAny(length: number): boolean {
    return this.types.listed ? this.#count > 0 : this.#chosenRows(length).length > 0;
  }

  /** The parts of the chosen features, in the order of the file. One across the origin becomes two. */
  chosen(length: number, isCircle: boolean): Chosen {
    const table = this.#table;
    const chosen = this.#chosenRows(length);
    const [rows, starts, ends] = [0, 1, 2].map(() => new Uint32Array(2 * chosen.length));
    let [count, hasMisfits] = [0, false];
    const add = (row: number, start: number, end: number): void => {
      rows[count] = row;
      starts[count] = start;
      ends[count++] = end;
    };
    for (let i = 0; i < chosen.length; i++) {
      const row = chosen[i];
      const start = table.startOf(row);
      const end = table.endOf(row);
      if (start <= end && end <= length) {
        add(row, start, end);
        continue;
      }
      const pieces = isCircle || this.isCircle ? onCircle(start, end, length) : [];
      if (table.strandOf(row) === '-') pieces.reverse();
      for (const piece of pieces) add(row, ...piece);
      hasMisfits ||= pieces.length === 0;
      if (pieces.length === 0 && !isCircle && start <= end) add(row, start, end);
    }
    return {
      ...{ starts: starts.subarray(0, count), ends: ends.subarray(0, count), hasMisfits },
      nameAt: (place) => table.nameOf(rows[place]),
      strandAt: (place) => table.strandOf(rows[place]),
      at: (place) => table.partOf(rows[place], starts[place], ends[place]),
    };
  }

  #chosenRows(length: number): Uint32Array {
    const table = this.#table;
    const members = this.#ownership.members(length);
    const isByType = this.types.listed !== undefined;
    const rows = new Uint32Array(table.length);
    let count = 0;
    for (let row = 0; row < table.length; row++) {
      const spansAll = table.startOf(row) === 0 && table.endOf(row) >= length;
      const isMember = members.size > 0 && members.has(table.featureOf(row));
      if (isByType || !(spansAll || isMember)) rows[count++] = row;
    }
    return rows.subarray(0, count);
  }
}
