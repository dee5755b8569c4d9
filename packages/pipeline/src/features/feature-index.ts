/**
 * Finds the features at a hit, in O(log n) steps and as many more for each one that it reports.
 *
 * The parts are sorted by start, and the array is read as a binary tree: the middle of a range is the root
 * of its two halves. Each root knows the part of its range that reaches farthest. A range in which even
 * that part ends before the hit is passed over, and the last such end is the neighbor before the hit.
 */
import type { Span } from '@pal/manacher-compact';
import type { Part, Parts } from './feature';

/** Where a hit lies. On a circle, its places may pass the record's length. */
export interface Extent extends Span {
  arms?: [leftEnd: number, rightStart: number] | undefined;
}

export interface Neighbor {
  /** Which of the parts it is. */
  place: number;
  /** The bases between it and the hit. */
  distance: number;
}

export interface Surroundings {
  /** The places of the parts that overlap an arm, or the hit if it has no arms, and of those in the loop. */
  touched: number[];
  inLoop: number[];
  before: Neighbor | undefined;
  after: Neighbor | undefined;
}

/** The parts that overlap a range, in order, and the nearest on each side. */
interface Overlaps extends Span {
  places: number[];
  before: number;
  after: number;
}

const NONE = -1;

function compareTexts(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Ties fall by name and strand, so that the order of the file does not matter. */
function compareTied(a: Part, b: Part): number {
  return compareTexts(a.name, b.name) || compareTexts(a.strand, b.strand);
}

/** The places of some parts, by start and then by end. */
function sortedPlaces({ starts, ends, at }: Parts): Uint32Array {
  // Each pair of a place and its start is sorted as one number, with no call for a comparison.
  const pairs = new Uint32Array(2 * starts.length);
  let isSorted = true;
  for (let i = 0; i < starts.length; i++) {
    pairs[2 * i] = i;
    pairs[2 * i + 1] = starts[i];
    isSorted &&= i === 0 || starts[i - 1] <= starts[i];
  }
  if (!isSorted) new BigUint64Array(pairs.buffer).sort();
  const order = new Uint32Array(starts.length);
  const byEnd = (a: number, b: number): number => ends[a] - ends[b] || compareTied(at(a), at(b));
  for (let first = 0, i = 0; i < order.length; i++) {
    order[i] = pairs[2 * i];
    if (i + 1 < order.length && pairs[2 * i + 3] === pairs[2 * i + 1]) continue;
    if (i > first) order.subarray(first, i + 1).sort(byEnd);
    first = i + 1;
  }
  return order;
}

export class FeatureIndex {
  /** In the order of the file, where those of a joined location follow each other. */
  readonly parts: Parts;
  /** The length of the record, if it is a circle. */
  readonly circle: number | undefined;
  readonly #order: Uint32Array;
  readonly #farthest: Uint32Array;

  constructor(parts: Parts, circle: number | undefined) {
    this.parts = parts;
    this.circle = circle;
    this.#order = sortedPlaces(parts);
    this.#farthest = new Uint32Array(this.#order.length);
    if (this.#order.length > 0) this.#build(0, this.#order.length);
  }

  around(hit: Extent): Surroundings {
    const { start, end } = hit;
    const circle = this.circle ?? Infinity;
    const overlaps = this.#overlaps(start, end);
    const pastOrigin = end > circle ? this.#overlaps(0, end - circle) : undefined;
    const before = this.#before(overlaps);
    const after = this.#after(pastOrigin ?? overlaps);
    const found: Surroundings = { touched: [], inLoop: [], before, after };
    this.#sortOut(overlaps, hit, 0, found);
    if (pastOrigin) this.#sortOut(pastOrigin, hit, circle, found);
    return found;
  }

  /** Of two that end together, the first. */
  #farther(first: number, second: number): number {
    const { ends } = this.parts;
    return first !== NONE && ends[first] >= ends[second] ? first : second;
  }

  #build(low: number, high: number): number {
    const middle = (low + high) >>> 1;
    let place = this.#farther(low < middle ? this.#build(low, middle) : NONE, this.#order[middle]);
    if (middle + 1 < high) place = this.#farther(place, this.#build(middle + 1, high));
    return (this.#farthest[middle] = place);
  }

  #overlaps(start: number, end: number): Overlaps {
    const overlaps: Overlaps = { start, end, places: [], before: NONE, after: NONE };
    this.#visit(0, this.#order.length, overlaps);
    return overlaps;
  }

  #visit(low: number, high: number, overlaps: Overlaps): void {
    if (low >= high) return;
    const { starts, ends } = this.parts;
    const middle = (low + high) >>> 1;
    if (ends[this.#farthest[middle]] <= overlaps.start) {
      overlaps.before = this.#farther(overlaps.before, this.#farthest[middle]);
      return;
    }
    this.#visit(low, middle, overlaps);
    const place = this.#order[middle];
    if (starts[place] >= overlaps.end) {
      if (overlaps.after === NONE) overlaps.after = place;
      return;
    }
    if (ends[place] > overlaps.start) overlaps.places.push(place);
    else overlaps.before = this.#farther(overlaps.before, place);
    this.#visit(middle + 1, high, overlaps);
  }

  /** Of the parts that overlap a hit once they are moved by `shift`, any that misses the arms is in the loop. */
  #sortOut({ places }: Overlaps, { arms }: Extent, shift: number, found: Surroundings): void {
    const { starts, ends } = this.parts;
    const hasLoop = arms !== undefined && arms[0] < arms[1];
    for (const place of places) {
      const isInLoop =
        hasLoop && starts[place] + shift >= arms[0] && ends[place] + shift <= arms[1];
      (isInLoop ? found.inLoop : found.touched).push(place);
    }
  }

  #before({ start, before }: Overlaps): Neighbor | undefined {
    const { ends } = this.parts;
    if (before !== NONE) return { place: before, distance: start - ends[before] };
    if (this.circle === undefined || ends.length === 0) return undefined;
    const last = this.#farthest[ends.length >>> 1];
    return { place: last, distance: start + this.circle - ends[last] };
  }

  #after({ end, after }: Overlaps): Neighbor | undefined {
    const { starts } = this.parts;
    const order = this.#order;
    if (after !== NONE) return { place: after, distance: starts[after] - end };
    if (this.circle === undefined || order.length === 0) return undefined;
    return { place: order[0], distance: starts[order[0]] + this.circle - end };
  }
}
