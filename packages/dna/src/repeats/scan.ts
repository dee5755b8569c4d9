/** Finds the stems of one shape in some planes, a step at a time, by whichever way is cheaper. */
import { MAX_PLACES } from './slide/band';
import type { Planes } from './stems/planes';
import { Seeds, seedsCost } from './seeds/seeds';
import { Slide, slideCost } from './slide/slide';
import type { Candidate, StemShape } from './stems/stems';

/** A step has about this many pairs to try, so that little is lost if the seeds give up on it. */
const STEP_PAIRS = 1 << 22;
const MIN_STEP = 256;

/** Takes the candidates of a scan. */
export interface Taker {
  take: Candidate;
  /** Keeps those that it took since the last step ended. */
  commit(): void;
  /** Or forgets them. */
  discard(): void;
}

/** Nanoseconds for each of so many places of random bases, roughly. */
export function scanCost(shape: StemShape, minArm: number, places: number): number {
  return Math.min(slideCost(shape, minArm), seedsCost(shape, minArm, places));
}

export class Scan {
  readonly #taker: Taker;
  readonly #step: number;
  readonly #slide: Slide;
  readonly #slideCost: number;
  readonly #seeds: Seeds | undefined;

  constructor(planes: Planes, shape: StemShape, minArm: number, taker: Taker) {
    const loops = shape.maxLoop - shape.firstLoop + 1;
    this.#taker = taker;
    this.#step = Math.max(MIN_STEP, Math.min(MAX_PLACES, Math.floor(STEP_PAIRS / loops)));
    this.#slide = new Slide(planes, shape, minArm, taker.take);
    this.#slideCost = slideCost(shape, minArm);
    if (seedsCost(shape, minArm, planes.end) <= this.#slideCost)
      this.#seeds = new Seeds(planes, shape, minArm, this.#step, taker.take);
  }

  /** Tries the pairs whose right base is at the places `[first, last)`. Neither may go back. */
  run(first: number, last: number): void {
    for (let from = first; from < last; from += this.#step) {
      const to = Math.min(from + this.#step, last);
      if (!this.#seeds?.scan(from, to, this.#slideCost * this.#step)) {
        this.#taker.discard();
        this.#slide.scan(from, to);
      }
      this.#taker.commit();
    }
  }
}
