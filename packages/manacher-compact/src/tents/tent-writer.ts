/**
 * Writes the tents, which for n symbols take at most 1.81n + 128 bits. The proof uses the clusters
 * and the three steps of long-centers.ts.
 *
 * **A cluster needs at most three records.** Its palindromes before the run's middle share the run's
 * start, those after it share its end, and one may lie at the middle. Each of these three series
 * needs one record. A cluster of one or two centers needs at most one or two.
 *
 * **Each record has 28 centers to itself.** Give every cluster a margin on both sides. The margin is
 * 14 centers for a lone center. For a cluster of period p it is 42 − p or 14, whichever is more.
 * With its margins, a lone center is then 28 wide, a cluster of two at least 56, and any larger one
 * at least 84. It remains to show that two neighbors' margins fit in the gap g between them.
 *
 * - If both margins are 14, they fit because g > 32.
 * - Otherwise the larger one is 42 − p, and step 3 gives g > 64 − p. That leaves room for a second
 *   margin of up to 22.
 * - If the second margin is over 22 too, both periods p and q are under 20. The cores on the two
 *   sides of the gap overlap in at least 64 − g/2 symbols. That must be less than p + q, or else
 *   Fine and Wilf would give both runs one period, and step 2 would put a long center inside the
 *   gap. So g > 128 − 2(p + q), which is more than the 84 − (p + q) that the margins need.
 *
 * The margins also stay inside the text, since no long center lies within 64 of either end. So the
 * text's width of 2n holds at most 2n/28 records. Each boundary between blocks can cut one more
 * series in two.
 *
 * **Far entries are 128 times as rare.** The same argument holds for radii of 4,096 and more, with
 * every number multiplied by 128, and the palindromes of a series can share one entry.
 *
 * A record that reuses an entry must share the same edge as that entry does. If its series shares
 * the other edge, the series needs a second record in that block. This does no harm. It happens only
 * in a run of over 8,000 symbols, whose cluster then needs at most 5 records in a block and has room
 * for 73.
 *
 *     part                     bits each   how many, at most    bits in all
 *     records                  24          2n/28 + 2n/2,048     1.7378n
 *     the blocks' directory    32          2n/2,048 + 2         0.0313n + 64
 *     far entries              64          2n/3,584             0.0358n
 *     their directory          32          2n/16,384 + 1        0.004n + 32
 *     the slopes of `packed`   32          2n/65,536 + 1        0.001n + 32
 */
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
