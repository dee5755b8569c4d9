/** Joins the right seeds of a tile with the left ones. It takes 4 bytes for each place and each possible seed that it uses. */
import type { Span } from '@pal/driver';
import type { Tile } from './seeds';
import { ARRAY_END } from './tandems';

/** Nearly every use of the table misses the cache. In a loop that does nothing else, this many misses overlap. */
const BATCH = 1 << 8;
/** It is odd, so no two seeds have the same product. */
const SHUFFLE = 0x9e3779b9;

/** Which seeds to use. A greater share has the same seeds and more. */
export interface Sample {
  ranges: Span[];
  share: number;
  /** Whether the ends of arrays are all used. One may then share its slot with another seed. */
  hasEnds: boolean;
}

export class SeedTable {
  /** The left places, by slot and then by place. */
  readonly lefts: Uint32Array;
  /** Where each slot starts in `lefts`. The possible seeds are shuffled, and the first few have a slot. */
  readonly #starts: Uint32Array;
  readonly #tile: Tile;
  readonly #sample: Sample;
  readonly #places = new Uint32Array(BATCH);
  readonly #slots = new Uint32Array(BATCH);

  constructor(tile: Tile, sample: Sample) {
    const [places, slots] = [this.#places, this.#slots];
    // Counts are kept two slots up, so that filling the slots leaves their starts in place.
    const starts = (this.#starts = new Uint32Array(Math.ceil(sample.share * tile.count) + 2));
    this.#tile = tile;
    this.#sample = sample;
    for (const count of this.#batches(tile.lefts, 0))
      for (let i = 0; i < count; i++) starts[slots[i] + 2]++;
    for (let slot = 1; slot < starts.length; slot++) starts[slot] += starts[slot - 1];
    const lefts = (this.lefts = new Uint32Array(starts[starts.length - 1]));
    for (const count of this.#batches(tile.lefts, 0))
      for (let i = 0; i < count; i++) lefts[starts[slots[i] + 1]++] = places[i];
  }

  /** Visits each right place whose seed is also a left one, in order, with the range of `lefts` that has it. */
  forEach(visit: (right: number, low: number, high: number) => void): void {
    const [places, slots, starts] = [this.#places, this.#slots, this.#starts];
    const [lows, highs] = [new Uint32Array(BATCH), new Uint32Array(BATCH)];
    for (const count of this.#batches(this.#tile.rights, this.#tile.from)) {
      for (let i = 0; i < count; i++) {
        lows[i] = starts[slots[i]];
        highs[i] = starts[slots[i] + 1];
      }
      for (let i = 0; i < count; i++) if (lows[i] < highs[i]) visit(places[i], lows[i], highs[i]);
    }
  }

  /** Puts the next places of the sample in `#places` and `#slots`, and yields their number. */
  *#batches(seeds: Int32Array, first: number): Generator<number> {
    for (const { start, end } of this.#sample.ranges) {
      for (let from = Math.max(start, first); from < end; from += BATCH)
        yield this.#pick(seeds, first, from, Math.min(from + BATCH, end));
    }
  }

  #pick(seeds: Int32Array, first: number, from: number, to: number): number {
    const places = this.#places;
    const slots = this.#slots;
    const mask = this.#tile.count - 1;
    const size = this.#starts.length - 2;
    const { hasEnds } = this.#sample;
    let count = 0;
    for (let place = from; place < to; place++) {
      const seed = seeds[place - first];
      let slot = Math.imul(seed, SHUFFLE) & mask;
      if (hasEnds && seed >= ARRAY_END) slot %= size;
      places[count] = place;
      slots[count] = slot;
      // It counts if there is a seed and it has a slot. A branch would often be mispredicted.
      count += (~seed & (slot - size)) >>> 31;
    }
    return count;
  }
}
