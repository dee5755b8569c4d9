/** Turns the pivots just found into tokens. */
import { MAX_PIVOTS, middleOf } from './blocks';
import { CLASS_OF, codeOf, INSIDE, OUTSIDE, REPEAT } from './codes';
import { FOUND_CENTERS as CENTERS, FOUND_ENDS as ENDS } from './find-pivots';

/** A single step again is as cheap written out, and quicker to read. */
const MIN_REPEATS = 2;

/** The code and the gap of each token of the block. */
export const TOKEN_CODES = /* @__PURE__ */ new Uint16Array(MAX_PIVOTS);
export const TOKEN_GAPS = /* @__PURE__ */ new Uint16Array(MAX_PIVOTS);

/** How many pivots after the i-th, up to `last`, take the same step as it did. */
function repeatsAfter(i: number, last: number): number {
  const gap = CENTERS[i] - CENTERS[i - 1];
  const growth = ENDS[i] - ENDS[i - 1];
  let j = i;
  while (j < last && CENTERS[j + 1] - CENTERS[j] === gap && ENDS[j + 1] - ENDS[j] === growth) j++;
  return j - i;
}

/** Gives the number of tokens for that many pivots. */
export function tokenize(pivots: number): number {
  let count = 0;
  for (let i = 1; i <= pivots; i++) {
    const center = CENTERS[i];
    const passed = center - (2 * ENDS[i - 1] - 1);
    if (passed >= 0) {
      TOKEN_CODES[count] = codeOf(OUTSIDE, passed, ENDS[i] - middleOf(center));
      TOKEN_GAPS[count++] = passed;
      continue;
    }
    const gap = center - CENTERS[i - 1];
    TOKEN_CODES[count] = codeOf(INSIDE, gap, ENDS[i] - ENDS[i - 1]);
    TOKEN_GAPS[count++] = gap;
    const repeats = repeatsAfter(i, pivots);
    if (repeats < MIN_REPEATS) continue;
    TOKEN_CODES[count] = REPEAT + CLASS_OF[repeats];
    TOKEN_GAPS[count++] = repeats;
    i += repeats;
  }
  return count;
}
