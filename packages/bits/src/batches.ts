/**
 * Many queries at once. A lone query is so many instructions that the processor sees few cache misses
 * ahead. So each group of queries first has its memory read in a short loop, whose misses overlap,
 * and is then answered from the cache.
 */
import { checkInteger, classOf, show } from '@pal/helpers';
import { BLOCK_SHIFT, rankOnes, type RankData } from './rank';
import { FETCHED, guessWord, ONES, select, type SelectData } from './select';

/** Queries in a group. What they read should fit the first cache. */
const GROUP = 128;
/** A vector of fewer words is likely to be in the cache already. */
const MIN_FETCHED_WORDS = 1 << 17;
/** For each k of a group, a position near its answer. */
const GUESSES = /* @__PURE__ */ new Uint32Array(GROUP);

/** An array that can hold -1 and the positions of a vector. */
export type PositionArray = Int32Array | Float64Array;

/** The array that a caller gave for `count` positions below `length`, checked, or else a new one. */
export function positionsOutput(count: number, length: number, out?: PositionArray): PositionArray {
  if (out === undefined) return new Float64Array(count);
  const types = length <= 2 ** 31 ? ['Float64Array', 'Int32Array'] : ['Float64Array'];
  if (!types.includes(classOf(out))) {
    throw new TypeError(
      `out must be a ${types.join(' or an ')}, to hold -1 and every position, got ${show(out)}`,
    );
  }
  checkInteger('out.length', out.length, count, Infinity);
  return out;
}

/** The arguments of a batch, copied if the answers might overwrite them before they are read. */
export function apartFrom(out: Uint32Array | PositionArray, queries: Uint32Array): Uint32Array {
  return out !== queries && out.buffer === queries.buffer ? queries.slice() : queries;
}

export function rankAll(
  words: Uint32Array,
  rank: RankData,
  positions: Uint32Array,
  out: Uint32Array,
): void {
  for (let from = 0; from < positions.length; from += GROUP) {
    const to = Math.min(from + GROUP, positions.length);
    if (words.length >= MIN_FETCHED_WORDS) fetchAll(words, rank.blocks, positions, from, to);
    for (let i = from; i < to; i++) out[i] = rankOnes(words, rank, positions[i]);
  }
}

export function selectAll(
  words: Uint32Array,
  rank: RankData,
  data: SelectData,
  ones: number,
  ks: Uint32Array,
  out: PositionArray,
): void {
  for (let from = 0; from < ks.length; from += GROUP) {
    const to = Math.min(from + GROUP, ks.length);
    if (words.length >= MIN_FETCHED_WORDS && data.shift > 0) {
      for (let i = from; i < to; i++) {
        GUESSES[i - from] = ks[i] < ones ? guessWord(data, ks[i]) << 5 : 0;
      }
      fetchAll(words, rank.blocks, GUESSES, 0, to - from);
    }
    for (let i = from; i < to; i++) {
      out[i] = ks[i] < ones ? select(words, rank, data, ONES, ks[i]) : -1;
    }
  }
}

/** Four positions a step leave fewer instructions between misses. Up to three at the end are skipped. */
function fetchAll(
  words: Uint32Array,
  blocks: Uint16Array,
  positions: Uint32Array,
  from: number,
  to: number,
): void {
  let fetched = 0;
  for (let i = from; i + 3 < to; i += 4) {
    fetched ^=
      fetchAt(words, blocks, positions[i]) ^
      fetchAt(words, blocks, positions[i + 1]) ^
      fetchAt(words, blocks, positions[i + 2]) ^
      fetchAt(words, blocks, positions[i + 3]);
  }
  FETCHED[0] = fetched;
}

function fetchAt(words: Uint32Array, blocks: Uint16Array, position: number): number {
  return words[position >>> 5] ^ blocks[position >>> BLOCK_SHIFT];
}
