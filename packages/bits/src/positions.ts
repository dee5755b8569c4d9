import { checkAttached, lowestOne } from '@pal/helpers';

/** After this many empty words it is quicker to ask the directories for the next one. */
const MAX_EMPTY_WORDS = 256;

/** The positions of a vector's ones. Written out, since a generator takes several times as long. */
export class Positions implements IterableIterator<number> {
  readonly #words: Uint32Array;
  readonly #next1: (position: number) => number;
  /** The current word, and those of its ones that are still to come. */
  #w: number;
  #rest: number;

  /** `next1` gives the first one at or after any position, or -1. */
  constructor(words: Uint32Array, from: number, next1: (position: number) => number) {
    this.#words = words;
    this.#next1 = next1;
    this.#w = from >>> 5;
    this.#rest = words[from >>> 5] & (-1 << from);
  }

  next(): IteratorResult<number> {
    const rest = this.#rest || this.#advance();
    this.#rest = rest & (rest - 1);
    // With one object for both outcomes, V8 need not allocate it.
    const done = rest === 0;
    const value = done ? undefined : 32 * this.#w + lowestOne(rest);
    return { done, value } as IteratorResult<number>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Moves to the next word that has a one and gives it, or 0 if there is none. */
  #advance(): number {
    const words = this.#words;
    checkAttached(words);
    const stop = Math.min(this.#w + MAX_EMPTY_WORDS, words.length);
    let w = this.#w + 1;
    while (w < stop && words[w] === 0) w++;
    if (w === stop && w < words.length) {
      const position = this.#next1(32 * w);
      // Only a forged directory can point back.
      w = position < 32 * w ? words.length : position >>> 5;
    }
    this.#w = Math.min(w, words.length);
    return w < words.length ? words[w] | 0 : 0;
  }
}
