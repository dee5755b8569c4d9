/** How much of a range is purine, or pyrimidine, in constant time: running counts for each 32 places. */
import { lowMask, popcount } from '@pal/helpers';
import { A, C, G, T, type Planes } from './stems/planes';

export class Purity {
  readonly #planes: Planes;
  /** For each word, the purines and the pyrimidines before it. */
  readonly #before: [Uint32Array, Uint32Array];

  constructor(planes: Planes) {
    const words = (planes.end >>> 5) + 1;
    this.#planes = planes;
    this.#before = [new Uint32Array(words), new Uint32Array(words)];
    for (const [kind, before] of this.#before.entries()) {
      for (let word = 1; word < words; word++)
        before[word] = before[word - 1] + popcount(this.#bits(kind, word - 1));
    }
  }

  /** The purines among the positions `[start, end)`, or the pyrimidines if they are more. */
  most(start: number, end: number): number {
    const [from, to] = [start - this.#planes.origin, end - this.#planes.origin];
    return Math.max(
      this.#rank(0, to) - this.#rank(0, from),
      this.#rank(1, to) - this.#rank(1, from),
    );
  }

  #rank(kind: number, place: number): number {
    return (
      this.#before[kind][place >>> 5] +
      popcount(this.#bits(kind, place >>> 5) & lowMask(place & 31))
    );
  }

  /** An ambiguity code that could be either is neither. */
  #bits(kind: number, word: number): number {
    const purines = this.#planes.window(A, word << 5) | this.#planes.window(G, word << 5);
    const pyrimidines = this.#planes.window(C, word << 5) | this.#planes.window(T, word << 5);
    return kind === 0 ? purines & ~pyrimidines : pyrimidines & ~purines;
  }
}
