/** Turns letters into symbols, 16 at a time. See encode.ts. */

const CASE_BIT: i8 = 0x20;
/** The odd bytes of a vector. */
const ODD: i16 = <i16>0xff00;

/**
 * Writes the symbols of `count` letters, the first of which is at an even place. The bases and N all
 * differ in their low four bits, which index three tables of 16 bytes: that letter in lower case, its
 * symbol at an even place, and at an odd one. Lists the places of all other letters as 16-bit
 * numbers, and gives how many there are. It may list some past the end.
 */
export function encode(from: usize, count: usize, to: usize, tables: usize, list: usize): i32 {
  const known = v128.load(tables);
  const atEven = v128.load(tables, 16);
  const atOdd = v128.load(tables, 32);
  let listed = 0;
  let at: usize = 0;
  // V8 takes the constants out of a loop only if it tests at its end.
  do {
    const letters = v128.or(v128.load(from + at), i8x16.splat(CASE_BIT));
    const slots = v128.and(letters, i8x16.splat(15));
    const even = i8x16.swizzle(atEven, slots);
    v128.store(to + at, v128.bitselect(i8x16.swizzle(atOdd, slots), even, i16x8.splat(ODD)));
    let others = i8x16.bitmask(i8x16.eq(i8x16.swizzle(known, slots), letters)) ^ 0xffff;
    for (; others != 0; others &= others - 1) store<u16>(list + 2 * listed++, at + ctz(others));
  } while ((at += 16) < count);
  return listed;
}
