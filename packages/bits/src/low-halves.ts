/**
 * The low 16 bits of the position of every one in a sparse vector. With the sample before it that
 * gives a position in two independent reads, where `select` has to search.
 *
 * It is made from the bits and never saved. It adds 16% at one bit in 100, and at most 1 MiB.
 */
import { lowestOne } from '@pal/helpers';
import type { SelectData } from './select';

/** The densest vector that gets a table has a one in this many bits. */
const MIN_BITS_PER_ONE = 98;
/** A larger table would miss the cache as a search does, and not be worth its space. */
const MAX_ONES = 1 << 19;
const LOW_HALF = 0xffff;

/** Stands for the table of a vector that gets none. */
const NO_LOW_HALVES = /* @__PURE__ */ new Uint16Array(0);

export function buildLowHalves(
  words: Uint32Array,
  length: number,
  ones: number,
  { shift }: SelectData,
): Uint16Array {
  // With a shift of 0, every position is a sample.
  if (shift === 0 || ones > MAX_ONES || ones * MIN_BITS_PER_ONE > length) return NO_LOW_HALVES;
  const lows = new Uint16Array(ones);
  for (let w = 0, k = 0; w < words.length; w++) {
    for (let rest = words[w]; rest !== 0; rest &= rest - 1) lows[k++] = (w << 5) | lowestOne(rest);
  }
  return lows;
}

/** The position of the k-th one, or -1 if its samples lie too far apart for 16 bits to tell. */
export function selectByLowHalf(
  lows: Uint16Array,
  { shift, samples }: SelectData,
  k: number,
): number {
  const from = samples[k >>> shift];
  if ((samples[(k >>> shift) + 1] - from) >>> 0 > LOW_HALF) return -1;
  return (from + ((lows[k] - from) & LOW_HALF)) >>> 0;
}
