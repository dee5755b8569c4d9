import { rounded } from '../format/numbers';

export interface Significance {
  expected: number;
  sd: number;
  p: number;
}

/** Compares the hits of some rows with those of shuffles, in memory that does not grow with the shuffles. */
export class Comparison {
  readonly #observed: ArrayLike<number>;
  readonly #means: Float64Array;
  /** The sums of squared distances from the means, kept by Welford's method. */
  readonly #squares: Float64Array;
  readonly #atLeast: Uint32Array;
  #shuffles = 0;

  constructor(observed: ArrayLike<number>) {
    this.#observed = observed;
    this.#means = new Float64Array(observed.length);
    this.#squares = new Float64Array(observed.length);
    this.#atLeast = new Uint32Array(observed.length);
  }

  /** Takes the hits of each row in one more shuffle. */
  add(hits: ArrayLike<number>): void {
    const shuffles = ++this.#shuffles;
    for (let row = 0; row < hits.length; row++) {
      const distance = hits[row] - this.#means[row];
      this.#means[row] += distance / shuffles;
      this.#squares[row] += distance * (hits[row] - this.#means[row]);
      if (hits[row] >= this.#observed[row]) this.#atLeast[row]++;
    }
  }

  /** `sd` is that of a sample, and 0 for a single shuffle. */
  of(row: number): Significance {
    return {
      expected: rounded(this.#means[row]),
      sd: rounded(Math.sqrt(this.#squares[row] / Math.max(1, this.#shuffles - 1))),
      p: rounded((1 + this.#atLeast[row]) / (this.#shuffles + 1)),
    };
  }
}
