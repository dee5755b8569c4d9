/**
 * Measures the short radii of four words at once. See short-radii.ts.
 *
 * A word's radii are kept as six words of *digits*: the ones, twos and fours at its even centers, and
 * then at its odd ones. Each of the six has a vector to itself, for a group of four words.
 */
import { earlier, firstOf, later, secondOf } from './planes.as';

const PARITY_BYTES = 3 * 16;
const GROUP_BYTES = 2 * PARITY_BYTES;

/** For each of the 7 steps, the even and then the odd centers whose pair differs there. */
const MISSES = memory.data(7 * 32, 16);

/** Marks where the k-th pairs differ in a plane. The first plane clears older marks. @inline */
function step(before: v128, word: v128, after: v128, k: i32, isFirst: bool): void {
  const left = earlier(before, word, k);
  const even = v128.xor(left, later(word, after, k - 1));
  const odd = v128.xor(left, later(word, after, k));
  const at = MISSES + 32 * (k - 1);
  v128.store(at, isFirst ? even : v128.or(even, v128.load(at)));
  v128.store(at, isFirst ? odd : v128.or(odd, v128.load(at, 16)), 16);
}

/** Unrolled, since a shift by a constant is one instruction. @inline */
function slide(before: v128, word: v128, after: v128, isFirst: bool): void {
  step(before, word, after, 1, isFirst);
  step(before, word, after, 2, isFirst);
  step(before, word, after, 3, isFirst);
  step(before, word, after, 4, isFirst);
  step(before, word, after, 5, isFirst);
  step(before, word, after, 6, isFirst);
  step(before, word, after, 7, isFirst);
}

/** Writes the digits of one parity. A digit flips at each step that is a multiple of its value. @inline */
function countSteps(misses: usize, digits: usize): void {
  const one = v128.not(v128.load(misses));
  const two = v128.andnot(one, v128.load(misses, 32));
  const three = v128.andnot(two, v128.load(misses, 64));
  const four = v128.andnot(three, v128.load(misses, 96));
  const five = v128.andnot(four, v128.load(misses, 128));
  const six = v128.andnot(five, v128.load(misses, 160));
  const seven = v128.andnot(six, v128.load(misses, 192));
  const twos = v128.xor(v128.xor(two, four), six);
  v128.store(digits, v128.xor(v128.xor(v128.xor(one, three), v128.xor(five, seven)), twos));
  v128.store(digits, twos, 16);
  v128.store(digits, four, 32);
}

/** Writes the digits of a group. Its planes start one word before it. @inline */
function measureGroup(pair: usize, third: usize, digits: usize): void {
  slide(firstOf(pair), firstOf(pair + 8), firstOf(pair + 16), true);
  slide(secondOf(pair), secondOf(pair + 8), secondOf(pair + 16), false);
  const before = v128.load(third);
  const after = v128.load(third, 8);
  if (v128.any_true(v128.or(before, after))) slide(before, v128.load(third, 4), after, false);
  countSteps(MISSES, digits);
  countSteps(MISSES + 16, digits + PARITY_BYTES);
}

/** @inline */
function digitsOf(digits: usize, word: i32): usize {
  return digits + (word >> 2) * GROUP_BYTES + (word & 3) * 4;
}

/** Writes the deep centers of one parity, and gives the sum of its radii. @inline */
function sumUp(digits: usize, deep: usize): i32 {
  const ones = load<i32>(digits);
  const twos = load<i32>(digits, 16);
  const fours = load<i32>(digits, 32);
  store<i32>(deep, ones & twos & fours);
  return popcnt(ones) + 2 * popcnt(twos) + 4 * popcnt(fours);
}

/**
 * Measures the centers of some words, whose planes start one word before them and end one after.
 * Writes their digits, and each one's even and then odd deep centers. Gives the sum of the radii.
 */
export function measure(pair: usize, third: usize, words: i32, digits: usize, deep: usize): i32 {
  for (let word = 0; word < words; word += 4) {
    measureGroup(pair + 8 * word, third + 4 * word, digitsOf(digits, word));
  }
  let sum = 0;
  for (let word = 0; word < words; word++, deep += 8) {
    const at = digitsOf(digits, word);
    sum += sumUp(at, deep) + sumUp(at + PARITY_BYTES, deep + 4);
  }
  return sum;
}

/** One digit of a word: the four bytes of its even centers, then those of its odd ones. @inline */
function bothParities(digit: usize): v128 {
  return v128.load32_lane(digit + PARITY_BYTES, v128.load32_zero(digit), 1);
}

/** For each of 16 centers -1 if its digit is set, given the byte and the bit that hold it. @inline */
function isSet(digit: v128, bytes: v128, bits: v128): v128 {
  return i8x16.eq(v128.and(i8x16.swizzle(digit, bytes), bits), bits);
}

/** Writes a byte for each radius of the words that were measured. */
export function spell(digits: usize, words: i32, radii: usize): void {
  const bits = i8x16(1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, -128, -128);
  const firstBytes = i8x16(0, 4, 0, 4, 0, 4, 0, 4, 0, 4, 0, 4, 0, 4, 0, 4);
  const step = i8x16.splat(1);
  for (let word = 0; word < words; word++) {
    const at = digitsOf(digits, word);
    const ones = bothParities(at);
    const twos = bothParities(at + 16);
    const fours = bothParities(at + 32);
    for (let i = 0, bytes = firstBytes; i < 4; i++, radii += 16, bytes = i8x16.add(bytes, step)) {
      let sum = isSet(fours, bytes, bits);
      sum = i8x16.add(i8x16.add(sum, sum), isSet(twos, bytes, bits));
      sum = i8x16.add(i8x16.add(sum, sum), isSet(ones, bytes, bits));
      v128.store(radii, i8x16.neg(sum));
    }
  }
}
