/**
 * Builds the tents, in linear time, from the centers with a radius of 32 or more. Manacher's mirror
 * rule runs over those alone, reading the tents written so far. Two that lie close together give
 * away a run with a short period, all of whose centers are then settled at once.
 *
 * Call a center **long** if its radius is 32 or more. Its **core** is its palindrome cut to radius
 * 32, which has 64 or 65 symbols. Gaps between centers are counted in centers, two to a symbol. We
 * need the theorem of Fine and Wilf: a word that has the periods d and g, and at least d + g
 * symbols, also has their greatest common divisor as a period.
 *
 * 1. **Two close centers make a period.** The center c reflects position i to c − 1 − i. Reflecting
 *    at c and then at c + d therefore moves i to i + d. So if both centers are long and d ≤ 64, the
 *    stretch that their cores cover has the period d.
 * 2. **A period makes more centers.** Conversely, a reflection at c and then a shift by p symbols is
 *    a reflection at c + p. So in a stretch with a period p ≤ 64 that holds a core, every p-th
 *    center from there has a palindrome that reaches the nearer end of the stretch.
 * 3. **Two gaps in a row are equal, or add up to more than 64.** Take three long centers with no
 *    other between them, and with gaps d and g where d + g ≤ 64. By step 1 the middle core has both
 *    periods, so it has their greatest common divisor p. The other two cores continue it
 *    periodically, so they have the period p too. By step 2 every p-th center between the three is
 *    long, and so d = g = p.
 *
 * Now split the long centers into **clusters**, wherever a gap is more than 32. Two gaps inside a
 * cluster add up to at most 64, so by step 3 all its gaps are equal. A cluster is therefore either a
 * lone center, or evenly spaced centers in one run, whose period p ≤ 32 is their gap.
 *
 * **The build takes linear time.** It takes the clusters from left to right, and compares symbols in
 * two ways.
 *
 * - At a cluster's first center, and at the middle of its run, it follows Manacher. It starts from
 *   the radius at the mirror image, and compares only symbols beyond the furthest end of any
 *   palindrome so far. Each match moves that end to the right, so there are at most n matches in
 *   all, and at most one mismatch for each center.
 * - At a cluster's second center it learns the period, and compares symbols one period apart to find
 *   both ends of the run. That settles the rest of the cluster. Manacher's argument does not cover
 *   these comparisons, since the run may lie inside an earlier palindrome. But by step 2 the run
 *   reaches at most 48 symbols past the cluster's outer centers. The cost is thus the cluster's
 *   width plus a constant, and clusters do not overlap.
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
