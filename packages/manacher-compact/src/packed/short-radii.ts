/**
 * The radii at the centers of a stretch of the planes, up to `SHORT`.
 *
 * Slide the text left and right by k, and the two agree at each center whose k-th pair matches. A
 * center's radius is the number of steps that it survives. For the even centers of `xabbay`, with one
 * before each symbol:
 *
 *     symbols     x a b b a y
 *     after 1     0 0 0 1 0 0
 *     after 2     0 0 0 1 0 0
 *     after 3     0 0 0 0 0 0     so the radii are 0 0 0 2 0 0
 *
 * The zeros beyond the text count as symbols, so a radius may pass its end.
 */
import { lowestOne } from '@pal/helpers';
import { BYTES, DIGITS, kernel, loadPair, loadThird, NOTES, PAIR, THIRD } from './kernel';
import { windowOf, type PlanesData } from './planes';

/** A center with this radius or more is *deep*. In random DNA one word in 256 has one. */
export const SHORT = 7;
/** The centers of a word: an even one before each symbol, and an odd one on it. */
export const WORD_CENTERS = 64;
/** The most centers that are measured at a time. */
export const STRETCH = 1 << 14;
/** Fewer words do not repay the copies to and from the kernel. */
const MIN_VECTORED = 3;

/** The radii of the stretch last measured, and for each word its even and then its odd deep centers. */
export const SHORT_RADII = /* @__PURE__ */ new Uint8Array(STRETCH);
export const DEEP_CENTERS = /* @__PURE__ */ new Int32Array((2 * STRETCH) / WORD_CENTERS);

/** Which of the 32 colors from one position on differ from those from another. */
function differences(planes: PlanesData, left: number, right: number): number {
  let differ = 0;
  for (let plane = 0; plane < planes.count; plane++) {
    differ |=
      windowOf(planes, plane, (left >> 5) + 1, left & 31) ^
      windowOf(planes, plane, (right >> 5) + 1, right & 31);
  }
  return differ;
}

function measurePlainly(planes: PlanesData, first: number, count: number): number {
  SHORT_RADII.fill(0, 0, count * WORD_CENTERS);
  let sum = 0;
  for (let i = 0; i < 2 * count; i++) {
    const word = i >> 1;
    const parity = i & 1;
    const position = 32 * (first + word);
    let alive = -1;
    for (let k = 0; k < SHORT && alive !== 0; k++) {
      alive &= ~differences(planes, position - 1 - k, position + parity + k);
      for (let rest = alive; rest !== 0; rest &= rest - 1, sum++)
        SHORT_RADII[word * WORD_CENTERS + 2 * lowestOne(rest) + parity]++;
    }
    DEEP_CENTERS[i] = alive;
  }
  return sum;
}

/**
 * Measures the centers of `count` words, from center `64 * first` on, and gives the sum of their
 * radii. Fills `DEEP_CENTERS`, and `SHORT_RADII` at least if each radius is wanted.
 */
export function measureWords(
  planes: PlanesData,
  first: number,
  count: number,
  wantsEach: boolean,
): number {
  const wasm = count < MIN_VECTORED ? undefined : kernel();
  if (wasm === undefined) return measurePlainly(planes, first, count);
  loadPair(wasm, planes, first, count + 2);
  loadThird(wasm, planes, first, count + 2);
  const sum = wasm.measure(PAIR, THIRD, count, DIGITS, NOTES);
  DEEP_CENTERS.set(wasm.words.subarray(NOTES / 4, NOTES / 4 + 2 * count));
  if (wantsEach) {
    wasm.spell(DIGITS, count, BYTES);
    SHORT_RADII.set(wasm.bytes.subarray(BYTES, BYTES + count * WORD_CENTERS));
  }
  return sum;
}
