/**
 * The spaced seeds of a tile. A seed is read outward from a pair over 16 bases, as `1110110111101111`:
 * a 1 has to match. A search uses the first few 1s, as many as make a chance match within its span
 * unlikely. A left place and a right place pair at those bases if they have the same seed.
 */
import { allocate, setWord } from './memory.as';
import { forgetRuns, NO_SEED, planTandems, thinTandems } from './tandems.as';

export const SEED_LENGTH = 16;
export const UNPAIRED: u8 = 4;
/** Vectors may read this many bytes past each end of the bases. */
const PADDING = 64;
/** Seeds are thinned this many at a time, while they are in the cache. */
const CHUNK = 1 << 11;

export let bases: usize = 0;
export let places = 0;
/** What to xor a base with for its partner. */
export let partner = 0;
export let possibleSeeds = 0;
/** The left seed of each place, and the right seed of each from `firstRight` on. */
export let leftSeeds: usize = 0;
export let rightSeeds: usize = 0;
let firstRight = 0;

export function planTile(length: i32, from: i32, weight: i32, maxSpan: i32): void {
  places = length;
  firstRight = from;
  possibleSeeds = 1 << (2 * weight);
  bases = allocate(length + 2 * PADDING) + PADDING;
  leftSeeds = allocate(4 * length + PADDING);
  rightSeeds = allocate(4 * (length - from) + PADDING) - 4 * from;
  planTandems(length, possibleSeeds, maxSpan);
}

/** Adds one base of each of 16 seeds to a byte that has the bases after it. @inline */
function withBase(byte: v128, address: usize): v128 {
  const twice = i8x16.add(byte, byte);
  return v128.or(i8x16.add(twice, twice), v128.load(address));
}

/** The bases at four distances from 16 places, two bits each. @inline */
function byteOf(first: usize, step: i32, a: i32, b: i32, c: i32, d: i32): v128 {
  const last = withBase(v128.load(first + step * d), first + step * c);
  return withBase(withBase(last, first + step * b), first + step * a);
}

/** Stores the seeds of 16 places, read in the direction `step`. Each is xored with `flip`. @inline */
function storeSeeds(seeds: usize, first: usize, step: i32, flip: v128, mask: v128): void {
  const low = byteOf(first, step, 0, 1, 2, 4);
  const middle = byteOf(first, step, 5, 7, 8, 9);
  const high = byteOf(first, step, 10, 12, 13, 14);
  const a = i8x16.shuffle(low, middle, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  // prettier-ignore
  const b = i8x16.shuffle(low, middle, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  storeEight(seeds, a, i16x8.extend_low_i8x16_u(high), flip, mask);
  storeEight(seeds + 32, b, i16x8.extend_high_i8x16_u(high), flip, mask);
}

/** Stores eight seeds from their low and high halves. @inline */
function storeEight(seeds: usize, low: v128, high: v128, flip: v128, mask: v128): void {
  const first = i16x8.shuffle(low, high, 0, 8, 1, 9, 2, 10, 3, 11);
  const second = i16x8.shuffle(low, high, 4, 12, 5, 13, 6, 14, 7, 15);
  v128.store(seeds, v128.and(v128.xor(first, flip), mask));
  v128.store(seeds, v128.and(v128.xor(second, flip), mask), 16);
}

/** Takes the seed from each of 16 places that has an unknown base among the 16 that it reads. @inline */
function dropUnknown(seeds: usize, lowest: usize): void {
  const unpaired = i8x16.splat(UNPAIRED);
  const first = i8x16.bitmask(i8x16.eq(v128.load(lowest), unpaired));
  const unknown = first | (i8x16.bitmask(i8x16.eq(v128.load(lowest, 16), unpaired)) << 16);
  if (unknown == 0) return;
  for (let i = 0; i < 16; i++) if ((unknown >>> i) & 0xffff) setWord(seeds, i, NO_SEED);
}

/** Left seeds are read backward. Right ones are read forward, and are those of the partners. */
function readSide(seeds: usize, from: i32, step: i32): void {
  const mask = i32x4.splat(possibleSeeds - 1);
  const flip = i32x4.splat(step > 0 ? partner * 0x555555 : 0);
  const behind = step > 0 ? 0 : SEED_LENGTH - 1;
  forgetRuns(from);
  for (; from < places; from += CHUNK) {
    const to = min(places, from + CHUNK);
    for (let at = from; at < to; at += 16) {
      storeSeeds(seeds + 4 * at, bases + at, step, flip, mask);
      dropUnknown(seeds + 4 * at, bases + at - behind);
    }
    thinTandems(seeds, from, to);
  }
}

/** The left side comes last, so the arrays that are noted are those of the whole tile. */
export function readSeeds(partnerOfA: i32): void {
  partner = partnerOfA;
  memory.fill(bases - PADDING, UNPAIRED, PADDING);
  memory.fill(bases + places, UNPAIRED, PADDING);
  readSide(rightSeeds, firstRight, 1);
  readSide(leftSeeds, 0, -1);
}
