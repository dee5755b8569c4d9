/**
 * A select directory: the position of every 2^shift-th one (or zero), with the shift chosen so
 * that samples lie 4,096 bits apart or more on average. A query guesses its block from the two
 * samples around it and, if that is off by more than one, bisects the rank directory between them.
 * A span too long for that has all its positions spilled to a table, so the worst case is 18
 * halvings whatever the length or the distribution. Samples add at most 0.8%, and the table, which
 * exists only if a span needs it, 0.4%.
 */
import { checkArray, checkInteger, lowestOne, popcount, selectInWord } from '@pal/helpers';
import { BLOCK_SHIFT, BLOCK_WORDS, onesBefore, type RankData } from './rank';

/** Bits for each sample, as a shift. Closer samples cost space and save halvings. */
const SPACING_SHIFT = 12;
/** A span spills when it has this many bits for each one, as a shift. */
const SPILL_SHIFT = 13;

/** JavaScript has no prefetch, only reads, and the compiler drops a read that goes nowhere. */
export const FETCHED = /* @__PURE__ */ new Int32Array(1);

/** XORed into each word, so that one kernel selects both ones and zeros. */
export type Flip = typeof ONES | typeof ZEROS;
export const ONES = 0;
export const ZEROS = -1;

/** A select directory of a bit vector, as plain data. */
export interface SelectData {
  /** One position in `2 ** shift` is sampled. */
  shift: number;
  /** The sampled positions, then the length of the vector. */
  samples: Uint32Array;
  /** Every position in the long spans. Empty if there is none. */
  spill: Uint32Array;
}

/** Where a long span's positions go. Two long spans start too far apart to share a slot. */
function spillSlot(from: number, shift: number): number {
  return (from >>> (shift + SPILL_SHIFT)) << shift;
}

function isLong(from: number, to: number, shift: number): boolean {
  return (to - from) >>> (shift + SPILL_SHIFT) !== 0;
}

export function buildSelect(
  words: Uint32Array,
  length: number,
  count: number,
  flip: Flip,
): SelectData {
  let shift = 0;
  while (count * 2 ** (SPACING_SHIFT - shift) > length) shift++;
  const stride = 1 << shift;
  const last = Math.ceil(count / stride);
  const samples = new Uint32Array(last + 1);
  for (let w = 0, seen = 0, next = 0; next < last && w < words.length; w++) {
    const word = words[w] ^ flip;
    const through = seen + popcount(word);
    for (; next < last && next * stride < through; next++) {
      samples[next] = w * 32 + selectInWord(word, next * stride - seen);
    }
    seen = through;
  }
  samples[last] = length;

  let spill = new Uint32Array(0);
  for (let span = 0; span < last && shift > 0; span++) {
    const from = samples[span];
    if (!isLong(from, samples[span + 1], shift)) continue;
    if (spill.length === 0) spill = new Uint32Array(spillSlot(length, shift));
    let slot = spillSlot(from, shift);
    const end = slot + Math.min(stride, count - span * stride);
    for (let w = from >>> 5, mask = -1 << from; slot < end && w < words.length; w++, mask = -1) {
      for (let rest = (words[w] ^ flip) & mask; rest !== 0 && slot < end; rest &= rest - 1) {
        spill[slot++] = w * 32 + lowestOne(rest);
      }
    }
  }
  return { shift, samples, spill };
}

export function checkSelect(data: SelectData, length: number, count: number): SelectData {
  const { shift, samples, spill } = data;
  checkInteger('select.shift', shift, 0, SPACING_SHIFT);
  checkArray('select.samples', samples, Uint32Array, Math.ceil(count / 2 ** shift) + 1);
  checkArray('select.spill', spill, Uint32Array, spill?.length && spillSlot(length, shift));
  return { shift, samples, spill };
}

/** `k` less the ones (or zeros) before a block. Exact in 32 bits, since the two are close. */
function remainder(rank: RankData, flip: Flip, block: number, k: number): number {
  const ones = onesBefore(rank, block);
  return (k - ((block << BLOCK_SHIFT) & flip) - ((ones ^ flip) - flip)) | 0;
}

/** The last block from `first` to `last` with at most `k` ones (or zeros) before it. */
function bisect(rank: RankData, flip: Flip, first: number, last: number, k: number): number {
  // Each choice is a coin toss, so it is made with a sign mask instead of a branch.
  for (let count = last - first + 1; count > 1;) {
    const half = count >>> 1;
    first += half & ~(remainder(rank, flip, first + half, k) >> 31);
    count -= half;
  }
  return first;
}

/** The word that holds the k-th one (or zero) if those between its two samples are evenly spread. */
export function guessWord({ shift, samples }: SelectData, k: number): number {
  const from = samples[k >>> shift];
  const to = samples[(k >>> shift) + 1];
  return isLong(from, to, shift) ? 0 : interpolate(from, to, k & ~(-1 << shift), shift);
}

function interpolate(from: number, to: number, inSpan: number, shift: number): number {
  return ((from >>> 5) + (Math.imul(inSpan, (to - from) >>> 5) >>> shift)) | 0;
}

/** One long function on purpose: V8 then gives it an inlining budget of its own. */
export function select(
  words: Uint32Array,
  rank: RankData,
  data: SelectData,
  flip: Flip,
  k: number,
): number {
  const { shift, samples } = data;
  const from = samples[k >>> shift];
  if (shift === 0) return from;
  const to = samples[(k >>> shift) + 1];
  const inSpan = k & ~(-1 << shift);
  if (isLong(from, to, shift)) return data.spill[spillSlot(from, shift) + inSpan];

  // On even data the answer lies in one of the two blocks beside the edge nearest to this word.
  const guess = interpolate(from, to, inSpan, shift);
  // Its cache miss then overlaps that of the rank directory.
  FETCHED[0] = words[guess];
  const last = to >>> BLOCK_SHIFT;
  const edge = Math.min((guess + 1 + BLOCK_WORDS / 2) >>> (BLOCK_SHIFT - 5), last);
  const atEdge = remainder(rank, flip, edge, k);
  const before = atEdge >> 31;
  const beyond = remainder(rank, flip, (edge + (before | 1)) | 0, k);
  let block = (edge + before) | 0;
  let rest = (atEdge & ~before) | (beyond & before);
  if ((atEdge ^ beyond) >= 0) {
    block = bisect(rank, flip, before ? from >>> BLOCK_SHIFT : edge, before ? block : last, k);
    rest = remainder(rank, flip, block, k);
  }

  // The three counts do not wait for each other, as the steps of a bisection would.
  const first = block << (BLOCK_SHIFT - 5);
  const ones0 = popcount(words[first] ^ flip);
  const ones1 = popcount(words[first | 1] ^ flip);
  const ones2 = popcount(words[first | 2] ^ flip);
  const past0 = (ones0 - 1 - rest) >> 31;
  const past1 = (ones0 + ones1 - 1 - rest) >> 31;
  const past2 = (ones0 + ones1 + ones2 - 1 - rest) >> 31;
  const w = (first - past0 - past1 - past2) | 0;
  rest = (rest - (ones0 & past0) - (ones1 & past1) - (ones2 & past2)) | 0;
  return ((w << 5) | selectInWord(words[w] ^ flip, rest)) >>> 0;
}
