/** Joins the right seeds of a tile with the left ones. It takes 4 bytes for each place and each possible seed that it uses. */
import { allocate, setWord, wordAt } from './memory.as';
import { leftSeeds, places, possibleSeeds, rightSeeds } from './seeds.as';
import { ARRAY_END, BLOCK, isInArray } from './tandems.as';

/** Nearly every use of the table misses the cache. In a loop that does nothing else, the misses of this many places overlap. */
export const BATCH = 4 * BLOCK;
/** It is odd, so no two seeds have the same product. */
const SHUFFLE: u32 = 0x9e3779b9;

/** The left places, by slot and then by place. */
export let lefts: usize = 0;
/** The places of a batch that are in the sample, and the range of `lefts` that has the seed of each. */
export let picked: usize = 0;
export let lows: usize = 0;
export let highs: usize = 0;
/** Whether the sample is of the arrays alone. Their ends are then all used, and may share a slot with another seed. */
export let isOfArrays = false;
let slots: usize = 0;
/** Where each slot starts in `lefts`. The possible seeds are shuffled, and the first `size` have a slot. */
let starts: usize = 0;
let size = 0;

/** A greater share has the same seeds and more. */
export function planSample(share: f64, ofArrays: bool): void {
  isOfArrays = ofArrays;
  size = i32(ceil(share * possibleSeeds));
  picked = allocate(4 * BATCH);
  slots = allocate(4 * BATCH);
  lows = allocate(4 * BATCH);
  highs = allocate(4 * BATCH);
  starts = allocate(4 * (size + 2));
}

/** @inline */
function slotOf(seed: i32): i32 {
  return (seed * SHUFFLE) & (possibleSeeds - 1);
}

/** A bit for each of up to 64 places, which is set if it has a seed that has a slot. @inline */
function sampledOf(seeds: usize, count: i32): u64 {
  const mask = i32x4.splat(possibleSeeds - 1);
  const sizes = i32x4.splat(size);
  const shuffle = i32x4.splat(SHUFFLE);
  let bits: u64 = 0;
  for (let i = 0; i < count; i += 4) {
    const four = v128.load(seeds + 4 * i);
    const excess = i32x4.sub(v128.and(i32x4.mul(four, shuffle), mask), sizes);
    bits |= u64(i32x4.bitmask(v128.andnot(excess, four))) << i;
  }
  return bits & (~u64(0) >>> (64 - count));
}

function pickAnywhere(seeds: usize, from: i32, to: i32): i32 {
  let count = 0;
  for (; from < to; from += 64) {
    for (let bits = sampledOf(seeds + 4 * from, min(64, to - from)); bits; bits &= bits - 1) {
      const place = from + i32(ctz(bits));
      setWord(picked, count, place);
      setWord(slots, count++, slotOf(wordAt(seeds, place)));
    }
  }
  return count;
}

function pickInArrays(seeds: usize, from: i32, to: i32): i32 {
  let count = 0;
  for (let place = from; place < to; place++) {
    if (!isInArray(place)) {
      place |= BLOCK - 1;
      continue;
    }
    const seed = wordAt(seeds, place);
    const slot = seed >= ARRAY_END ? slotOf(seed) % size : slotOf(seed);
    if (seed < 0 || slot >= size) continue;
    setWord(picked, count, place);
    setWord(slots, count++, slot);
  }
  return count;
}

/** Puts the sample of a batch in `picked` and `slots`, and gives its size. */
function pick(seeds: usize, from: i32): i32 {
  const to = min(places, from + BATCH);
  return isOfArrays ? pickInArrays(seeds, from, to) : pickAnywhere(seeds, from, to);
}

/** Counts are kept two slots up, so that filling the slots leaves their starts in place. */
export function countLefts(): void {
  const counts = starts + 8;
  memory.fill(starts, 0, 4 * (size + 2));
  for (let from = 0; from < places; from += BATCH) {
    for (let i = 0, count = pick(leftSeeds, from); i < count; i++) {
      const slot = wordAt(slots, i);
      setWord(counts, slot, wordAt(counts, slot) + 1);
    }
  }
  let sum = 0;
  for (let slot = 0, end = size; slot < end; slot++)
    setWord(counts, slot, (sum += wordAt(counts, slot)));
  lefts = allocate(4 * (sum + 1));
}

export function fillLefts(): void {
  const ends = starts + 4;
  for (let from = 0; from < places; from += BATCH) {
    const count = pick(leftSeeds, from);
    for (let i = 0; i < count; i++) {
      const slot = wordAt(slots, i);
      const index = wordAt(ends, slot);
      setWord(ends, slot, index + 1);
      setWord(lows, i, index);
    }
    for (let i = 0; i < count; i++) setWord(lefts, wordAt(lows, i), wordAt(picked, i));
  }
}

/** Lists the right places of a batch whose seed is also a left one, and gives their number. */
export function joinBatch(from: i32): i32 {
  const count = pick(rightSeeds, from);
  for (let i = 0; i < count; i++) {
    setWord(lows, i, wordAt(starts, wordAt(slots, i)));
    setWord(highs, i, wordAt(starts, wordAt(slots, i) + 1));
  }
  let joined = 0;
  for (let i = 0; i < count; i++) {
    const low = wordAt(lows, i);
    const high = wordAt(highs, i);
    setWord(picked, joined, wordAt(picked, i));
    setWord(lows, joined, low);
    setWord(highs, joined, high);
    joined += i32(low < high);
  }
  return joined;
}
