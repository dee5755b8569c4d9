import { resized, withRoom } from '@pal/helpers';
import {
  BLOCK_SHIFT,
  directoryLength,
  FAR_SHIFT,
  farBasesLength,
  OFFSET_SHIFT,
  RADIUS_BITS,
  RECORD_BYTES,
  SHARES_END,
  type TentsData,
} from './tents';

/** Which edges of a palindrome are shared. */
export const START = 1;
export const END = 2;

/** The least and the most that the records' array grows by. More wastes memory, and less copies more. */
const MIN_GROWTH = 1.125;
const MAX_GROWTH = 16;

/** Appends tents from left to right. Those written so far can be queried in `tents`. */
export class TentWriter {
  readonly tents: TentsData = {
    directory: new Uint32Array(0),
    records: new Uint8Array(0),
    far: new Uint32Array(0),
    farBases: new Uint32Array(0),
  };
  readonly #length: number;
  readonly #minRadius: number;
  #count = 0;
  #farCount = 0;
  #farGroup = -1;
  /** The last record: its block and bits, its first palindrome, and the edges it may yet share. */
  #block = -1;
  #record = 0;
  #start = 0;
  #end = 0;
  #open = 0;

  constructor(length: number, minRadius: number) {
    this.#length = length;
    this.#minRadius = minRadius;
  }

  /** Adds a maximal palindrome. Gives the edge by which it joined the last record, or 0. */
  add(start: number, end: number): number {
    if (end - start < 2 * this.#minRadius) return 0;
    const block = (start + end) >>> BLOCK_SHIFT;
    const shared =
      this.#open & ((start === this.#start ? START : 0) | (end === this.#end ? END : 0));
    if (block !== this.#block || shared === 0) {
      this.#append(block, start, end);
      return 0;
    }
    this.#open = shared;
    if (shared === END) this.#store(this.#record | SHARES_END);
    return shared;
  }

  /** Adds the centers from `first` to `last`, `step` apart, whose palindromes share an edge. */
  addSeries(first: number, last: number, step: number, shares: number, edge: number): void {
    for (let center = first; center <= last; center += step) {
      const joined =
        shares === START ? this.add(edge, center - edge) : this.add(center - edge, edge);
      if (joined !== shares) continue;
      // The record now covers the rest of its block.
      const left = (center | ((1 << BLOCK_SHIFT) - 1)) - center;
      center += left - (left % step);
    }
  }

  finish(): TentsData {
    const { directory, records, far, farBases } = this.tents;
    for (let block = 1; block < directory.length; block++) {
      directory[block] = Math.max(directory[block], directory[block - 1]);
    }
    return {
      directory,
      records: resized(records, this.#count * RECORD_BYTES),
      far: resized(far, this.#farCount * 2),
      farBases,
    };
  }

  #append(block: number, start: number, end: number): void {
    const { tents } = this;
    if (this.#count === 0) tents.directory = new Uint32Array(directoryLength(this.#length));
    if (block !== this.#block) tents.directory[block] = this.#count;
    tents.directory[block + 1] = ++this.#count;
    if (this.#count * RECORD_BYTES > tents.records.length) this.#grow(start + end);
    this.#block = block;
    this.#start = start;
    this.#end = end;
    this.#open = START | END;
    const offset = (start + end) & ((1 << BLOCK_SHIFT) - 1);
    const radius = (end - start) >>> 1;
    const value = radius >>> RADIUS_BITS === 0 ? radius : this.#farSlot(start, end);
    this.#store((offset << OFFSET_SHIFT) | (this.#open === END ? SHARES_END : 0) | value);
  }

  /** Makes room for the whole text at the rate so far. Doubling would leave as much again as garbage. */
  #grow(center: number): void {
    const growth = Math.min(MAX_GROWTH, (MIN_GROWTH * 2 * this.#length) / center);
    this.tents.records = resized(
      this.tents.records,
      Math.ceil(this.#count * growth) * RECORD_BYTES,
    );
  }

  /** Finds or adds the far entry for a palindrome. Reusing one settles which edge is shared. */
  #farSlot(start: number, end: number): number {
    const { tents } = this;
    const last = this.#farCount - 1;
    const group = (start + end) >>> FAR_SHIFT;
    if (last < 0) tents.farBases = new Uint32Array(farBasesLength(this.#length));
    if (group !== this.#farGroup) tents.farBases[group] = Math.max(0, last);
    this.#farGroup = group;
    if (last >= 0 && tents.far[2 * last] === start) this.#open = START;
    else if (last >= 0 && tents.far[2 * last + 1] === end) this.#open = END;
    else {
      tents.far = withRoom(tents.far, 2 * ++this.#farCount);
      tents.far[2 * last + 2] = start;
      tents.far[2 * last + 3] = end;
    }
    return this.#farCount - 1 - tents.farBases[group];
  }

  #store(record: number): void {
    const { records } = this.tents;
    const at = (this.#count - 1) * RECORD_BYTES;
    this.#record = record;
    records[at] = record;
    records[at + 1] = record >>> 8;
    records[at + 2] = record >>> 16;
  }
}
