import { PAIR_BITS, type Scoring } from '../base/scoring';

/** An extension ends on losing this many matches' worth. */
const DROP = 6;

/** Extends pairs without gaps. */
export class Ungapped {
  /** How many pairs the best part of the last extension had. */
  pairs = 0;
  readonly #scores: Int32Array;
  readonly #drop: number;
  readonly #bases: Uint8Array;
  readonly #enough: number;

  /** An extension stops once it scores `enough`. */
  constructor({ pairs, match }: Scoring, bases: Uint8Array, enough: number) {
    this.#scores = pairs;
    this.#drop = DROP * match;
    this.#bases = bases;
    this.#enough = enough;
  }

  /** The best score of up to `room` pairs from this one on. At each, `backward` falls and `forward` rises. */
  extend(backward: number, forward: number, room: number): number {
    const scores = this.#scores;
    const bases = this.#bases;
    const drop = this.#drop;
    const enough = this.#enough;
    let best = 0;
    let count = 0;
    for (let n = 0, score = 0; n < room && score > best - drop && best < enough;) {
      score += scores[(bases[backward - n] << PAIR_BITS) | bases[forward + n]];
      n++;
      // A branch here would be mispredicted after each mismatch.
      const isBetter = (best - score) >> 31;
      best += (score - best) & isBetter;
      count += (n - count) & isBetter;
    }
    this.pairs = count;
    return best;
  }
}
