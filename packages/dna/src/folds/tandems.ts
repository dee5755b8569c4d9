/** Measures how much of a noisy arm is a tandem repeat. */
import { COMPLEMENT } from '../bases/alphabet';

/** Most words this short are free of errors. By chance they recur within `REACH` at one base in ten. */
const WORD = 7;
const WORD_MASK = (1 << (2 * WORD)) - 1;
const REACH = 200;

/** Where each word last ended. */
const ENDS = /* @__PURE__ */ new Int32Array(WORD_MASK + 1);

/** The bases of those words that also stand shortly before, on the other strand or on either. */
export function repeatedBases(bases: Uint8Array, strands: 'other' | 'both'): number {
  ENDS.fill(-REACH);
  const takesBoth = strands === 'both';
  let word = 0;
  let partner = 0;
  let count = 0;
  let countedTo = 0;
  for (let end = 1; end <= bases.length; end++) {
    const base = bases[end - 1] & 3;
    word = ((word << 2) | base) & WORD_MASK;
    partner = (partner >> 2) | ((base ^ COMPLEMENT) << (2 * WORD - 2));
    if (end < WORD) continue;
    if (end - ENDS[partner] < REACH || (takesBoth && end - ENDS[word] < REACH)) {
      count += Math.min(WORD, end - countedTo);
      countedTo = end;
    }
    ENDS[word] = end;
  }
  return count;
}
