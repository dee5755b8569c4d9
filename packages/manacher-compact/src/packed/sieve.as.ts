/** Strikes the centers of four words at once. See sieve.ts. */
import { earlier, firstOf, later, secondOf } from './planes.as';

/** Steps between two looks for a survivor. */
const ROUND = 4;
/** The pairs of a first probe, which seldom leaves a survivor. */
const PROBE = 8;

/** The centers whose k-th pair differs in a plane, if the second symbol is `skip` places further. @inline */
function differ(before: v128, word: v128, after: v128, k: i32, skip: i32): v128 {
  return v128.xor(earlier(before, word, k), later(word, after, k - 1 + skip));
}

/** Those where one of the first 8 pairs does. Unrolled, since a shift by a constant is one instruction. @inline */
function probe(before: v128, word: v128, after: v128, skip: i32): v128 {
  let misses = v128.or(differ(before, word, after, 1, skip), differ(before, word, after, 2, skip));
  misses = v128.or(misses, differ(before, word, after, 3, skip));
  misses = v128.or(misses, differ(before, word, after, 4, skip));
  misses = v128.or(misses, differ(before, word, after, 5, skip));
  misses = v128.or(misses, differ(before, word, after, 6, skip));
  misses = v128.or(misses, differ(before, word, after, 7, skip));
  return v128.or(misses, differ(before, word, after, 8, skip));
}

/** The centers of one parity in four words that a probe rules out. @inline */
function probeBoth(at: usize, skip: i32): v128 {
  const first = probe(firstOf(at), firstOf(at + 8), firstOf(at + 16), skip);
  return v128.or(first, probe(secondOf(at), secondOf(at + 8), secondOf(at + 16), skip));
}

/** A bit for each of four words in which a center survives. `at` is the word before them. @inline */
function siftFour(at: usize, radius: i32, even: v128, odd: v128): i32 {
  if (radius >= PROBE) {
    if (v128.any_true(odd)) {
      even = v128.andnot(even, probeBoth(at, 0));
      odd = v128.andnot(odd, probeBoth(at, 1));
    } else even = v128.andnot(even, probeBoth(at, 0));
    if (!v128.any_true(v128.or(even, odd))) return 0;
  }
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
