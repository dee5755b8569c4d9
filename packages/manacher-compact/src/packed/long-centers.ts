/**
 * Builds the tents, in linear time. The sieve finds the centers with a radius of 32 or more, and
 * Manacher's mirror rule runs over those alone, reading the tents written so far. Two that lie close
 * together give away a run with a short period, all of whose centers are then settled at once.
 */
import type { SymbolReader } from '@pal/helpers';
import { BOTH, PROGRESS_STEP, type Progress } from '../base/layout';
import { Sieve } from './sieve';
import { END, START, TentWriter } from '../tents/tent-writer';
import { findRecord, radiusUnder, type TentsData } from '../tents/tents';
import { WINDOW, type Witness } from './witness';

export class LongCenters {
  readonly writer: TentWriter;
  readonly #witness: Witness;
  readonly #text: SymbolReader;
  /** The palindrome that reaches furthest right so far: its center and its end. */
  #pivot = 0;
  #reach = 0;

  constructor(text: SymbolReader, witness: Witness) {
    this.writer = new TentWriter(text.length, witness.reach);
    this.#witness = witness;
    this.#text = text;
  }

  /** Settles a center whose radius is at least `known`, which is 32 or more. */
  addCenter(center: number, known: number): void {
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
  addRun(center: number, period: number): number {
    const text = this.#text;
    // The two palindromes show the period from here to there.
    let start = ((center - period) >>> 1) - WINDOW;
    let end = ((center + 1) >>> 1) + WINDOW;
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
      this.addCenter(next, (end - start) >>> 1);
      next += period;
    }
    const last = lastUpTo(2 * (end - WINDOW));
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
    const { reach } = this.#witness;
    const radius = reach === WINDOW ? reach : this.#witness.radius(center, reach);
    const { tents } = this.writer;
    return radius < reach ? radius : radiusUnder(tents, findRecord(tents, center), center);
  }
}

export function buildTents(text: SymbolReader, witness: Witness, progress: Progress): TentsData {
  const centers = new LongCenters(text, witness);
  const sieve = new Sieve(witness.planes, BOTH);
  const total = 2 * text.length;
  for (let from = 0, previous = -WINDOW; from < total;) {
    if (from > 0) progress(from / total);
    const to = Math.min(from + PROGRESS_STEP, total);
    for (let center; (center = sieve.next(from, to, WINDOW)) >= 0; from = center + 1) {
      if (witness.radius(center, WINDOW) < WINDOW) continue;
      if (center - previous <= WINDOW) center = centers.addRun(center, center - previous);
      else centers.addCenter(center, WINDOW);
      previous = center;
    }
    from = Math.max(from, to);
  }
  return centers.writer.finish();
}
