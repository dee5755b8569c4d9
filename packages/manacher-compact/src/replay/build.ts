/**
 * Builds the `replay` layout in two passes over the text, a block at a time. The first counts the
 * tokens and writes the tents. The second writes the tokens, into an array of just their size.
 */
import { paddedWords, type SymbolReader } from '@pal/helpers';
import { PROGRESS_STEP, stage, type Progress } from '../base/layout';
import { LongCenters } from '../tents/long-centers';
import { LONG, type TentsData } from '../tents/tents';
import {
  BLOCK_CENTERS,
  BLOCK_SHIFT,
  blockCount,
  GROUP_SHIFT,
  originOf,
  type TokensData,
} from './blocks';
import {
  AT_START,
  CODES,
  contextAfter,
  CONTEXTS,
  extraBitsOf,
  leastGapOf,
  LENGTH_BITS,
  MEANINGS,
} from './codes';
import { findPivots, FOUND_CENTERS, FOUND_ENDS, FOUND_RADII } from './find-pivots';
import { fitTables, type Tables, type Tallies } from './fit-tables';
import { TOKEN_CODES, TOKEN_GAPS, tokenize } from './tokenize';

/** Calls `take` with each block and its number of pivots, once those are found. */
function forEachBlock(
  text: SymbolReader,
  progress: Progress,
  take: (block: number, pivots: number) => void,
): void {
  const count = blockCount(text.length);
  for (let block = 0; block < count; block++) {
    if (block > 0 && block % (PROGRESS_STEP >> BLOCK_SHIFT) === 0) progress(block / count);
    take(block, findPivots(text, block));
  }
}

function tally(tokens: number, tallies: Tallies): void {
  for (let i = 0, context = AT_START; i < tokens; i++) {
    const code = TOKEN_CODES[i];
    (tallies[context] ??= new Uint32Array(CODES))[code]++;
    context = contextAfter(MEANINGS[code]);
  }
}

/** Hands the block's long centers to the tents, but for those that a run has settled already. */
function addLongCenters(block: number, centers: LongCenters): void {
  const offset = 2 * originOf(block);
  const first = block << BLOCK_SHIFT;
  for (let center = first; center < first + BLOCK_CENTERS;) {
    const found = FOUND_RADII.indexOf(LONG, Math.max(center, centers.last + 1) - offset);
    if (found < 0) return;
    center = centers.add(found + offset) + 1;
  }
}

/** Writes the tokens from bit `shift` of word `word` on. Gives the bits that they took. */
function writeTokens(
  tokens: number,
  spellings: Uint32Array[],
  words: Uint32Array,
  word: number,
  shift: number,
): number {
  let at = shift;
  for (let i = 0, context = AT_START; i < tokens; i++) {
    const code = TOKEN_CODES[i];
    const meaning = MEANINGS[code];
    const spelling = spellings[context][code];
    const length = spelling & ((1 << LENGTH_BITS) - 1);
    const extra = (TOKEN_GAPS[i] - leastGapOf(meaning)) >> 1;
    const bits = (spelling >>> LENGTH_BITS) | (extra << length);
    words[word + (at >>> 5)] |= bits << at;
    words[word + (at >>> 5) + 1] = (bits >>> 1) >>> ~at;
    at += length + extraBitsOf(meaning);
    context = contextAfter(meaning);
  }
  return at - shift;
}

/** In unary, a pivot takes a bit for each center and each symbol by which it passes the last. */
function unaryBits(pivots: number): number {
  return FOUND_CENTERS[pivots] + FOUND_ENDS[pivots];
}

function writeUnary(pivots: number, words: Uint32Array, word: number, shift: number): number {
  for (let i = 1; i <= pivots; i++) {
    const afterGap = shift + FOUND_CENTERS[i] + FOUND_ENDS[i - 1] - 1;
    const afterGrowth = shift + unaryBits(i) - 1;
    words[word + (afterGap >>> 5)] |= 1 << afterGap;
    words[word + (afterGrowth >>> 5)] |= 1 << afterGrowth;
  }
  return unaryBits(pivots);
}

/** Writes `bits` bits of tokens: through `tables`, or else in unary. */
function writeBlocks(
  text: SymbolReader,
  tables: Tables | undefined,
  bits: number,
  progress: Progress,
): TokensData {
  const count = blockCount(text.length);
  const words = new Uint32Array(paddedWords(bits));
  const supers = new Uint32Array((count >>> GROUP_SHIFT) + 1);
  const blocks = new Uint16Array(count + 1);
  let at = 0;
  forEachBlock(text, progress, (block, pivots) => {
    at += tables
      ? writeTokens(tokenize(pivots), tables.spellings, words, at >>> 5, at & 31)
      : writeUnary(pivots, words, at >>> 5, at & 31);
    const next = block + 1;
    if (next % (1 << GROUP_SHIFT) === 0) supers[next >>> GROUP_SHIFT] = at;
    blocks[next] = at - supers[next >>> GROUP_SHIFT];
  });
  return {
    words,
    supers,
    blocks,
    contexts: tables?.contexts ?? new Uint32Array(0),
    tables: tables?.tables ?? new Uint16Array(0),
  };
}

export function buildReplay(
  text: SymbolReader,
  progress: Progress,
): { tokens: TokensData; tents: TentsData } {
  const tallies: Tallies = Array.from({ length: CONTEXTS }, () => undefined);
  const centers = new LongCenters(text);
  let unary = 0;
  forEachBlock(text, stage(progress, 0, 0.5), (block, pivots) => {
    unary += unaryBits(pivots);
    tally(tokenize(pivots), tallies);
    addLongCenters(block, centers);
  });
  const tents = centers.writer.finish();
  // Never taking more than unary does is what bounds the size.
  const tables = fitTables(tallies, unary);
  const bits = tables?.tokenBits ?? unary;
  return { tokens: writeBlocks(text, tables, bits, stage(progress, 0.5, 1)), tents };
}
