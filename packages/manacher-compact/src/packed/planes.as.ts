/** Reads four words of a plane at once. */

/** Four words of the first of two interleaved planes. @inline */
export function firstOf(pair: usize): v128 {
  return v128.shuffle<i32>(v128.load(pair), v128.load(pair, 16), 0, 2, 4, 6);
}

/** And of the second. @inline */
export function secondOf(pair: usize): v128 {
  return v128.shuffle<i32>(v128.load(pair), v128.load(pair, 16), 1, 3, 5, 7);
}

/** For each bit of a word, the one `k` places before it, for a k from 1 to 31. @inline */
export function earlier(before: v128, word: v128, k: i32): v128 {
  return v128.or(i32x4.shl(word, k), i32x4.shr_u(before, 32 - k));
}

/** And the one `k` places after it, for a k from 0 to 31. @inline */
export function later(word: v128, after: v128, k: i32): v128 {
  return k == 0 ? word : v128.or(i32x4.shr_u(word, k), i32x4.shl(after, 32 - k));
}
