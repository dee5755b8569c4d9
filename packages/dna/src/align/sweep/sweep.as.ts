/**
 * The whole table of a stretch of bases, exactly. Nearly all cells are *cold*: their best alignment
 * has stayed below `hotScore`, so 16 of them go in a vector. The few *hot* ones are followed one by
 * one, with the innermost pair that they come from.
 */
import { coldOf, followLayer, hotOf, keysOf, NO_KEY, NO_KEY_BYTE } from './hot.as';
import {
  BLOCK,
  BYTE_GAP,
  BYTE_SCORES,
  hasWobble,
  hotScore,
  LAST_COLD,
  LAST_KEYS,
  LEFT,
} from './table.as';
import { MARGIN, RIGHT, ZERO } from './table.as';

export { clearIslands, islandsEnd } from './islands.as';
export { BLOCK, BYTE_SCORES, ISLANDS, LEFT, MARGIN, PLACE_BITS, PLACES } from './table.as';
export { RIGHT, SCORES, setScores } from './table.as';

/** What 16 pairs score. Without wobble a comparison tells, which is quicker than a lookup. @inline */
function pairsOf(left: v128, right: v128, wobbles: bool, scores: v128, misses: v128): v128 {
  if (wobbles) return i8x16.swizzle(scores, i8x16.sub(left, right));
  return v128.xor(v128.and(i8x16.eq(left, right), scores), misses);
}

/** 16 cold cells, from those two layers before and the better of their neighbors. @inline */
function cellsOf(before: v128, pairs: v128, inner: v128, above: v128, gaps: v128): v128 {
  const next = i8x16.shuffle(inner, above, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  return i8x16.max_s(
    i8x16.add_sat_s(before, pairs),
    i8x16.sub_sat_s(i8x16.max_s(inner, next), gaps),
  );
}

/** Works out the cold cells of a layer, and tells whether one has reached `hotScore`. @inline */
function sweepCells(layer: i32, block: i32, width: i32, wobbles: bool): bool {
  const misses = v128.load8_splat(BYTE_SCORES, 1);
  const scores = wobbles ? v128.load(BYTE_SCORES) : v128.xor(v128.load8_splat(BYTE_SCORES), misses);
  const gaps = v128.load8_splat(BYTE_GAP);
  const first = coldOf(layer) - 1;
  let cells = first + width;
  let inner = coldOf(layer - 1) - 1 + width;
  let left = LEFT + block - layer + width;
  let right = RIGHT + block + width;
  let most = i8x16.splat(ZERO);
  let above = v128.load(inner);
  // Going down lets the cells overwrite those of two layers before.
  while (cells > first) {
    cells -= 64;
    inner -= 64;
    left -= 64;
    right -= 64;
    const innerA = v128.load(inner, 48);
    const pairsA = pairsOf(v128.load(left, 48), v128.load(right, 48), wobbles, scores, misses);
    const a = cellsOf(v128.load(cells, 48), pairsA, innerA, above, gaps);
    v128.store(cells, a, 49);
    const innerB = v128.load(inner, 32);
    const pairsB = pairsOf(v128.load(left, 32), v128.load(right, 32), wobbles, scores, misses);
    const b = cellsOf(v128.load(cells, 32), pairsB, innerB, innerA, gaps);
    v128.store(cells, b, 33);
    const innerC = v128.load(inner, 16);
    const pairsC = pairsOf(v128.load(left, 16), v128.load(right, 16), wobbles, scores, misses);
    const c = cellsOf(v128.load(cells, 16), pairsC, innerC, innerB, gaps);
    v128.store(cells, c, 17);
    const innerD = v128.load(inner, 0);
    const pairsD = pairsOf(v128.load(left, 0), v128.load(right, 0), wobbles, scores, misses);
    const d = cellsOf(v128.load(cells, 0), pairsD, innerD, innerC, gaps);
    v128.store(cells, d, 1);
    above = innerD;
    most = i8x16.max_s(most, i8x16.max_s(i8x16.max_s(a, b), i8x16.max_s(c, d)));
  }
  return v128.any_true(i8x16.gt_s(most, i8x16.splat(i8(hotScore - 1 - ZERO))));
}

function sweepLayer(layer: i32, block: i32, width: i32): bool {
  if (hasWobble) return sweepCells(layer, block, width, true);
  return sweepCells(layer, block, width, false);
}

/**
 * Keeps a layer's last column for the next block, and puts that of the block before in front of it.
 * Tells whether that one is hot. @inline
 */
function passColumn(layer: i32, block: i32, width: i32): bool {
  const cells = coldOf(layer);
  const keys = keysOf(layer);
  const key = block > 0 ? load<i64>(LAST_KEYS + 8 * layer) : NO_KEY;
  store<u8>(cells - 1, block > 0 ? load<u8>(LAST_COLD + layer) : ZERO);
  store<i64>(keys - 8, key);
  store<u64>(hotOf(layer) - 8, u64(key != NO_KEY) << 63);
  store<u8>(LAST_COLD + layer, load<u8>(cells + width - 1));
  store<i64>(LAST_KEYS + 8 * layer, load<i64>(keys + 8 * (width - 1)));
  return key != NO_KEY;
}

function clearLayer(layer: i32, width: i32): void {
  memory.fill(coldOf(layer) - 1, ZERO, width + 1);
  memory.fill(hotOf(layer) - 8, 0, width / 8 + 8);
  memory.fill(keysOf(layer) - 8, NO_KEY_BYTE, 8 * (width + 1));
}

/**
 * Sweeps the layers from `first` to `last` for the `count` places from `block` on. Blocks come in
 * order, and all but the last have `BLOCK` places.
 */
export function sweepBlock(block: i32, count: i32, first: i32, last: i32): void {
  const width = (min(count, BLOCK) + MARGIN - 1) & -MARGIN;
  const allWords = ~u64(0) >>> (64 - width / 64);
  clearLayer(first - 2, width);
  clearLayer(first - 1, width);
  let inner: u64 = 0;
  let before: u64 = 0;
  for (let layer = first; layer <= last; layer++) {
    const near = inner | before;
    const words = sweepLayer(layer, block, width) ? allWords : (near | (near << 1)) & allWords;
    before = inner;
    inner = words ? followLayer(layer, block, words) : 0;
    inner |= u64(passColumn(layer, block, width));
  }
}
