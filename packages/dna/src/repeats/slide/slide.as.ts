/**
 * The slide, 128 centers a step. See slide.ts.
 *
 * A *side* holds the four planes eight times over, each copy shifted by one more bit. So the 128 bits
 * from any place on are one load, at a whole byte of the right copy.
 */

/** The bytes of one plane of a copy. As in slide-vectors.ts. */
const ROW = 1808;
const COPY = 4 * ROW;
/** The mismatches of the last pairs, in a ring. */
const RING = 256;
const RECENT = memory.data(16 * RING, 16);
/** Counters of up to this top bit stay in registers. The others have the highest. */
const NARROW_TOP = 4;
const WIDE_TOP = 7;
/** A find is the left and the right place of a step's first center, and from byte 16 its survivors. */
const FIND = 32;

/** The search, as `aim` has set it. */
let leftSide: usize = 0;
let rightSide: usize = 0;
let maxMismatches = 0;
let counted = 0;
let minLoop = 0;

/**
 * Makes a side from words of interleaved planes. Its plane p gets each base b for which lane p of
 * the b-th vector at `partners` is all ones.
 */
export function fill(from: usize, words: i32, partners: usize, side: usize): void {
  for (let to = side, end = side + 4 * words; to < end; to += 4, from += 16) {
    const a = v128.and(v128.load32_splat(from), v128.load(partners));
    const c = v128.and(v128.load32_splat(from, 4), v128.load(partners, 16));
    const g = v128.and(v128.load32_splat(from, 8), v128.load(partners, 32));
    const t = v128.and(v128.load32_splat(from, 12), v128.load(partners, 48));
    const planes = v128.or(v128.or(a, c), v128.or(g, t));
    v128.store32_lane(to, planes, 0);
    v128.store32_lane(to, planes, 1, ROW);
    v128.store32_lane(to, planes, 2, 2 * ROW);
    v128.store32_lane(to, planes, 3, 3 * ROW);
  }
  for (let row = side; row < side + COPY; row += ROW) {
    for (let at = row, end = row + 4 * words; at < end; at += 16) addCopies(at);
  }
}

/** @inline */
function addCopy(at: usize, low: v128, high: v128, shift: i32): void {
  v128.store(at + shift * COPY, v128.or(i64x2.shr_u(low, shift), i64x2.shl(high, 64 - shift)));
}

/** Unrolled, since a shift by a constant is one instruction. @inline */
function addCopies(at: usize): void {
  const low = v128.load(at);
  const high = v128.load(at, 8);
  addCopy(at, low, high, 1);
  addCopy(at, low, high, 2);
  addCopy(at, low, high, 3);
  addCopy(at, low, high, 4);
  addCopy(at, low, high, 5);
  addCopy(at, low, high, 6);
  addCopy(at, low, high, 7);
}

/** The sides are given by the address that place 0 would have. A counter sees `width` pairs. */
export function aim(left: usize, right: usize, mismatches: i32, width: i32, leastLoop: i32): void {
  leftSide = left;
  rightSide = right;
  maxMismatches = mismatches;
  counted = width;
  minLoop = leastLoop;
}

/** Which of the 128 pairs from the places `left` and `right` on do not match. @inline */
function missesAt(lefts: usize, rights: usize, left: i32, right: i32): v128 {
  const l = lefts + (left & 7) * COPY + (left >> 3);
  const r = rights + (right & 7) * COPY + (right >> 3);
  const a = v128.and(v128.load(l), v128.load(r));
  const c = v128.and(v128.load(l, ROW), v128.load(r, ROW));
  const g = v128.and(v128.load(l, 2 * ROW), v128.load(r, 2 * ROW));
  const t = v128.and(v128.load(l, 3 * ROW), v128.load(r, 3 * ROW));
  return v128.not(v128.or(v128.or(a, c), v128.or(g, t)));
}

/** A bit of a number, in each of 128 counters. @inline */
function bitOf(value: i32, bit: i32): v128 {
  return i32x4.splat(-((value >> bit) & 1));
}

/** What carries on past a bit that has just been changed by `carry`. @inline */
function carryPast(bit: v128, carry: v128, down: v128): v128 {
  return v128.andnot(carry, v128.xor(bit, down));
}

/**
 * Tries `tries` pairs, outward from `left` and `right`, of this center and the 127 after it. Writes
 * finds from `out` on, and gives their end. @inline
 */
function scanCenters(left: i32, right: i32, tries: i32, out: usize, top: i32): usize {
  const lefts = leftSide;
  const rights = rightSide;
  const width = counted;
  const bias = (1 << top) - maxMismatches - 1;
  // prettier-ignore
  let bit0 = bitOf(bias, 0), bit1 = bitOf(bias, 1), bit2 = bitOf(bias, 2), bit3 = bitOf(bias, 3),
    bit4 = bitOf(bias, 4), bit5 = bitOf(bias, 5), bit6 = bitOf(bias, 6);
  let tooMany = i32x4.splat(0);
  let down = tooMany;
  // Where the pair inside the one being tried is a mismatch, or lies in the least loop.
  let open = i32x4.splat(-1);
  if (right - left - 3 >= minLoop) open = missesAt(lefts, rights, left + 1, right - 1);
  for (let k = 0, tried = 1 - width; tried < tries; k++, tried++) {
    const misses = missesAt(lefts, rights, left - k, right + k);
    v128.store(RECENT + 16 * (k & (RING - 1)), misses);
    let carry = v128.xor(misses, down);
    carry = carryPast((bit0 = v128.xor(bit0, carry)), carry, down);
    carry = carryPast((bit1 = v128.xor(bit1, carry)), carry, down);
    carry = carryPast((bit2 = v128.xor(bit2, carry)), carry, down);
    carry = carryPast((bit3 = v128.xor(bit3, carry)), carry, down);
    if (top == WIDE_TOP) {
      carry = carryPast((bit4 = v128.xor(bit4, carry)), carry, down);
      carry = carryPast((bit5 = v128.xor(bit5, carry)), carry, down);
      carry = carryPast((bit6 = v128.xor(bit6, carry)), carry, down);
    }
    tooMany = v128.xor(tooMany, carry);
    if (tried < 0) continue;
    down = v128.load(RECENT + 16 * (tried & (RING - 1)));
    const survivors = v128.andnot(open, v128.or(down, tooMany));
    open = down;
    if (!v128.any_true(survivors)) continue;
    store<i32>(out, left - tried);
    store<i32>(out, right + tried, 4);
    v128.store(out, survivors, 16);
    out += FIND;
  }
  return out;
}

/**
 * Tries every second loop from `least` up to `most`, for the right places `[from, to)`. It takes the
 * centers from the one whose first pair is at `right`, and stops at their end or when its finds pass
 * `full`. They follow one more at `out`, which has their end and the next `right`.
 */
export function scanLoops(
  least: i32,
  most: i32,
  from: i32,
  to: i32,
  right: i32,
  out: usize,
  full: usize,
): void {
  const isNarrow = max(maxMismatches + 1, counted - maxMismatches) <= 1 << NARROW_TOP;
  let end = out + FIND;
  for (; right < to && end <= full; right += 128) {
    const first = max(0, from - right - 127);
    const tries = min((most - least) >> 1, to - 1 - right) - first + 1;
    const left = right - least - 1 - first;
    if (isNarrow) end = scanCenters(left, right + first, tries, end, NARROW_TOP);
    else end = scanCenters(left, right + first, tries, end, WIDE_TOP);
  }
  store<usize>(out, end);
  store<i32>(out, right, 4);
}
