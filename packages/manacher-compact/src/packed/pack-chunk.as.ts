/** Turns bytes into the bit planes of their colors. See pack-chunk.ts. */

/** The colors that have a one in each plane, as sets. */
const LOW: i8 = <i8>0b10101010;
const MIDDLE: i8 = <i8>0b11001100;
const HIGH: i8 = <i8>0b11110000;

/** The color of each of 16 bytes as a set of one, or the empty set. @inline */
function colorsOf(bytes: v128, byLow: v128, byHigh: v128): v128 {
  const low = i8x16.swizzle(byLow, v128.and(bytes, i8x16.splat(15)));
  return v128.and(low, i8x16.swizzle(byHigh, v128.and(i16x8.shr_u(bytes, 4), i8x16.splat(15))));
}

/** A bit for each of 32 colors that is in a set. @inline */
function among(first: v128, second: v128, set: i8): i32 {
  const none = i8x16.splat(0);
  const low = i8x16.bitmask(i8x16.eq(v128.and(first, i8x16.splat(set)), none));
  const high = i8x16.bitmask(i8x16.eq(v128.and(second, i8x16.splat(set)), none));
  return ~(low | (high << 16));
}

/**
 * Packs `words` times 32 bytes. Two tables of 16 bytes give the colors whose byte has each low nibble,
 * and each high one. Gives -1 if a byte has no color, or else whether the third plane has a one.
 */
export function pack(from: usize, words: i32, tables: usize, pair: usize, third: usize): i32 {
  const byLow = v128.load(tables);
  const byHigh = v128.load(tables, 16);
  let least = i8x16.splat(-1);
  let highs = 0;
  // V8 takes the constants out of a loop only if it tests at its end.
  do {
    const first = colorsOf(v128.load(from), byLow, byHigh);
    const second = colorsOf(v128.load(from, 16), byLow, byHigh);
    least = i8x16.min_u(least, i8x16.min_u(first, second));
    const high = among(first, second, HIGH);
    store<i32>(pair, among(first, second, LOW));
    store<i32>(pair, among(first, second, MIDDLE), 4);
    store<i32>(third, high);
    highs |= high;
    from += 32;
    pair += 8;
    third += 4;
  } while (--words > 0);
  return i8x16.all_true(least) ? i32(highs != 0) : -1;
}
