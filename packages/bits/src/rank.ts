/**
 * The rank directory: a 32-bit count before each superblock of 2^16 bits and a 16-bit count, from
 * there, before each block of 128 bits. It adds 12.6%. A query counts from the nearer edge of its
 * block, so it reads two words, with no branch and at most two cache misses.
 */
import { checkArray, popcount2 } from '@pal/helpers';

/** Longer blocks make the directory smaller and leave more words to count. */
export const BLOCK_SHIFT = 7;
export const BLOCK_WORDS = 4;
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
    for (
      let w = block * BLOCK_WORDS;
      w < Math.min((block + 1) * BLOCK_WORDS, words.length);
      w += 2
    ) {
      ones += popcount2(words[w], words[w + 1]);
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

export function rankOnes(words: Uint32Array, rank: RankData, position: number): number {
  const half = position >>> 6;
  // All ones in the second half of a block, where the count goes back from the block's end.
  const back = (position << 25) >> 31;
  const inSecondWord = (position << 26) >> 31;
  const below = ~(-1 << position);
  const between = popcount2(
    words[half << 1] & ((below | inSecondWord) ^ back),
    words[(half << 1) | 1] & ((below & inSecondWord) ^ back),
  );
  return (onesBefore(rank, (half + 1) >>> 1) + (between ^ back) - back) >>> 0;
}
