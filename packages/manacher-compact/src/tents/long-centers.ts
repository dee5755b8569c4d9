/**
 * Builds the tents, in linear time, from the centers with a radius of 32 or more. Manacher's mirror
 * rule runs over those alone, reading the tents written so far. Two that lie close together give
 * away a run with a short period, all of whose centers are then settled at once.
 */
import type { SymbolReader } from '@pal/helpers';
import { END, START, TentWriter } from './tent-writer';
import { LONG_RADIUS, tentRadius } from './tents';

export type Comparable = Pick<SymbolReader, 'length' | 'agree'>;

/** Knows the radii under `reach`, which then need no tent. */
interface ShortRadii {
  readonly reach: number;
  radius(center: number, cap: number): number;
}

export class LongCenters {
  readonly writer: TentWriter;
  /** The last center settled. */
  last = -LONG_RADIUS;
  readonly #short: ShortRadii | undefined;
  readonly #text: Comparable;
  /** The palindrome that reaches furthest right so far: its center and its end. */
  #pivot = 0;
  #reach = 0;

  constructor(text: Comparable, short?: ShortRadii) {
    this.writer = new TentWriter(text.length, short?.reach ?? LONG_RADIUS);
    this.#short = short;
    this.#text = text;
  }

  /** Settles the next long center after `last`, and perhaps more. Gives the new `last`. */
  add(center: number): number {
    const gap = center - this.last;
    if (gap <= LONG_RADIUS) return (this.last = this.#addRun(center, gap));
    this.#addCenter(center, LONG_RADIUS);
    return (this.last = center);
  }

  /** Settles a center whose radius is at least `known`, which is 32 or more. */
  #addCenter(center: number, known: number): void {
    const text = this.#text;
    const middle = (center + 1) >>> 1;
    const inside = this.#reach - middle;
    let radius = inside > known ? this.#settled(this.#pivot - (center - this.#pivot)) : known;
    if (radius >= inside) {
      const end = middle + Math.max(inside, known);
      const start = center - end;
      radius = end - middle + text.agree(start - 1, -1, end, 1, Math.min(start, text.length - end));
      this.#offerPivot(center, middle + radius);
    }
    this.writer.add((center >>> 1) - radius, middle + radius);
  }

  /**
   * Settles the run whose second long center is `center`, and gives its last long center. Each
   * palindrome stops at the nearer end of the run, but for the middle one.
   */
  #addRun(center: number, period: number): number {
    const text = this.#text;
    // The two palindromes show the period from here to there.
    let start = ((center - period) >>> 1) - LONG_RADIUS;
    let end = ((center + 1) >>> 1) + LONG_RADIUS;
    start -= text.agree(start - 1, -1, start - 1 + period, -1, start);
    end += text.agree(end, 1, end - period, 1, text.length - end);
    const lastUpTo = (limit: number): number =>
      center + Math.floor((limit - center) / period) * period;

    let next = center;
    if (next < start + end) {
      const last = lastUpTo(start + end - 1);
      this.writer.addSeries(next, last, period, START, start);
      this.#offerPivot(last, last - start);
      next = last + period;
    }
    if (next === start + end) {
      this.#addCenter(next, (end - start) >>> 1);
      next += period;
    }
    const last = lastUpTo(2 * (end - LONG_RADIUS));
    this.writer.addSeries(next, last, period, END, end);
    if (next <= last) this.#offerPivot(next, end);
    return last;
  }

  #offerPivot(center: number, end: number): void {
    if (end <= this.#reach) return;
    this.#pivot = center;
    this.#reach = end;
  }

  /** The radius at a long center that is already settled. */
  #settled(center: number): number {
    const short = this.#short;
    if (short !== undefined && short.reach > LONG_RADIUS) {
      const radius = short.radius(center, short.reach);
      if (radius < short.reach) return radius;
    }
    return tentRadius(this.writer.tents, center);
  }
}
