/** The pivots last read, as the plain data of `inspect` and `explain`, in the text's own positions. */
import type { QueryStep, ReplayBlock, ReplayToken } from '../base/inspection';
import type { Span } from '../base/span';
import { LONG_RADIUS } from '../tents/tents';
import { BLOCK_SHIFT, middleOf, offsetOf, originOf, type TokensData } from './blocks';
import { CENTERS, ENDS, TOKEN_ENDS } from './read-pivots';

function pivotAt(origin: number, i: number): Span {
  return { start: origin + CENTERS[i] - ENDS[i], end: origin + ENDS[i] };
}

export function mirrorStep(origin: number, center: number, i: number, room: number): QueryStep {
  return {
    kind: 'mirror',
    center: 2 * origin + center,
    pivot: pivotAt(origin, i),
    mirror: 2 * (origin + CENTERS[i]) - center,
    room,
  };
}

/** The step at which the mirror images end: at the i-th pivot's center, or for i = 0 in no pivot. */
export function lastStep(origin: number, center: number, i: number, radius: number): QueryStep {
  return i === 0
    ? { kind: 'uncovered', center: 2 * origin + center }
    : { kind: 'pivot', center: 2 * origin + center, pivot: pivotAt(origin, i), radius };
}

export function describeBlock(
  tokens: TokensData,
  block: number,
  length: number,
): Omit<ReplayBlock, 'tokens'> {
  const next = (block + 1) * 2 ** BLOCK_SHIFT;
  return {
    block,
    fromCenter: block << BLOCK_SHIFT,
    toCenter: Math.min(next, 2 * length + 1),
    window: { start: originOf(block), end: Math.min(next / 2 + LONG_RADIUS, length) },
    bitLength: offsetOf(tokens, block + 1) - offsetOf(tokens, block),
  };
}

/** The bits of the token that gave the i-th pivot, in a block that starts in `words[word]`. */
function bitsOf(words: Uint32Array, word: number, i: number): string {
  let bits = '';
  for (let at = TOKEN_ENDS[i - 1]; at < TOKEN_ENDS[i]; at++) {
    bits += (words[word + (at >>> 5)] >>> at) & 1;
  }
  return bits;
}

/** The tokens that gave a block's first `count` pivots. */
export function listTokens(tokens: TokensData, block: number, count: number): ReplayToken[] {
  const origin = originOf(block);
  const word = offsetOf(tokens, block) >>> 5;
  const list: ReplayToken[] = [];
  for (let i = 1; i <= count;) {
    const bits = bitsOf(tokens.words, word, i);
    const passed = CENTERS[i] - (2 * ENDS[i - 1] - 1);
    const isOutside = passed >= 0;
    const gap = isOutside ? passed : CENTERS[i] - CENTERS[i - 1];
    const growth = ENDS[i] - (isOutside ? middleOf(CENTERS[i]) : ENDS[i - 1]);
    const pivots = [pivotAt(origin, i++)];
    while (i <= count && TOKEN_ENDS[i] === TOKEN_ENDS[i - 1]) pivots.push(pivotAt(origin, i++));
    const move = pivots.length > 1 ? 'repeat' : isOutside ? 'outside' : 'inside';
    list.push({ move, gap, growth, pivots, bits });
  }
  return list;
}
