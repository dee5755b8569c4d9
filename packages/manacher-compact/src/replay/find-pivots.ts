/** Manacher's algorithm on one block's window, with radii cut to 32. */
import type { SymbolReader } from '@pal/helpers';
import { LONG_RADIUS } from '../tents/tents';
import {
  BLOCK_CENTERS,
  BLOCK_SHIFT,
  MAX_PIVOTS,
  middleOf,
  originOf,
  WINDOW_CENTERS,
  WINDOW_SYMBOLS,
} from './blocks';

/** Nothing in these passes from one block to the next, so a progress callback may build an index. */
const TEXT = /* @__PURE__ */ new Uint32Array(WINDOW_SYMBOLS);
/** The radii of the window last searched. */
export const FOUND_RADII = /* @__PURE__ */ new Uint8Array(WINDOW_CENTERS);
/** Its pivots, from index 1. Index 0 has the empty palindrome at the window's start. */
export const FOUND_CENTERS = /* @__PURE__ */ new Int32Array(MAX_PIVOTS + 1);
export const FOUND_ENDS = /* @__PURE__ */ new Int32Array(MAX_PIVOTS + 1);

function isPalindrome(start: number, end: number): boolean {
  while (start < end && TEXT[start] === TEXT[end - 1]) {
    start++;
    end--;
  }
  return start >= end;
}

/** Where the palindromes of the centers from `first` on start. Nothing before that is recorded. */
function leftmostStart(first: number, size: number): number {
  let start = first >> 1;
  for (let center = first; start > 0 && (center >> 1) - start < LONG_RADIUS;) {
    const end = center - start + 1;
    if (end > size) break;
    if (isPalindrome(start - 1, end)) start--;
    else center++;
  }
  return start;
}

/** The first center from `center` on, and from 3 past twice the start, with a radius. Or 2 × `size`. */
function nextGrowing(center: number, size: number): number {
  let i = middleOf(center);
  if (i >= size) return 2 * size;
  let last = TEXT[i - 1] | 0;
  let symbol = TEXT[i] | 0;
  if ((center & 1) === 1 && symbol === (TEXT[i - 2] | 0)) return center;
  while (symbol !== last) {
    if (++i === size) break;
    const next = TEXT[i] | 0;
    if (next === last) return 2 * i - 1;
    last = symbol;
    symbol = next;
  }
  return 2 * i;
}

/** Records the pivots before the center `stop`, in the symbols `[start, size)`. Gives their number. */
function search(start: number, size: number, stop: number): number {
  let count = 0;
  let pivot = 0;
  let reach = 0;
  for (let center = 2 * start + 2; center < stop; center++) {
    let room = reach - middleOf(center);
    if (room > 0) {
      const mirrored = FOUND_RADII[2 * pivot - center];
      FOUND_RADII[center] = Math.min(mirrored, room);
      if (mirrored < room) continue;
    } else {
      center = nextGrowing(center, size);
      if (center >= stop) break;
      room = 1;
    }
    const middle = middleOf(center);
    const limit = Math.min(size, middle + LONG_RADIUS, center - start);
    let end = middle + room;
    while (end < limit && TEXT[end] === TEXT[center - end - 1]) end++;
    if (end <= reach) continue;
    FOUND_RADII[center] = end - middle;
    FOUND_CENTERS[++count] = pivot = center;
    FOUND_ENDS[count] = reach = end;
  }
  return count;
}

/** Finds the pivots of a block's window, up to its last center. Gives their number. */
export function findPivots(text: SymbolReader, block: number): number {
  const origin = originOf(block);
  const size = Math.min(WINDOW_SYMBOLS, text.length - origin);
  const first = (block << BLOCK_SHIFT) - 2 * origin;
  text.read(origin, size, TEXT);
  FOUND_RADII.fill(0);
  return search(leftmostStart(first, size), size, Math.min(first + BLOCK_CENTERS, 2 * size));
}
