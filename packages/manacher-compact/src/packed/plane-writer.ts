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

/** Takes three planes a word at a time, and stores them in the smallest way. */
export class PlaneWriter {
  readonly #total: number;
  /** Planes 0 and 1, interleaved. Most texts keep it as it is. */
  readonly #pair: Uint32Array;
  /** Plane 2 once it has a one, and a flag for each block that would store one. */
  #third: Uint32Array | undefined;
  #hasThird: Uint8Array | undefined;

  constructor(length: number) {
    this.#total = planeWords(length);
    this.#pair = new Uint32Array(2 * this.#total);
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
    (this.#third ??= new Uint32Array(this.#total))[word + 1] = high;
    const hasThird = (this.#hasThird ??= new Uint8Array((this.#total >>> BLOCK_SHIFT) + 1));
    // The first word of a block is stored with the block before it too.
    hasThird[word >>> BLOCK_SHIFT] = hasThird[(word + 1) >>> BLOCK_SHIFT] = 1;
  }

  finish(): PlanesData {
    const total = this.#total;
    /** How many blocks need more than 0, 1, 2 and 3 planes. */
    const above = [0, 0, 0, 0];
    for (let block = 0; block * BLOCK_WORDS < total; block++) {
      for (let planes = this.#planesIn(block); planes > 0; planes--) above[planes - 1]++;
    }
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
      if (this.#planesIn(block) <= dense) continue;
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

  /** One more than the highest plane with a one in a block, and at least 1. */
  #planesIn(block: number): number {
    if (this.#hasThird?.[block] === 1) return 3;
    const first = block * BLOCK_WORDS;
    const end = Math.min(first + STORED_WORDS, this.#total);
    for (let w = first; w < end; w++) if (this.#pair[2 * w + 1] !== 0) return 2;
    return 1;
  }
}
