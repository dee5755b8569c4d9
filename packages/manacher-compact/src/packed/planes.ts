/**
 * Up to three bit planes of a text's colors. Word `w` of a plane holds the symbols from
 * `32 * (w - 1)` on, so a zero word lies before the text, and at least one after it.
 *
 * The first `dense` planes are interleaved word by word, so a query usually touches one cache line.
 * The others are kept only in the blocks of 256 symbols where one of them is not all zero.
 */
import { checkArray, checkInteger, funnel, popcount } from '@pal/bits/internal';

export const MAX_PLANES = 3;
/** Words in a sparse block, as a shift. Longer blocks shrink the directory and store more zeros. */
const BLOCK_SHIFT = 3;
const BLOCK_WORDS = 1 << BLOCK_SHIFT;
/** A block also stores the next block's first word, so that any window lies in one block. */
const STORED_WORDS = BLOCK_WORDS + 1;
/** Planes go sparse only to save this much of a bit a symbol, since they are slower to read. */
const MIN_SAVING = 0.25;

/** Bit planes as plain data. */
export interface PlanesData {
  /** The number of planes. */
  count: number;
  /** How many of them are dense. */
  dense: number;
  /** The dense planes, interleaved. */
  words: Uint32Array;
  /** For each 32 blocks, a word that flags the stored ones, and how many are stored before them. */
  directory: Uint32Array;
  /** The other planes of each stored block, interleaved. */
  blocks: Uint32Array;
}

/** The words in each plane of a text of `length` symbols. */
export function planeWords(length: number): number {
  return (length >>> 5) + 3;
}

function directoryLength(words: number): number {
  return 2 * ((words >>> (BLOCK_SHIFT + 5)) + 1);
}

export function checkPlanes(planes: PlanesData, length: number): PlanesData {
  const { count, dense, words, directory, blocks } = planes;
  checkInteger('planes.count', count, 1, MAX_PLANES);
  checkInteger('planes.dense', dense, 1, count);
  checkArray('planes.words', words, Uint32Array, planeWords(length) * dense);
  const entries = dense < count ? directoryLength(planeWords(length)) : 0;
  checkArray('planes.directory', directory, Uint32Array, entries);
  const stored = entries && directory[entries - 1] + popcount(directory[entries - 2]);
  checkArray('planes.blocks', blocks, Uint32Array, stored * STORED_WORDS * (count - dense));
  return { count, dense, words, directory, blocks };
}

/** Whether a sparse plane may have a one in word `w` or the next. There must be a sparse plane. */
export function isStored(directory: Uint32Array, w: number): boolean {
  return ((directory[(w >>> (BLOCK_SHIFT + 5)) << 1] >>> (w >>> BLOCK_SHIFT)) & 1) !== 0;
}

/** The 32 bits of a plane from bit `shift` of word `w` on. */
export function windowOf(planes: PlanesData, plane: number, w: number, shift: number): number {
  const { count, dense, words, directory, blocks } = planes;
  if (plane < dense) {
    const at = w * dense + plane;
    return shift === 0 ? words[at] | 0 : funnel(words[at], words[at + dense], shift);
  }
  if (plane >= count || !isStored(directory, w)) return 0;
  const entry = (w >>> (BLOCK_SHIFT + 5)) << 1;
  const block = directory[entry + 1] + popcount(directory[entry] & ~(-1 << (w >>> BLOCK_SHIFT)));
  const sparse = count - dense;
  const at = (block * STORED_WORDS + (w & (BLOCK_WORDS - 1))) * sparse + plane - dense;
  return funnel(blocks[at], blocks[at + sparse], shift);
}

/** How many planes each block needs: one more than the highest that is not all zero there. */
function planesNeeded(all: Uint32Array, width: number): Uint8Array {
  const total = all.length / width;
  const needed = new Uint8Array((total >>> BLOCK_SHIFT) + 1);
  for (let block = 0; block < needed.length; block++) {
    const end = Math.min(block * BLOCK_WORDS + STORED_WORDS, total);
    for (let plane = width - 1; plane > 0 && needed[block] === 0; plane--) {
      let any = 0;
      for (let w = block * BLOCK_WORDS; w < end; w++) any |= all[w * width + plane];
      if (any !== 0) needed[block] = plane + 1;
    }
  }
  return needed;
}

/** Stores `width` interleaved planes in the smallest way. May keep `all` itself. */
export function storePlanes(all: Uint32Array, width: number): PlanesData {
  const total = all.length / width;
  const needed = planesNeeded(all, width);
  const blocksAbove = (dense: number): number => needed.reduce((sum, n) => sum + +(n > dense), 0);
  const count = needed.reduce((most, n) => Math.max(most, n), 1);
  let dense = count;
  for (let fewer = count - 1, best = (count - MIN_SAVING) * total; fewer > 0; fewer--) {
    const sparseWords = blocksAbove(fewer) * STORED_WORDS * (count - fewer);
    const size = fewer * total + directoryLength(total) + sparseWords;
    if (size < best) [dense, best] = [fewer, size];
  }

  const words = dense === width ? all : new Uint32Array(total * dense);
  for (let plane = 0; plane < dense && words !== all; plane++) {
    for (let w = 0; w < total; w++) words[w * dense + plane] = all[w * width + plane];
  }
  const directory = new Uint32Array(dense < count ? directoryLength(total) : 0);
  const blocks = new Uint32Array(blocksAbove(dense) * STORED_WORDS * (count - dense));
  for (let block = 0, stored = 0, at = 0; block < directory.length * 16; block++) {
    const entry = (block >>> 5) << 1;
    if (block % 32 === 0) directory[entry + 1] = stored;
    if (block >= needed.length || needed[block] <= dense) continue;
    directory[entry] |= 1 << block;
    stored++;
    for (let w = block * BLOCK_WORDS; w < block * BLOCK_WORDS + STORED_WORDS; w++) {
      for (let plane = dense; plane < count; plane++) {
        blocks[at++] = w < total ? all[w * width + plane] : 0;
      }
    }
  }
  return { count, dense, words, directory, blocks };
}
