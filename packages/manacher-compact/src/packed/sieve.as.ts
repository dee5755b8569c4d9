/** Strikes the centers of four words at once. See sieve.ts. */
import { earlier, firstOf, later, secondOf } from './planes.as';

/** Steps between two looks for a survivor. */
const ROUND = 4;

/** A bit for each of four words in which a center survives. `at` is the word before them. @inline */
function siftFour(at: usize, radius: i32, even: v128, odd: v128): i32 {
  let aBefore = firstOf(at);
  let bBefore = secondOf(at);
  let aAfter = firstOf(at + 16);
  let bAfter = secondOf(at + 16);
  let aLeft = firstOf(at + 8);
  let bLeft = secondOf(at + 8);
  let aRight = aLeft;
  let bRight = bLeft;
  for (let k = 1; k <= radius; k++) {
    aLeft = earlier(aBefore, aLeft, 1);
    bLeft = earlier(bBefore, bLeft, 1);
    even = v128.andnot(even, v128.or(v128.xor(aLeft, aRight), v128.xor(bLeft, bRight)));
    aRight = later(aRight, aAfter, 1);
    bRight = later(bRight, bAfter, 1);
    odd = v128.andnot(odd, v128.or(v128.xor(aLeft, aRight), v128.xor(bLeft, bRight)));
    if (k % ROUND == 0 && !v128.any_true(v128.or(even, odd))) return 0;
    aBefore = i32x4.shl(aBefore, 1);
    bBefore = i32x4.shl(bBefore, 1);
    aAfter = i32x4.shr_u(aAfter, 1);
    bAfter = i32x4.shr_u(bAfter, 1);
  }
  return i32x4.bitmask(i32x4.ne(v128.or(even, odd), i32x4.splat(0)));
}

/**
 * Writes a bit for each of some words, which is a one if a center there has this radius by two
 * interleaved planes. They start one word earlier. `even` and `odd` are all ones if such centers count.
 */
export function sift(pair: usize, words: i32, radius: i32, even: i32, odd: i32, to: usize): void {
  for (let word = 0; word < words; word += 8, pair += 64, to++) {
    const low = siftFour(pair, radius, i32x4.splat(even), i32x4.splat(odd));
    store<u8>(to, low | (siftFour(pair + 32, radius, i32x4.splat(even), i32x4.splat(odd)) << 4));
  }
}
