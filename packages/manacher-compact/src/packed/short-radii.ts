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
import { isPlain, strideOf, windowOf, type PlanesData } from './planes';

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

/**
 * Takes one digit at four even centers and, above those, at the four odd ones. Gives it for the first
 * four of the eight centers at the bottom of a byte each, and for the others half a byte higher.
 */
function tabulateSpread(): Int32Array {
  const bytes = Uint8Array.from({ length: 4 * 256 }, (_, i) => {
    const digits = i >>> 2;
    const bit = ((i & 3) >>> 1) + 4 * (i & 1);
    return ((digits >>> bit) & 1) | (((digits >>> (bit + 2)) & 1) << 4);
  });
  return new Int32Array(bytes.buffer);
}

const SPREAD = /* @__PURE__ */ tabulateSpread();
const LOW_NIBBLES = 0x0f0f0f0f;

/** The most centers that a scan measures at a time. */
export const STRETCH = 4096;
/** The radii that `writeShortRadii` has written, and the same bytes in fours. */
export const SHORT_RADII = /* @__PURE__ */ new Uint8Array(STRETCH);
const QUADS = /* @__PURE__ */ new Int32Array(SHORT_RADII.buffer);

/** A digit of every other four symbols, with those of the even and the odd centers in one byte. */
function paired(digit: number, shift: number): number {
  const even = (DIGITS[2 * digit] >>> shift) & LOW_NIBBLES;
  return even | (((DIGITS[2 * digit + 1] >>> shift) & LOW_NIBBLES) << 4);
}

/** Writes the 64 radii from `SHORT_RADII[at]` on, eight at a time. */
export function writeShortRadii(at: number): void {
  for (let shift = 0; shift < 8; shift += 4) {
    let ones = paired(0, shift);
    let twos = paired(1, shift);
    let fours = paired(2, shift);
    for (let i = 2 * shift; i < WORD_CENTERS; i += 16, ones >>= 8, twos >>= 8, fours >>= 8) {
      const radii = SPREAD[ones & 0xff] | (SPREAD[twos & 0xff] << 1) | (SPREAD[fours & 0xff] << 2);
      // The mask lets V8 drop its bounds checks.
      const quad = ((at + i) & (STRETCH - 8)) >>> 2;
      QUADS[quad] = radii & LOW_NIBBLES;
      QUADS[quad + 1] = (radii >>> 4) & LOW_NIBBLES;
    }
  }
}
