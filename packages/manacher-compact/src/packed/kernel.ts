/** The vector kernel of the `packed` layout, and where things lie in its memory. */
import { FIRST_ADDRESS, sharedKernel, type SharedKernel } from '@pal/helpers';
import code from './kernel.as.ts?wasm';
import {
  BLOCK_WORDS,
  hasStored,
  isStored,
  MAX_PLANES,
  planeLength,
  windowOf,
  type PlanesData,
} from './planes';

/** The bytes of each part, which hold a chunk of symbols or a stretch of centers. */
export const PART = 1 << 14;
/** Planes 0 and 1 interleaved, and plane 2. */
export const PAIR = FIRST_ADDRESS;
export const THIRD = PAIR + PART;
/** A byte for each symbol or center, and the binary digits of radii. */
export const BYTES = THIRD + PART;
export const DIGITS = BYTES + PART;
/** Tables that go in, and marks that come out. */
export const NOTES = DIGITS + PART;

interface Functions {
  mark(pair: number, third: number, words: number, shift: number, color: number, to: number): void;
  pack(from: number, words: number, tables: number, pair: number, third: number): number;
  sift(pair: number, words: number, radius: number, even: number, odd: number, to: number): void;
  measure(pair: number, third: number, words: number, digits: number, deep: number): number;
  spell(digits: number, words: number, radii: number): void;
}

export type Kernel = SharedKernel<Functions>;

export const kernel = /* @__PURE__ */ sharedKernel<Functions>(code, NOTES + PART);

/** Copies up to `count` words of planes 0 and 1, from word `first` on, to `PAIR`. */
export function loadPair(
  { words }: Kernel,
  planes: PlanesData,
  first: number,
  count: number,
): void {
  const end = Math.min(first + count, planeLength(planes));
  if (planes.dense > 1) return words.set(planes.words.subarray(2 * first, 2 * end), PAIR / 4);
  for (let w = first, at = PAIR / 4; w < end; w++) {
    words[at++] = planes.words[w];
    words[at++] = windowOf(planes, 1, w, 0);
  }
}

/** Copies `count` words of plane 2, from word `first` on, to `THIRD`. */
export function loadThird(
  { words }: Kernel,
  planes: PlanesData,
  first: number,
  count: number,
): void {
  const at = THIRD / 4;
  if (planes.dense === MAX_PLANES) words.set(planes.third.subarray(first, first + count), at);
  else words.fill(0, at, at + count);
  if (!hasStored(planes, first, first + count)) return;
  for (let w = first; w < first + count; w++) {
    if (isStored(planes.directory, w)) words[at + w - first] = windowOf(planes, 2, w, 0);
    else w |= BLOCK_WORDS - 1;
  }
}
