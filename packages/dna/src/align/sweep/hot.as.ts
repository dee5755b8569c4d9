/**
 * The cells that have reached `hotScore`, and those whose best alignment runs through one. Each has a
 * *key*, its exact score above its packed origin, so the greater of two keys is the better alignment
 * and on a tie the shorter. Its byte is 0, which leaves only cold alignments in the bytes.
 */
import { notePeak } from './islands.as';
import { originOf } from './origin.as';
import { BYTE_SCORES, codeOf, COLD, COLD_SIZE, gap, HOT, HOT_SIZE, hotScore } from './table.as';
import { KEYS, KEYS_SIZE, LAYERS, minScore, pairScore, PLACE_BITS, ZERO } from './table.as';

/** The key of a cold cell. It loses to any other, whatever is added to it. */
export const NO_KEY: i64 = (i64(0xc0c0c0c0) << 32) | 0xc0c0c0c0;
export const NO_KEY_BYTE: u8 = 0xc0;

/** @inline */
export function coldOf(layer: i32): usize {
  return COLD + (layer & 1) * COLD_SIZE;
}

/** @inline */
export function hotOf(layer: i32): usize {
  return HOT + (layer & 1) * HOT_SIZE;
}

/** The keys slide, so that each overwrites that of the next pair inward. @inline */
export function keysOf(layer: i32): usize {
  return KEYS + (layer & 1) * KEYS_SIZE + 8 * (LAYERS / 2 - (layer >> 1));
}

/** Which of 64 cold cells have reached `hotScore`. @inline */
function risen(cells: usize): u64 {
  const limit = i8x16.splat(i8(hotScore - 1 - ZERO));
  let bits: u64 = 0;
  for (let at = 0; at < 64; at += 16)
    bits |= u64(i8x16.bitmask(i8x16.gt_s(v128.load(cells + at), limit))) << at;
  return bits;
}

/** The key of a cell whose cold score has risen, or is as high as its hot one. */
function bestKey(layer: i32, place: i32, key: i64, cold: i32): i64 {
  const hasRisen = cold >= hotScore;
  if (!hasRisen && cold > i32(key >> 32)) return NO_KEY;
  // A cell rises by a pair, whose score a byte may not hold.
  const lost = pairScore(layer, place) - load<i8>(codeOf(layer, place), BYTE_SCORES);
  const score = hasRisen ? cold + lost : cold;
  if (score < i32(key >> 32)) return key;
  const coldKey = (i64(score) << 32) | originOf(layer, place, score);
  return key > coldKey ? key : hasRisen ? coldKey : NO_KEY;
}

/** Works out the `active` cells among the 64 from `column` on, and tells which are hot. @inline */
function follow(layer: i32, block: i32, column: i32, active: u64): u64 {
  const keys = keysOf(layer);
  const inner = keysOf(layer - 1);
  const cells = coldOf(layer);
  const gapKey = i64(gap) << 32;
  let hot = active;
  /** The best key of the island that was noted last. Neighbors mostly share one. */
  let peak: i64 = 0;
  for (; active; active &= active - 1) {
    const x = column + i32(ctz(active));
    const paired = load<i64>(keys + 8 * x) + (i64(pairScore(layer, block + x)) << 32);
    let key = max(paired, max(load<i64>(inner + 8 * x), load<i64>(inner + 8 * x - 8)) - gapKey);
    const cold = i32(load<u8>(cells + x) ^ ZERO);
    if (i32(key >> 32) <= cold || cold >= hotScore) {
      key = cold == 0 && key < i64(1) << 32 ? NO_KEY : bestKey(layer, block + x, key, cold);
    }
    store<i64>(keys + 8 * x, key);
    if (key == NO_KEY) {
      hot ^= active & -active;
      continue;
    }
    store<u8>(cells + x, ZERO);
    const score = i32(key >> 32);
    if (score < minScore || (u32(key) == u32(peak) && key < peak)) continue;
    const best = notePeak(u32(key), score, (layer << PLACE_BITS) | (block + x));
    peak = (i64(best) << 32) | u32(key);
  }
  return hot;
}

/**
 * Works out the hot cells of a layer. `words` has a bit for each 64 cells that may hold some, and the
 * result a bit for each that do.
 */
export function followLayer(layer: i32, block: i32, words: u64): u64 {
  const bits = hotOf(layer);
  const inner = hotOf(layer - 1);
  let hotWords: u64 = 0;
  // Going down lets the bits overwrite those of two layers before.
  while (words) {
    const word = 63 - i32(clz(words));
    words ^= u64(1) << word;
    const at = 8 * word;
    const own = load<u64>(inner + at);
    const below = load<u64>(inner + at - 8) | load<u64>(bits + at - 8);
    const shifted = ((own | load<u64>(bits + at)) << 1) | (below >>> 63);
    const active = own | shifted | risen(coldOf(layer) + 64 * word);
    const hot = active ? follow(layer, block, 64 * word, active) : 0;
    store<u64>(bits + at, hot);
    hotWords |= u64(hot != 0) << word;
  }
  return hotWords;
}
