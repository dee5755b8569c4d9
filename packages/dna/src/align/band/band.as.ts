/**
 * Works out the rows of an `Extension` that fit one slab, four cells to a vector.
 *
 * Rows and columns count from the slab's first cell, and scores from the best one before it. The live
 * cells of a row lie together in `CELLS`, and its entry in `ROWS` tells where.
 */

export const SLAB_ROWS = 1 << 11;
/** Only gaps that cost next to nothing make a band this wide, and it is cut off here. */
export const SLAB_COLUMNS = 1 << 14;
export const SLAB_CELLS = 1 << 18;
/** A row ends with a vector of dead cells. */
const PADDING = 4;

/** For each base of the backward arm, what it gains over a mismatch with A, C, G and T. */
export const PROFILES: usize = 1024;
/** The bases of the slab, in the order of the sequence. The backward arm's end at `FORWARD`. */
export const FORWARD: usize = PROFILES + 5 * 16 + SLAB_ROWS;
/** For each row, the index in `CELLS` of its column 0, and its first and last live columns. */
export const ROWS: usize = FORWARD + SLAB_COLUMNS + 16;
export const CELLS: usize = ROWS + 16 * (SLAB_ROWS + 1);
export const END: usize = CELLS + 4 * (SLAB_CELLS + 2 * (SLAB_COLUMNS + 2 * PADDING));

export const DEAD = -(1 << 30);

/** The best score of the slab, and the first row that has it. */
export let best = 0;
export let bestRow = 0;

let mismatch = 0;
let gap = 0;

export function setPenalties(newMismatch: i32, newGap: i32): void {
  mismatch = newMismatch;
  gap = newGap;
}

/** What the four bases from an address on gain with a base. An unknown one picks zeros. @inline */
function gains(profile: v128, bases: usize): v128 {
  const words = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(bases)));
  const bytes = i32x4.add(i32x4.mul(words, i32x4.splat(0x04040404)), i32x4.splat(0x03020100));
  return i8x16.swizzle(profile, bytes);
}

/** Works out `count` cells from those above them, and gives the highest if it is above 0. @inline */
function fillRow(cells: usize, above: usize, bases: usize, count: i32, profile: v128): i32 {
  const dead = i32x4.splat(DEAD);
  const mismatches = i32x4.splat(mismatch);
  const gaps = i32x4.splat(gap);
  const twoGaps = i32x4.add(gaps, gaps);
  const ramp = i32x4(gap, 2 * gap, 3 * gap, 4 * gap);
  let left = dead;
  let most = dead;
  let lanesLeft = i32x4(count, count - 1, count - 2, count - 3);
  for (let at = 0; at < count; at += 4) {
    const diagonal = i32x4.sub(v128.load(above + 4 * at - 4), mismatches);
    const paired = i32x4.add(diagonal, gains(profile, bases + at));
    let row = i32x4.max_s(paired, i32x4.sub(v128.load(above + 4 * at), gaps));
    row = i32x4.max_s(row, i32x4.sub(i32x4.shuffle(row, row, 0, 0, 1, 2), gaps));
    row = i32x4.max_s(row, i32x4.sub(i32x4.shuffle(row, row, 0, 1, 0, 1), twoGaps));
    row = i32x4.max_s(row, i32x4.sub(left, ramp));
    left = i32x4.shuffle(row, row, 3, 3, 3, 3);
    v128.store(cells + 4 * at, row);
    most = i32x4.max_s(most, v128.and(row, i32x4.gt_s(lanesLeft, i32x4.splat(0))));
    lanesLeft = i32x4.sub(lanesLeft, i32x4.splat(4));
  }
  most = i32x4.max_s(most, i32x4.shuffle(most, most, 2, 3, 0, 1));
  return max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1));
}

/** @inline */
function cellAt(index: i32): i32 {
  return load<i32>(CELLS + 4 * index);
}

/** Notes where a row is, and puts dead cells on both sides of it. */
export function closeRow(row: i32, offset: i32, low: i32, high: i32): void {
  v128.store(ROWS + 16 * row, i32x4(offset, low, high, 0));
  store<i32>(CELLS + 4 * (offset + low - 1), DEAD);
  v128.store(CELLS + 4 * (offset + high + 1), i32x4.splat(DEAD));
}

/**
 * Works out the rows after row 0, up to `rows`, within `columns` and `total` rows and columns together.
 * Gives the last of them if it has live cells, as when the slab is full, or else -1.
 */
export function fillSlab(rows: i32, columns: i32, total: i32, floor: i32, drop: i32): i32 {
  let offset = load<i32>(ROWS);
  let low = load<i32>(ROWS, 4);
  let high = load<i32>(ROWS, 8);
  best = 0;
  let row = 0;
  while (row < rows && offset + high < SLAB_CELLS) {
    const limit = min(columns, total - ++row);
    if (low > limit) return -1;
    const above = CELLS + 4 * (offset + low);
    offset += high + PADDING + 2 - low;
    high = min(high + 1, limit);
    const profile = v128.load(PROFILES + 16 * load<u8>(FORWARD - row));
    const most = fillRow(
      CELLS + 4 * (offset + low),
      above,
      FORWARD + low - 1,
      high + 1 - low,
      profile,
    );
    const isBest = most > best;
    best = max(best, most);
    const least = max(floor, best - drop);
    while (low <= high && cellAt(offset + low) <= least) low++;
    if (low > high) return -1;
    for (; high < limit && cellAt(offset + high) - gap > least; high++)
      store<i32>(CELLS + 4 * (offset + high + 1), cellAt(offset + high) - gap);
    while (cellAt(offset + high) <= least) high--;
    closeRow(row, offset, low, high);
    if (isBest) bestRow = row;
  }
  return row;
}
