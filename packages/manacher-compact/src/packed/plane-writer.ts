import { resized } from '@pal/helpers';
import { MAX_SYMBOLS } from '@pal/runs';
import {
  BLOCK_SHIFT,
  BLOCK_WORDS,
  directoryLength,
  MAX_PLANES,
  planeWords,
  STORED_WORDS,
  type PlanesData,
} from './planes';

/** Planes go sparse only to save this much of a bit a symbol, since they are slower to read. */
const MIN_SAVING = 0.25;
/** The room of a text that lengthens grows so many times over. Pages that are never written take no memory. */
const GROWTH = 8;
const FIRST_ROOM = 1 << 16;

/** Takes three planes a word at a time, and stores them in the smallest way. */
export class PlaneWriter {
  #total: number;
  /** Planes 0 and 1, interleaved. Most texts keep it as it is. */
  #pair: Uint32Array;
  /** Plane 2 once it has a one, and a flag for each block that would store one. */
  #third: Uint32Array | undefined;
  #hasThird: Uint8Array | undefined;

  constructor(length: number) {
    this.#total = planeWords(length);
    this.#pair = new Uint32Array(2 * this.#total);
  }

  /** Makes room for a text that has turned out longer. */
  lengthen(length: number): void {
    this.#total = planeWords(length);
    if (2 * this.#total <= this.#pair.length) return;
    let room = FIRST_ROOM;
    while (room < this.#total) room *= GROWTH;
    room = Math.min(room, planeWords(MAX_SYMBOLS));
    this.#pair = resized(this.#pair, 2 * room);
    this.#third &&= resized(this.#third, room);
    this.#hasThird &&= resized(this.#hasThird, (room >>> BLOCK_SHIFT) + 1);
  }

  /** Sets the colors of the symbols from `32 * word` on. They may be set again, to the same. */
  write(word: number, low: number, middle: number, high: number): void {
    this.#pair[2 * word + 2] = low;
    this.#pair[2 * word + 3] = middle;
    this.writeThird(word, high);
  }

  /** Sets planes 0 and 1 alone, from interleaved words. */
  writePair(word: number, pair: Int32Array): void {
    this.#pair.set(pair, 2 * word + 2);
  }

  writeThird(word: number, high: number): void {
    // Only ones are written, since most systems give a page memory on its first write.
    if (high === 0) return;
    const room = this.#pair.length >>> 1;
    (this.#third ??= new Uint32Array(room))[word + 1] = high;
    const hasThird = (this.#hasThird ??= new Uint8Array((room >>> BLOCK_SHIFT) + 1));
    // The first word of a block is stored with the block before it too.
    hasThird[word >>> BLOCK_SHIFT] = hasThird[(word + 1) >>> BLOCK_SHIFT] = 1;
  }

  /** The planes as they were written, which is quicker than `finish` and may follow `lengthen`. */
  dense(): PlanesData {
    const count = this.#third ? MAX_PLANES : 2;
    const words = this.#pair.subarray(0, 2 * this.#total);
    const third = this.#third?.subarray(0, this.#total) ?? new Uint32Array(0);
    const [directory, blocks] = [new Uint32Array(0), new Uint32Array(0)];
    return { count, dense: count, words, third, directory, blocks };
  }

  finish(): PlanesData {
    const total = this.#total;
    /** How many blocks need more than 0, 1, 2 and 3 planes. */
    const above = [1, this.#countAbove(1), this.#hasThird ? this.#countAbove(2) : 0, 0];
    const count = above.indexOf(0);
    let dense = count;
    for (let fewer = count - 1, best = (count - MIN_SAVING) * total; fewer > 0; fewer--) {
      const size =
        fewer * total + directoryLength(total) + above[fewer] * STORED_WORDS * (count - fewer);
      if (size < best) [dense, best] = [fewer, size];
    }

    const words = dense > 1 ? this.#pair : new Uint32Array(total);
    if (dense === 1) for (let w = 0; w < total; w++) words[w] = this.#word(0, w);
    const third = (dense === MAX_PLANES && this.#third) || new Uint32Array(0);
    const directory = new Uint32Array(dense < count ? directoryLength(total) : 0);
    const blocks = new Uint32Array(above[dense] * STORED_WORDS * (count - dense));
    const planes = { count, dense, words, third, directory, blocks };
    if (dense < count) this.#fillSparse(planes);
    return planes;
  }

  #fillSparse({ count, dense, directory, blocks }: PlanesData): void {
    for (let block = 0, stored = 0, at = 0; block < directory.length * 16; block++) {
      const entry = (block >>> 5) << 1;
      if (block % 32 === 0) directory[entry + 1] = stored;
      if (!this.#needsMore(block, dense)) continue;
      directory[entry] |= 1 << block;
      stored++;
      for (let w = block * BLOCK_WORDS; w < block * BLOCK_WORDS + STORED_WORDS; w++) {
        for (let plane = dense; plane < count; plane++)
          blocks[at++] = w < this.#total ? this.#word(plane, w) : 0;
      }
    }
  }

  #word(plane: number, w: number): number {
    return plane < 2 ? this.#pair[2 * w + plane] : (this.#third?.[w] ?? 0);
  }

  #countAbove(planes: number): number {
    let count = 0;
    for (let block = 0; block * BLOCK_WORDS < this.#total; block++)
      if (this.#needsMore(block, planes)) count++;
    return count;
  }

  /** Whether a block has a one above its first plane, or above its first two. */
  #needsMore(block: number, planes: number): boolean {
    if (this.#hasThird?.[block] === 1) return true;
    if (planes > 1) return false;
    const first = block * BLOCK_WORDS;
    const end = Math.min(first + STORED_WORDS, this.#total);
    for (let w = first; w < end; w++) if (this.#pair[2 * w + 1] !== 0) return true;
    return false;
  }
}
