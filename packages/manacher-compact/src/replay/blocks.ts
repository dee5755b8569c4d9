/**
 * The blocks of a `replay` index, and the directory of their tokens.
 *
 * A block has 512 centers. Their palindromes, cut to radius 32, lie in its **window**, which adds
 * 32 symbols on each side. The kernels count centers and positions from the window's start.
 */
import { checkArray, checkInteger, paddedWords } from '@pal/helpers';
import { LONG_RADIUS } from '../tents/tents';
import { CONTEXTS } from './codes';

/** Centers in a block, as a shift. One less halves a query's work, and costs 0.08 bits a symbol. */
export const BLOCK_SHIFT = 9;
export const BLOCK_CENTERS = 1 << BLOCK_SHIFT;
export const WINDOW_SYMBOLS = BLOCK_CENTERS / 2 + 2 * LONG_RADIUS;
export const WINDOW_CENTERS = 2 * WINDOW_SYMBOLS;
/** Each pivot ends after the one before it, inside the window. */
export const MAX_PIVOTS = WINDOW_SYMBOLS;
/** No block's tokens take more bits: 23 for each, and extra bits that sum to less than its centers. */
export const MAX_BLOCK_BITS = 23 * MAX_PIVOTS + WINDOW_CENTERS;
/** Nor more than this in unary, which takes as many as the last pivot's center and end add up to. */
export const MAX_UNARY_BITS = 2 * LONG_RADIUS + BLOCK_CENTERS + WINDOW_SYMBOLS;
/** Blocks that share a 32-bit offset, as a shift. The last must start within 2^16 bits of it. */
export const GROUP_SHIFT = 3;

/** The tokens of a `replay` index, as plain data. */
export interface TokensData {
  /** The bits of every block's tokens. */
  words: Uint32Array;
  /** The bit at which each eighth block starts. */
  supers: Uint32Array;
  /** How many bits after that each block starts, and where the last one ends. */
  blocks: Uint16Array;
  /** For each context, 16 times its table's place in `tables`, plus its width. Empty if `tables` is. */
  contexts: Uint32Array;
  /** The decoding tables. Empty if the tokens are written in unary. */
  tables: Uint16Array;
}

export function blockCount(length: number): number {
  return ((2 * length) >>> BLOCK_SHIFT) + 1;
}

/** The symbol at which a block's window starts. */
export function originOf(block: number): number {
  return Math.max(0, (block << (BLOCK_SHIFT - 1)) - LONG_RADIUS);
}

/** The bit at which a block's tokens start. */
export function offsetOf({ supers, blocks }: TokensData, block: number): number {
  return supers[block >>> GROUP_SHIFT] + blocks[block];
}

/** Checks that the directory leads only to bits that are there, and to few of them for each block. */
export function checkTokens(tokens: TokensData, length: number): TokensData {
  const { words, supers, blocks, contexts, tables } = tokens;
  const count = blockCount(length);
  checkArray('tokens.supers', supers, Uint32Array, (count >>> GROUP_SHIFT) + 1);
  checkArray('tokens.blocks', blocks, Uint16Array, count + 1);
  checkArray('tokens.words', words, Uint32Array, paddedWords(offsetOf(tokens, count)));
  checkArray('tokens.tables', tables, Uint16Array);
  checkArray('tokens.contexts', contexts, Uint32Array, tables.length && CONTEXTS);
  for (let block = 0; block < count; block++) {
    const bits = offsetOf(tokens, block + 1) - offsetOf(tokens, block);
    checkInteger('the bits of a block', bits, 0, MAX_BLOCK_BITS);
  }
  return { words, supers, blocks, contexts, tables };
}

/** The first symbol to the right of a center. */
export function middleOf(center: number): number {
  return (center + 1) >> 1;
}
