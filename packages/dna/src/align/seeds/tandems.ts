/**
 * In a tandem array each seed has a copy in every unit, and every two copies pair. The longest folds
 * run from an end of an array, so the copies in its middle are dropped. A *run* is the copies of one
 * seed that follow each other closely.
 */
import type { Span } from '@pal/driver';

/** Stands for a place that has no seed. */
export const NO_SEED = -1;
/** Marks a seed at an end of an array with a short unit. These are too few to be sampled. */
export const ARRAY_END = 1 << 30;

/** A longer unit than this may be a hit's arm by itself, so its first copies all stay. */
const SHORT_PERIOD = 64;
const FIRST_COPIES = 32;
/** A run of a short unit is an array if it is this long. */
const MIN_ARRAY = 128;
const BLOCK_BITS = 8;
const BLOCK = 1 << BLOCK_BITS;
const SLOT_BITS = 14;
const HASH = 0x9e3779b1;
/** A slot has the latest copy of a run, the latest that is sure to stay, their number, and the seed. */
const LATEST = 0;
const KEPT = 1;
const COPIES = 2;
const SEED = 3;
const SLOT = 4;

/** Where the arrays are: the blocks in which most seeds are copies, and their neighbors. */
export class Arrays {
  readonly #places: number;
  readonly #copies: Uint16Array;

  constructor(places: number) {
    this.#places = places;
    this.#copies = new Uint16Array((places >>> BLOCK_BITS) + 3);
  }

  noteCopy(place: number): void {
    this.#copies[(place >>> BLOCK_BITS) + 1]++;
  }

  has(place: number): boolean {
    const [copies, block] = [this.#copies, place >>> BLOCK_BITS];
    return 2 * Math.max(copies[block], copies[block + 1], copies[block + 2]) > BLOCK;
  }

  ranges(): Span[] {
    const ranges: Span[] = [];
    for (let start = 0; start < this.#places; start += BLOCK)
      if (this.has(start)) ranges.push({ start, end: Math.min(start + BLOCK, this.#places) });
    return ranges;
  }
}

/**
 * Drops the inner copies of each run, but for one in every `spacing` places. Copies that are more than
 * `maxPeriod` apart are not of one run.
 */
export function thinTandems(seeds: Int32Array, maxPeriod: number, spacing: number): Arrays {
  const arrays = new Arrays(seeds.length);
  const runs = new Int32Array(SLOT << SLOT_BITS).fill(NO_SEED);
  for (let at = 0; at < seeds.length; at++) {
    const seed = seeds[at];
    if (seed === NO_SEED) continue;
    const slot = SLOT * (Math.imul(seed, HASH) >>> (32 - SLOT_BITS));
    const latest = runs[slot + LATEST];
    runs[slot + LATEST] = at;
    if (runs[slot + SEED] !== seed || at - latest > maxPeriod) {
      runs[slot + SEED] = seed;
      runs[slot + KEPT] = at;
      runs[slot + COPIES] = 1;
      continue;
    }
    arrays.noteCopy(at);
    const kept = runs[slot + KEPT];
    const isShort = at - latest <= SHORT_PERIOD;
    const isEarly = !isShort && ++runs[slot + COPIES] <= FIRST_COPIES;
    if (isEarly || at - kept > spacing) runs[slot + KEPT] = latest;
    else if (latest !== kept) seeds[latest] = NO_SEED;
    if (isShort && (at - kept >= MIN_ARRAY || seeds[kept] & ARRAY_END)) {
      seeds[kept] |= ARRAY_END;
      seeds[at] |= ARRAY_END;
    }
  }
  return arrays;
}
