/**
 * Finds the features at a hit, in O(log n) steps and as many more for each one that it reports.
 *
 * The parts are sorted by start, and the array is read as a binary tree: the middle of a range is the root
 * of its two halves. Each root knows the part of its range that reaches farthest. A range in which even
 * that part ends before the hit is passed over, and the last such end is the neighbor before the hit.
 */
import { countWhile } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import type { Part } from './feature';

/** Where a hit lies. On a circle, its places may pass the record's length. */
export interface Extent extends Span {
  arms?: [leftEnd: number, rightStart: number] | undefined;
}

export interface Neighbor {
  part: Part;
  /** The bases between it and the hit. */
  distance: number;
}

export interface Surroundings {
  /** The parts that overlap an arm, or the hit if it has no arms, and those wholly in the loop. */
  touched: Part[];
  inLoop: Part[];
  before: Neighbor | undefined;
  after: Neighbor | undefined;
}

/** The parts that overlap a range, in order, and the last to end at or before its start. */
interface Overlaps extends Span {
  parts: Part[];
  before: Part | undefined;
}

/** Ties fall by name and strand, so that the order of the file does not matter. */
function byPlace(a: Part, b: Part): number {
  if (a.start !== b.start || a.end !== b.end) return a.start - b.start || a.end - b.end;
  if (a.name !== b.name) return a.name < b.name ? -1 : 1;
  return a.strand.charCodeAt(0) - b.strand.charCodeAt(0);
}

/** Of two that end together, the first. */
function farther(first: Part | undefined, second: Part): Part {
  return first !== undefined && first.end >= second.end ? first : second;
}

export class FeatureIndex {
  /** In the order of the file, where those of a joined location follow each other. */
  readonly parts: readonly Part[];
  readonly #sorted: Part[];
  readonly #farthest: Part[];
  /** The length of the record, if it is a circle. */
  readonly circle: number | undefined;

  constructor(parts: Part[], circle: number | undefined) {
    this.parts = parts;
    this.#sorted = [...parts].sort(byPlace);
    this.#farthest = [...this.#sorted];
    this.circle = circle;
    if (parts.length > 0) this.#build(0, parts.length);
  }

  around(hit: Extent): Surroundings {
    const { start, end } = hit;
    const circle = this.circle ?? Infinity;
    const found: Surroundings = { touched: [], inLoop: [], before: undefined, after: undefined };
    const overlaps = this.#overlaps(start, end);
    sortOut(overlaps.parts, hit, 0, found);
    if (end > circle) sortOut(this.#overlaps(0, end - circle).parts, hit, circle, found);
    found.before = this.#before(overlaps);
    found.after = this.#after(end > circle ? end - circle : end);
    return found;
  }

  #build(low: number, high: number): Part {
    const middle = (low + high) >>> 1;
    let part = farther(low < middle ? this.#build(low, middle) : undefined, this.#sorted[middle]);
    if (middle + 1 < high) part = farther(part, this.#build(middle + 1, high));
    return (this.#farthest[middle] = part);
  }

  #overlaps(start: number, end: number): Overlaps {
    const overlaps: Overlaps = { start, end, parts: [], before: undefined };
    this.#visit(0, this.#sorted.length, overlaps);
    return overlaps;
  }

  #visit(low: number, high: number, overlaps: Overlaps): void {
    if (low >= high) return;
    const middle = (low + high) >>> 1;
    if (this.#farthest[middle].end <= overlaps.start) {
      overlaps.before = farther(overlaps.before, this.#farthest[middle]);
      return;
    }
    this.#visit(low, middle, overlaps);
    const part = this.#sorted[middle];
    if (part.start >= overlaps.end) return;
    if (part.end > overlaps.start) overlaps.parts.push(part);
    else overlaps.before = farther(overlaps.before, part);
    this.#visit(middle + 1, high, overlaps);
  }

  #before({ start, before }: Overlaps): Neighbor | undefined {
    if (before) return { part: before, distance: start - before.end };
    const last = this.#farthest.at(this.#sorted.length >>> 1);
    if (last === undefined || this.circle === undefined) return undefined;
    return { part: last, distance: start + this.circle - last.end };
  }

  #after(end: number): Neighbor | undefined {
    const sorted = this.#sorted;
    const next = sorted.at(countWhile(sorted.length, (i) => sorted[i].start < end));
    if (next) return { part: next, distance: next.start - end };
    if (sorted.length === 0 || this.circle === undefined) return undefined;
    return { part: sorted[0], distance: sorted[0].start + this.circle - end };
  }
}

/** Of the parts that overlap a hit once they are moved by `shift`, any that misses the arms is in the loop. */
function sortOut(parts: Part[], { arms }: Extent, shift: number, found: Surroundings): void {
  const hasLoop = arms !== undefined && arms[0] < arms[1];
  for (const part of parts) {
    const isInLoop = hasLoop && part.start + shift >= arms[0] && part.end + shift <= arms[1];
    (isInLoop ? found.inLoop : found.touched).push(part);
  }
}
