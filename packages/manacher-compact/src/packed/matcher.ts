import type { SymbolReader } from '@pal/runs/internal';

/** Most matches end at once, so the first read is short. Each next one doubles, up to a limit. */
const FIRST_READ = 8;
const LONGEST_READ = 1024;

/** Measures how far two places in a text agree, in time linear in the answer. */
export class Matcher {
  readonly #text: SymbolReader;
  readonly #first: Uint32Array;
  readonly #second: Uint32Array;

  constructor(text: SymbolReader) {
    this.#text = text;
    this.#first = new Uint32Array(Math.min(LONGEST_READ, text.length));
    this.#second = new Uint32Array(this.#first.length);
  }

  /**
   * How many symbols agree, going from the boundary `a` in direction `aStep` and from `b` in
   * direction `bStep`. A step is 1 or -1.
   */
  agree(a: number, aStep: number, b: number, bStep: number): number {
    const text = this.#text;
    const first = this.#first;
    const second = this.#second;
    const limit = Math.min(aStep < 0 ? a : text.length - a, bStep < 0 ? b : text.length - b);
    for (let done = 0, size = FIRST_READ; done < limit; size = Math.min(2 * size, LONGEST_READ)) {
      const count = Math.min(size, limit - done);
      text.read(aStep < 0 ? a - done - count : a + done, count, first);
      text.read(bStep < 0 ? b - done - count : b + done, count, second);
      let i = aStep < 0 ? count - 1 : 0;
      let j = bStep < 0 ? count - 1 : 0;
      for (const stop = done + count; done < stop; done++, i += aStep, j += bStep) {
        if (first[i] !== second[j]) return done;
      }
    }
    return limit;
  }
}
