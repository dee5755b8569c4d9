/** Marks one color in four words at once. See mark.ts. */
import { firstOf, secondOf } from './planes.as';

/** All ones if a color has a zero in a plane. @inline */
function flipOf(color: i32, plane: i32): v128 {
  return i32x4.splat(((color >> plane) & 1) - 1);
}

/** @inline */
function hasColor(pair: usize, third: usize, low: v128, middle: v128, high: v128): v128 {
  const lower = v128.and(v128.xor(firstOf(pair), low), v128.xor(secondOf(pair), middle));
  return v128.and(lower, v128.xor(v128.load(third), high));
}

/** Writes `words` words with a one for each place that has a color, from bit `shift` of the planes on. */
export function mark(
  pair: usize,
  third: usize,
  words: i32,
  shift: i32,
  color: i32,
  to: usize,
): void {
  const low = flipOf(color, 0);
  const middle = flipOf(color, 1);
  const high = flipOf(color, 2);
  for (let word = 0; word < words; word += 4, pair += 32, third += 16, to += 16) {
    const own = i32x4.shr_u(hasColor(pair, third, low, middle, high), shift);
    const next = i32x4.shl(hasColor(pair + 8, third + 4, low, middle, high), 1);
    v128.store(to, v128.or(own, i32x4.shl(next, 31 - shift)));
  }
}
