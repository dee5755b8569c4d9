/**
 * Builds the `replay` layout a block at a time. The tables are fitted to a sample of the blocks, and
 * then one pass writes the tokens and the tents. A sample that misleads costs two more passes.
 */
import { stage, type Progress, type SymbolReader } from '@pal/helpers';
import { PROGRESS_STEP } from '../base/layout';
import { LongCenters } from '../tents/long-centers';
import { LONG_RADIUS, type TentsData } from '../tents/tents';
import {
  BLOCK_CENTERS,
  BLOCK_SHIFT,
  blockCount,
  MAX_UNARY_BITS,
  originOf,
  type TokensData,
} from './blocks';
import { AT_START, CODES, contextAfter, MEANINGS } from './codes';
import { findPivots, FOUND_RADII } from './find-pivots';
import { fitTables, type Tables, type Tallies } from './fit-tables';
import { TOKEN_CODES, tokenize } from './tokenize';
import { BlockWriter, unaryBits } from './write-blocks';

/** A sample has at least this many blocks, and one in this many. Less is quicker, and fits worse. */
const MIN_SAMPLE = 4096;
const MAX_STRIDE = 16;
/** By how much the tokens may outgrow what a sample foretold: by a factor, and by bits a block. */
const TOLERANCE = 1.1;
const SPARE_BITS = 4;
/** The share of the progress that goes to the sample. */
const SAMPLE_SHARE = 0.1;
const PROGRESS_BLOCKS = PROGRESS_STEP >> BLOCK_SHIFT;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

function tally(tokens: number, weight: number, tallies: Tallies): void {
  for (let i = 0, context = AT_START; i < tokens; i++) {
    const code = TOKEN_CODES[i];
    (tallies[context] ??= new Uint32Array(CODES))[code] += weight;
    context = contextAfter(MEANINGS[code]);
  }
}

/** Tables fitted to one block in every `stride`. Nothing if unary looks smaller. */
function fitSample(text: SymbolReader, stride: number, progress: Progress): Tables | undefined {
  const samples = Math.floor(blockCount(text.length) / stride);
  const tallies: Tallies = [];
  let unary = 0;
  for (let i = 0; i < samples; i++) {
    if (i > 0 && i % PROGRESS_BLOCKS === 0) progress(i / samples);
    // Even steps would see only one phase of some periodic texts.
    const pivots = findPivots(text, i * stride + Math.floor(((i * GOLDEN_RATIO) % 1) * stride));
    unary += stride * unaryBits(pivots);
    tally(tokenize(pivots), stride, tallies);
  }
  return fitTables(tallies, unary);
}

/** Hands the block's long centers to the tents, but for those that are settled already. */
function addLongCenters(block: number, centers: LongCenters): void {
  const offset = 2 * originOf(block);
  const first = block << BLOCK_SHIFT;
  for (let center = first; center < first + BLOCK_CENTERS;) {
    const found = FOUND_RADII.indexOf(LONG_RADIUS, Math.max(center, centers.last + 1) - offset);
    if (found < 0) return;
    center = centers.add(found + offset) + 1;
  }
}

/** Writes the tokens and the tents. Says whether the tokens kept within the writer's limit. */
function writeBlocks(
  text: SymbolReader,
  writer: BlockWriter,
  centers: LongCenters,
  progress: Progress,
): boolean {
  const count = blockCount(text.length);
  for (let block = 0; block < count; block++) {
    if (block > 0 && block % PROGRESS_BLOCKS === 0) progress(block / count);
    if (!writer.add(findPivots(text, block))) return false;
    addLongCenters(block, centers);
  }
  return true;
}

/** The strides to try, from the widest. No table pays for itself within one block. */
function stridesFor(count: number): number[] {
  const stride = Math.min(Math.floor(count / MIN_SAMPLE), MAX_STRIDE);
  return stride > 1 ? [stride, 1] : count > 1 ? [1] : [];
}

function buildTokens(text: SymbolReader, centers: LongCenters, progress: Progress): TokensData {
  const count = blockCount(text.length);
  const writing = stage(progress, SAMPLE_SHARE, 1);
  // Never taking more than unary could is what bounds the size.
  const bound = count * MAX_UNARY_BITS;
  for (const stride of stridesFor(count)) {
    const tables = fitSample(text, stride, stage(progress, 0, SAMPLE_SHARE));
    if (tables === undefined) continue;
    const foretold = tables.tokenBits * TOLERANCE + count * SPARE_BITS;
    const limit = Math.min(foretold, bound - tables.tableBits);
    const writer = new BlockWriter(count, tables, limit);
    if (writeBlocks(text, writer, centers, writing)) return writer.finish();
  }
  const writer = new BlockWriter(count, undefined, bound);
  writeBlocks(text, writer, centers, writing);
  return writer.finish();
}

export function buildReplay(
  text: SymbolReader,
  progress: Progress,
): { tokens: TokensData; tents: TentsData } {
  const centers = new LongCenters(text);
  const tokens = buildTokens(text, centers, progress);
  return { tokens, tents: centers.writer.finish() };
}
