/**
 * The memory and the scores that the parts of the sweep share.
 *
 * A *cell* is a pair of places i < j, and its *layer* is j − i. The table is swept in blocks of
 * `BLOCK` values of j, a layer at a time. A cell depends on the two layers before it, at its own j and
 * at j − 1, so a block needs only the last column of the block before.
 */

export const BLOCK = 4096;
/** A place and a layer are packed as `layer << PLACE_BITS | place`. */
export const PLACE_BITS = 20;
export const PLACE_MASK = (1 << PLACE_BITS) - 1;
export const LAYERS = 1 << (32 - PLACE_BITS);
/** The most places of one sweep. */
export const PLACES = 1 << 18;
/** A cache line. Each array has this much room on both sides. */
export const MARGIN = 64;

/** Memory starts with the compiler's own constants. */
const START: usize = 1024;
/** The score of a pair at the difference of its two codes: as 16 words, and clamped as 16 bytes. */
export const SCORES: usize = START;
export const BYTE_SCORES: usize = SCORES + 4 * 16;
export const BYTE_GAP: usize = BYTE_SCORES + 16;

/** Two layers of cold cells, a byte each. A layer overwrites the one two before it. */
export const COLD: usize = BYTE_SCORES + 2 * MARGIN;
export const COLD_SIZE: usize = BLOCK + BLOCK / 2;
/** For the same two layers, a bit for each hot cell, and its key. */
export const HOT: usize = COLD + 2 * COLD_SIZE;
export const HOT_SIZE: usize = BLOCK / 8 + 2 * MARGIN;
export const KEYS: usize = HOT + 2 * HOT_SIZE;
export const KEYS_SIZE: usize = 8 * (BLOCK + LAYERS / 2) + 2 * MARGIN;
/** The last column of the block before: the cold cell and the key of each layer. */
export const LAST_COLD: usize = KEYS + 2 * KEYS_SIZE;
export const LAST_KEYS: usize = LAST_COLD + LAYERS;
/** Three layers of a trace. */
export const TRACE: usize = LAST_KEYS + 8 * LAYERS + MARGIN;
export const TRACE_SIZE: usize = 4 * LAYERS + 2 * MARGIN;
/** The code of each place as a base of a left arm, and of a right arm. */
export const LEFT: usize = TRACE + 3 * TRACE_SIZE + LAYERS;
export const RIGHT: usize = LEFT + PLACES + 2 * MARGIN;
/** For each place, the latest island whose innermost pair ends there. */
export const HEADS: usize = RIGHT + PLACES + MARGIN;
/** The islands fill the rest of the memory, which grows. */
export const ISLANDS: usize = HEADS + 4 * PLACES;

export let gap = 0;
export let minScore = 0;
/** A cell that reaches this score turns hot. Below it, a byte is exact. */
export let hotScore = 0;
export let hasWobble = false;

export function setScores(newGap: i32, newMinScore: i32, newHotScore: i32, wobbles: bool): void {
  store<u8>(BYTE_GAP, min(newGap, i8.MAX_VALUE));
  hasWobble = wobbles;
  gap = newGap;
  minScore = newMinScore;
  hotScore = newHotScore;
}

/** A cold cell is its score less 128, so that a signed sum stops at the score 0 by itself. */
export const ZERO: u8 = 0x80;

/** @inline */
export function codeOf(layer: i32, place: i32): usize {
  return (load<u8>(place - layer + LEFT) - load<u8>(place + RIGHT)) & 15;
}

/** @inline */
export function pairScore(layer: i32, place: i32): i32 {
  return load<i32>(codeOf(layer, place) << 2, SCORES);
}
