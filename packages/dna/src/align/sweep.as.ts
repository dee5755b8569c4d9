/**
 * The whole table of a stretch of bases, exactly. Nearly all cells are *cold*: their best alignment
 * has stayed below `hotScore`, so 16 of them go in a vector. The few *hot* ones are followed one by
 * one, with the innermost pair that they come from.
 */
import { coldOf, followLayer, hotOf, keysOf, NO_KEY, NO_KEY_BYTE } from './hot.as';
import { BLOCK, BYTE_SCORES, gap, hotScore, LAST_COLD, LAST_KEYS, LEFT } from './table.as';
import { MARGIN, RIGHT, ZERO } from './table.as';

export { clearIslands, islandsEnd } from './islands.as';
export { BLOCK, BYTE_SCORES, ISLANDS, LEFT, MARGIN, PLACE_BITS, PLACES } from './table.as';
export { RIGHT, SCORES, setScores } from './table.as';

/** Works out 16 cold cells, and gives them. @inline */
function sixteen(
  cells: usize,
  inner: usize,
  left: usize,
  right: usize,
  scores: v128,
  gaps: v128,
): v128 {
  const pairs = i8x16.swizzle(scores, i8x16.add(v128.load(left), v128.load(right)));
  const paired = i8x16.add_sat_s(v128.load(cells), pairs);
  const gapped = i8x16.sub_sat_s(i8x16.max_s(v128.load(inner), v128.load(inner, 1)), gaps);
  const best = i8x16.max_s(paired, gapped);
  v128.store(cells, best, 1);
  return best;
}

/** Works out the cold cells of a layer, and tells whether one has reached `hotScore`. @inline */
function sweepLayer(layer: i32, block: i32, width: i32): bool {
  const scores = v128.load(BYTE_SCORES);
  const gaps = i8x16.splat(i8(min(gap, i8.MAX_VALUE)));
  const first = coldOf(layer) - 1;
  let cells = first + width;
  let inner = coldOf(layer - 1) - 1 + width;
  let left = LEFT + block - layer + width;
  let right = RIGHT + block + width;
  let most = i8x16.splat(ZERO);
  // Going down lets the cells overwrite those of two layers before.
  while (cells > first) {
    cells -= 64;
    inner -= 64;
    left -= 64;
    right -= 64;
    const a = sixteen(cells + 48, inner + 48, left + 48, right + 48, scores, gaps);
    const b = sixteen(cells + 32, inner + 32, left + 32, right + 32, scores, gaps);
    const c = sixteen(cells + 16, inner + 16, left + 16, right + 16, scores, gaps);
    const d = sixteen(cells, inner, left, right, scores, gaps);
    most = i8x16.max_s(most, i8x16.max_s(i8x16.max_s(a, b), i8x16.max_s(c, d)));
  }
  return v128.any_true(i8x16.gt_s(most, i8x16.splat(i8(hotScore - 1 - ZERO))));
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
