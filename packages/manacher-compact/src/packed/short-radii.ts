/**
 * The radii at the 64 centers of a word of the planes, all at once, up to `SHORT`.
 *
 * Slide each plane left and right by k, and the XOR has a one for each center whose k-th pair
 * differs. A center counts the steps that it survives, in three words that hold one binary digit of
 * each count. For the even centers of `xabbay`, with one before each symbol:
 *
 *     symbols     x a b b a y
 *     after 1     0 0 0 1 0 0
 *     after 2     0 0 0 1 0 0
 *     after 3     0 0 0 0 0 0     so the twos are 000100, and the ones and fours are zero
 *
 * No branch depends on the text. The zeros beyond the text count as symbols, so a radius may pass
 * its end.
 */
import { popcount2 } from '@pal/helpers';
import { isPlain, nibblesOf, strideOf, windowOf, type PlanesData } from './planes';

/** The most that three digits can count. In random DNA one word in 256 has a center that gets there. */
export const SHORT = 7;
/** The centers of a word: an even one before each symbol, and an odd one on it. */
export const WORD_CENTERS = 64;

/** For each step, the even and then the odd centers that have survived it. */
const SURVIVORS = /* @__PURE__ */ new Int32Array(2 * SHORT);
/** The same by the planes in `words`, kept while the others are slid. */
const LOWER_SURVIVORS = /* @__PURE__ */ new Int32Array(2 * SHORT);
/** The ones, twos and fours of the radii of the word last measured: each even, and then odd. */
const DIGITS = /* @__PURE__ */ new Int32Array(6);

/** Fills `SURVIVORS` by two planes, a and b, each given as a word and its two neighbors. */
function slide(
  aBefore: number,
  a: number,
  aAfter: number,
  bBefore: number,
  b: number,
  bAfter: number,
): void {
  let even = -1;
  let odd = -1;
  let aRight = a;
  let bRight = b;
  for (let k = 1; k <= SHORT; k++) {
    const aLeft = (a << k) | (aBefore >>> -k);
    const bLeft = (b << k) | (bBefore >>> -k);
    SURVIVORS[2 * k - 2] = even &= ~((aLeft ^ aRight) | (bLeft ^ bRight));
    aRight = (a >>> k) | (aAfter << -k);
    bRight = (b >>> k) | (bAfter << -k);
    SURVIVORS[2 * k - 1] = odd &= ~((aLeft ^ aRight) | (bLeft ^ bRight));
  }
}

function countSteps(parity: number): void {
  const fours = SURVIVORS[parity + 6];
  const twos = SURVIVORS[parity + 2] ^ fours ^ SURVIVORS[parity + 10];
  const odds =
    SURVIVORS[parity] ^ SURVIVORS[parity + 4] ^ SURVIVORS[parity + 8] ^ SURVIVORS[parity + 12];
  // A digit flips at each step that is a multiple of its value.
  DIGITS[parity] = twos ^ odds;
  DIGITS[parity + 2] = twos;
  DIGITS[parity + 4] = fours;
}

/** Measures the centers from `64 * word` on. The functions below then read the result. */
export function measureWord(planes: PlanesData, word: number): void {
  const { words } = planes;
  const stride = strideOf(planes);
  const a = Math.imul(word, stride);
  const b = a + stride - 1;
  // prettier-ignore
  slide(
    words[a] | 0, words[a + stride] | 0, words[a + 2 * stride] | 0,
    words[b] | 0, words[b + stride] | 0, words[b + 2 * stride] | 0,
  );
  if (!isPlain(planes, word)) slideUpper(planes, word);
  countSteps(0);
  countSteps(1);
}

function slideUpper(planes: PlanesData, word: number): void {
  const at = (plane: number, w: number): number => windowOf(planes, plane, word + w, 0);
  for (let i = 0; i < 2 * SHORT; i++) LOWER_SURVIVORS[i] = SURVIVORS[i];
  slide(at(1, 0), at(1, 1), at(1, 2), at(2, 0), at(2, 1), at(2, 2));
  for (let i = 0; i < 2 * SHORT; i++) SURVIVORS[i] &= LOWER_SURVIVORS[i];
}

/** The centers of one parity whose radius is `SHORT` or more. */
export function deepCenters(parity: number): number {
  return DIGITS[parity] & DIGITS[parity + 2] & DIGITS[parity + 4];
}

/** The sum of the radii at the even and the odd centers in two masks. */
export function sumShortRadii(even: number, odd: number): number {
  const ones = popcount2(DIGITS[0] & even, DIGITS[1] & odd);
  const twos = popcount2(DIGITS[2] & even, DIGITS[3] & odd);
  const fours = popcount2(DIGITS[4] & even, DIGITS[5] & odd);
  return ones + 2 * twos + 4 * fours;
}

/** Writes the 64 radii from `out[at]` on. */
export function writeShortRadii(out: Uint32Array, at: number): void {
  for (let shift = 0; shift < 32; shift += 8) {
    let even = nibblesOf(DIGITS[0] >> shift, DIGITS[2] >> shift, DIGITS[4] >> shift);
    let odd = nibblesOf(DIGITS[1] >> shift, DIGITS[3] >> shift, DIGITS[5] >> shift);
    for (const end = at + 16; at < end; at += 4, even >>= 8, odd >>= 8) {
      out[at] = even & SHORT;
      out[at + 1] = odd & SHORT;
      out[at + 2] = (even >> 4) & SHORT;
      out[at + 3] = (odd >> 4) & SHORT;
    }
  }
}
