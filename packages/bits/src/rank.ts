/**
 * The rank directory: a 32-bit count before each superblock of 2^16 bits and a 16-bit count, from
 * there, before each block of 256 bits. It adds 6.3%. A query counts from the nearer edge of its
 * block, so it reads four words, with no branch and at most two cache misses.
 */
import { checkArray } from './checks';
import { lowMask, popcount4 } from './word';

/** Longer blocks make the directory smaller and leave more words to count. */
export const BLOCK_SHIFT = 8;
export const BLOCK_WORDS = 8;
const BLOCK_BITS = 1 << BLOCK_SHIFT;
const HALF_WORDS = BLOCK_WORDS / 2;
/** Blocks in a superblock, as a shift: the most whose counts fit 16 bits. */
const SUPER_SHIFT = 16 - BLOCK_SHIFT;

/** The rank directory of a bit vector, as plain data. */
export interface RankData {
  /** Ones before each superblock. */
  supers: Uint32Array;
  /** Ones before each block, from the start of its superblock. */
  blocks: Uint16Array;
}

/** Blocks in a vector. Position `length` has one too, so that rank needs no special case. */
export function blockCount(length: number): number {
  return (length >>> BLOCK_SHIFT) + 1;
}

export function buildRank(words: Uint32Array): RankData {
  const count = words.length / BLOCK_WORDS;
  const supers = new Uint32Array((count >>> SUPER_SHIFT) + 1);
  const blocks = new Uint16Array(count + 1);
  for (let block = 0, ones = 0; block <= count; block++) {
    if (block % (1 << SUPER_SHIFT) === 0) supers[block >>> SUPER_SHIFT] = ones;
    blocks[block] = ones - supers[block >>> SUPER_SHIFT];
    const end = Math.min((block + 1) * BLOCK_WORDS, words.length);
    for (let w = block * BLOCK_WORDS; w < end; w += HALF_WORDS) {
      ones += popcount4(words[w], words[w + 1], words[w + 2], words[w + 3]);
    }
  }
  return { supers, blocks };
}

export function checkRank({ supers, blocks }: RankData, length: number): RankData {
  checkArray('rank.supers', supers, Uint32Array, (blockCount(length) >>> SUPER_SHIFT) + 1);
  checkArray('rank.blocks', blocks, Uint16Array, blockCount(length) + 1);
  return { supers, blocks };
}

/** Ones before a block, modulo 2^32. */
export function onesBefore(rank: RankData, block: number): number {
  return (rank.supers[block >>> SUPER_SHIFT] + rank.blocks[block]) | 0;
}

/** For each position in a block, four masks: the bits between it and the block's nearer edge. */
function tabulateEdgeMasks(): Int32Array {
  return Int32Array.from({ length: BLOCK_BITS * HALF_WORDS }, (_, entry) => {
    const position = Math.floor(entry / HALF_WORDS);
    const below = (position % (BLOCK_BITS / 2)) - 32 * (entry % HALF_WORDS);
    const mask = lowMask(Math.max(0, Math.min(32, below)));
    return position < BLOCK_BITS / 2 ? mask : ~mask;
  });
}

const EDGE_MASKS = /* @__PURE__ */ tabulateEdgeMasks();

export function rankOnes(words: Uint32Array, rank: RankData, position: number): number {
  const half = position >>> (BLOCK_SHIFT - 1);
  const w = half * HALF_WORDS;
  const m = (position & (BLOCK_BITS - 1)) * HALF_WORDS;
  const between = popcount4(
    words[w] & EDGE_MASKS[m],
    words[w + 1] & EDGE_MASKS[m + 1],
    words[w + 2] & EDGE_MASKS[m + 2],
    words[w + 3] & EDGE_MASKS[m + 3],
  );
  const sign = 1 - 2 * (half & 1);
  return (onesBefore(rank, (half + 1) >>> 1) + Math.imul(sign, between)) >>> 0;
}
