/**
 * Reads a block's pivots from its tokens. Forged tokens give wrong pivots, but every loop here ends
 * with the block's bits or with `MAX_PIVOTS`.
 */
import { funnel } from '@pal/helpers';
import { MAX_PIVOTS, middleOf, offsetOf, type TokensData } from './blocks';
import {
  AT_START,
  CODE_BITS,
  CODES,
  contextAfter,
  ESCAPE,
  extraBitsOf,
  growthOf,
  insideMask,
  leastGapOf,
  LENGTH_BITS,
  MEANINGS,
  REPEAT,
  WIDTH_BITS,
} from './codes';

/** A power of two above `MAX_PIVOTS`, less one. Masks an index, so that V8 drops its bounds check. */
const IN_PIVOTS = 511;

/** The pivots last read, from index 1. Index 0 has the empty palindrome at the window's start. */
export const CENTERS = /* @__PURE__ */ new Int32Array(IN_PIVOTS + 1);
export const ENDS = /* @__PURE__ */ new Int32Array(IN_PIVOTS + 1);
/** The bit after each one's token, from the start of the block's first word. */
export const TOKEN_ENDS = /* @__PURE__ */ new Int32Array(IN_PIVOTS + 1);

function put(i: number, center: number, end: number, tokenEnd: number): void {
  CENTERS[i & IN_PIVOTS] = center;
  ENDS[i & IN_PIVOTS] = end;
  TOKEN_ENDS[i & IN_PIVOTS] = tokenEnd;
}

function lowBits(bits: number, count: number): number {
  return bits & ~(-1 << count);
}

/** Takes the last step again, `times` times. Gives the new number of pivots. */
function repeat(count: number, times: number, tokenEnd: number): number {
  let center = CENTERS[count & IN_PIVOTS];
  let end = ENDS[count & IN_PIVOTS];
  const gap = center - CENTERS[(count - 1) & IN_PIVOTS];
  const growth = end - ENDS[(count - 1) & IN_PIVOTS];
  // Only a forged token repeats nothing. It ends the block, so that each token adds a pivot.
  const last = times > 0 ? Math.min(count + times, MAX_PIVOTS) : MAX_PIVOTS;
  while (count < last)
    put(++count, (center = (center + gap) | 0), (end = (end + growth) | 0), tokenEnd);
  return count;
}

/** The one branch on a token's contents is rare, so the loop waits only for its loads. */
function readCoded(
  tokens: TokensData,
  word: number,
  from: number,
  to: number,
  last: number,
): number {
  const { words, contexts, tables } = tokens;
  let count = 0;
  let center = 0;
  let end = 0;
  for (let at = from | 0, context = AT_START; at < to && center < last && count < MAX_PIVOTS;) {
    const w = (word + (at >>> 5)) | 0;
    const bits = funnel(words[w], words[(w + 1) | 0], at);
    const table = contexts[context];
    const entry = tables[((table >>> WIDTH_BITS) + lowBits(bits, lowBits(table, WIDTH_BITS))) | 0];
    let code = (entry >>> LENGTH_BITS) & (CODES - 1);
    let length = lowBits(entry, LENGTH_BITS);
    const isEscaped = code === ESCAPE;
    if (isEscaped) code = (bits >>> length) & (CODES - 1);
    const meaning = MEANINGS[code];
    const extraBits = extraBitsOf(meaning);
    if (isEscaped) length = (length + CODE_BITS + extraBits) | 0;
    const gap =
      (leastGapOf(meaning) + (lowBits(bits >>> (length - extraBits), extraBits) << 1)) | 0;
    at = (at + length) | 0;
    context = contextAfter(meaning);
    if (code >= REPEAT) {
      count = repeat(count, gap, at);
      center = CENTERS[count & IN_PIVOTS];
      end = ENDS[count & IN_PIVOTS];
      continue;
    }
    const inside = insideMask(meaning);
    center = (((center & inside) | (((end << 1) - 1) & ~inside)) + gap) | 0;
    end = (((end & inside) | (middleOf(center) & ~inside)) + growthOf(meaning)) | 0;
    put(++count, center, end, at);
  }
  return count;
}

/** The bit after the next one from bit `at` on, or `to`. */
function afterOne(words: Uint32Array, word: number, at: number, to: number): number {
  while (at < to && ((words[word + (at >>> 5)] >>> at++) & 1) === 0);
  return at;
}

function readUnary(words: Uint32Array, word: number, at: number, to: number, last: number): number {
  let count = 0;
  for (let center = 0, end = 0; at < to && center < last && count < MAX_PIVOTS;) {
    const afterGap = afterOne(words, word, at, to);
    center += afterGap - at;
    at = afterOne(words, word, afterGap, to);
    end += at - afterGap;
    put(++count, center, end, at);
  }
  return count;
}

/** Reads a block's tokens until a pivot is at or past the center `last`. Gives the number of pivots. */
export function readPivots(tokens: TokensData, block: number, last: number): number {
  const offset = offsetOf(tokens, block);
  const word = offset >>> 5;
  const at = offset & 31;
  const to = at + ((offsetOf(tokens, block + 1) - offset) | 0);
  TOKEN_ENDS[0] = at;
  return tokens.tables.length > 0
    ? readCoded(tokens, word, at, to, last)
    : readUnary(tokens.words, word, at, to, last);
}
