/**
 * Up to three bit planes of a text's colors. Word `w` of a plane holds the symbols from
 * `32 * (w - 1)` on, so a zero word lies before the text, and at least one after it.
 *
 * The upper planes are sparse if that saves enough (see `PlaneWriter`): they are then kept only in
 * the blocks of 256 symbols where one of them is not all zero. The others are dense. If the first
 * two are, they are interleaved word by word, so a query usually touches one cache line.
 */
import { checkArray, checkInteger, funnel, popcount } from '@pal/helpers';

export const MAX_PLANES = 3;
/** Words in a sparse block, as a shift. Longer blocks shrink the directory and store more zeros. */
export const BLOCK_SHIFT = 3;
export const BLOCK_WORDS = 1 << BLOCK_SHIFT;
/** A block also stores the next block's first word, so that any window lies in one block. */
export const STORED_WORDS = BLOCK_WORDS + 1;

/** Bit planes as plain data. */
export interface PlanesData {
  /** The number of planes. */
  count: number;
  /** How many of them are dense. */
  dense: number;
  /** Plane 0, interleaved with plane 1 if that is dense. */
  words: Uint32Array;
  /** Plane 2 if it is dense, or else empty. */
  third: Uint32Array;
  /** For each 32 blocks, a word that flags the stored ones, and how many are stored before them. */
  directory: Uint32Array;
  /** The other planes of each stored block, interleaved. */
  blocks: Uint32Array;
}

/** The words in each plane of a text of `length` symbols. */
export function planeWords(length: number): number {
  return (length >>> 5) + 3;
}

export function directoryLength(words: number): number {
  return 2 * ((words >>> (BLOCK_SHIFT + 5)) + 1);
}

export function checkPlanes(planes: PlanesData, length: number): PlanesData {
  const { count, dense, words, third, directory, blocks } = planes;
  checkInteger('planes.count', count, 1, MAX_PLANES);
  checkInteger('planes.dense', dense, 1, count);
  checkArray('planes.words', words, Uint32Array, planeWords(length) * Math.min(dense, 2));
  checkArray('planes.third', third, Uint32Array, dense === MAX_PLANES ? planeWords(length) : 0);
  const entries = dense < count ? directoryLength(planeWords(length)) : 0;
  checkArray('planes.directory', directory, Uint32Array, entries);
  const stored = entries && directory[entries - 1] + popcount(directory[entries - 2]);
  checkArray('planes.blocks', blocks, Uint32Array, stored * STORED_WORDS * (count - dense));
  return { count, dense, words, third, directory, blocks };
}

/** Whether a sparse plane may have a one in word `w` or the next. There must be a sparse plane. */
export function isStored(directory: Uint32Array, w: number): boolean {
  return ((directory[(w >>> (BLOCK_SHIFT + 5)) << 1] >>> (w >>> BLOCK_SHIFT)) & 1) !== 0;
}

/** Whether a sparse plane may have a one in the words `[from, to)`, judged by 32 blocks at a time. */
export function hasStored(
  { count, dense, directory }: PlanesData,
  from: number,
  to: number,
): boolean {
  if (dense === count) return false;
  const last = (to - 1) >>> (BLOCK_SHIFT + 5);
  for (let entry = from >>> (BLOCK_SHIFT + 5); entry <= last; entry++)
    if (directory[entry << 1] !== 0) return true;
  return false;
}

/** The words in each plane. */
export function planeLength(planes: PlanesData): number {
  return planes.words.length / strideOf(planes);
}

/** The distance between a plane's words in `words`. */
export function strideOf(planes: PlanesData): number {
  return planes.dense > 1 ? 2 : 1;
}

/** The 32 bits of a plane from bit `shift` of word `w` on. */
export function windowOf(planes: PlanesData, plane: number, w: number, shift: number): number {
  if (plane >= planes.dense) return sparseWindow(planes, plane, w, shift);
  if (plane === 2) return funnel(planes.third[w], shift && planes.third[w + 1], shift);
  const stride = strideOf(planes);
  const at = w * stride + plane;
  return funnel(planes.words[at], shift && planes.words[at + stride], shift);
}

/** Where the sparse planes of word `w` are in `blocks`. It must be stored. */
function placeOf({ count, dense, directory }: PlanesData, w: number): number {
  const entry = (w >>> (BLOCK_SHIFT + 5)) << 1;
  const block = directory[entry + 1] + popcount(directory[entry] & ~(-1 << (w >>> BLOCK_SHIFT)));
  return Math.imul(Math.imul(block, STORED_WORDS) + (w & (BLOCK_WORDS - 1)), count - dense);
}

function sparseWindow(planes: PlanesData, plane: number, w: number, shift: number): number {
  const { count, dense, directory, blocks } = planes;
  if (plane >= count || !isStored(directory, w)) return 0;
  const sparse = count - dense;
  const at = placeOf(planes, w) + plane - dense;
  // Signed, so that neither word is boxed if the call is not inlined.
  return funnel(blocks[at] | 0, blocks[at + sparse] | 0, shift);
}

/** Whether the only sparse plane is all ones in the five words from `w` on. */
export function isSparseFull(planes: PlanesData, w: number): boolean {
  const { directory, blocks } = planes;
  if (!isStored(directory, w) || !isStored(directory, w + 5)) return false;
  const at = placeOf(planes, w);
  // Six, since a word is stored twice where two blocks meet.
  const all = blocks[at] & blocks[at + 1] & blocks[at + 2] & blocks[at + 3] & blocks[at + 4];
  return (all & blocks[at + 5]) === -1;
}
