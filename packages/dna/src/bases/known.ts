import { popcount } from '@pal/helpers';
import { UNPAIRED } from './alphabet';
import type { Bases } from './bases';

/** A range is counted in at most this many steps, of at least that many places. */
const MAX_STEPS = 1 << 12;
const MIN_STEP = 1 << 8;

/** How the bases that are A, C, G or T are spread over a range. Places count from its start. */
export class KnownBases {
  readonly length: number;
  readonly step: number;
  /** Their number before each step, and then in all. */
  readonly #counts = [0];

  constructor({ text }: Bases, start: number, end: number) {
    this.length = end - start;
    this.step = Math.max(MIN_STEP, Math.ceil(this.length / MAX_STEPS));
    for (let from = start; from < end; from += this.step) {
      const to = Math.min(end, from + this.step);
      let count = to - from;
      for (const symbol of [UNPAIRED, UNPAIRED + 1])
        for (const word of text.occurrences(symbol, from, to)) count -= popcount(word);
      this.#counts.push(this.total + count);
    }
  }

  get total(): number {
    return this.#counts[this.#counts.length - 1];
  }

  /** Their number before a place, as if they were even within its step. */
  before(place: number): number {
    if (place >= this.length) return this.total;
    const index = Math.floor(place / this.step);
    const from = index * this.step;
    const [low, high] = this.#counts.slice(index, index + 2);
    return low + ((high - low) * (place - from)) / Math.min(this.step, this.length - from);
  }
}
