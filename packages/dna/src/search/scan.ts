/** Finds the hits of one rule of pairing, a piece of the sequence at a time, by whichever way is cheaper. */
import { inStartOrder } from '@pal/helpers';
import type { Settings } from './filter';
import type { Planes } from './planes';
import { repeatOf, type InvertedRepeat } from './repeat';
import { Seeds } from './seeds';
import { MAX_PIECE, Slide } from './slide';
import { Stems, type StemShape } from './stems';

/** A piece has about this many pairs to try, so that dense hits are held few at a time. */
const PIECE_PAIRS = 1 << 22;
const MIN_PIECE = 256;

/** The places that a hit lies inside, and the one that it starts before. */
export interface Bounds {
  start: number;
  end: number;
  startsBefore: number;
}

function byRightArm(a: InvertedRepeat, b: InvertedRepeat): number {
  return a.end - a.arm - (b.end - b.arm) || a.loop - b.loop;
}

export class Scan {
  readonly #planes: Planes;
  readonly #shape: StemShape;
  readonly #bounds: Bounds;
  readonly #settings: Settings;
  readonly #stems: Stems;

  constructor(planes: Planes, shape: StemShape, bounds: Bounds, settings: Settings) {
    this.#planes = planes;
    this.#shape = shape;
    this.#bounds = bounds;
    this.#settings = settings;
    this.#stems = new Stems(planes, shape);
  }

  /** The hits, by start and then end, at their positions in the sequence. */
  hits(progress: (fraction: number) => void): Generator<InvertedRepeat> {
    const { minArm, maxLoop, maxMismatches, counted } = this.#settings;
    const { origin } = this.#planes;
    const search = (longArm: number): Iterable<InvertedRepeat> =>
      this.#byRightArm(Math.max(minArm, longArm), longArm > 0 ? undefined : progress);
    return inStartOrder(search, maxLoop, (start, end, loop) => {
      const hit = repeatOf(start + origin, end + origin, loop);
      // Measuring a stem again is cheaper than keeping its count in the queue.
      if (maxMismatches > 0) this.#stems.measure(start + hit.arm - 1, end - hit.arm);
      if (counted) hit.mismatches = this.#stems.mismatches;
      return hit;
    });
  }

  *#byRightArm(minArm: number, progress?: (fraction: number) => void): Generator<InvertedRepeat> {
    const { minLoop, maxLoop, maxArm } = this.#settings;
    if (minArm > maxArm) return;
    const first = this.#bounds.start + minArm + minLoop;
    const last = Math.min(
      this.#bounds.end - minArm + 1,
      this.#bounds.startsBefore + maxArm + maxLoop,
    );
    const piece = Math.max(
      MIN_PIECE,
      Math.min(MAX_PIECE, Math.floor(PIECE_PAIRS / (maxLoop - minLoop + 1))),
    );
    const hits: InvertedRepeat[] = [];
    const found = (left: number, right: number): void => this.#consider(left, right, minArm, hits);
    const slide = new Slide(this.#planes, this.#shape, minArm, found);
    const seeds = new Seeds(this.#planes, this.#shape, minArm, piece, found);
    for (let from = first; from < last; from += piece) {
      const to = Math.min(from + piece, last);
      if (seeds.cost > slide.cost || !seeds.scan(from, to, slide.cost * piece)) {
        hits.length = 0;
        slide.scan(from, to);
      }
      if (hits.length > 0) yield* hits.splice(0).sort(byRightArm);
      progress?.((to - first) / (last - first));
    }
  }

  #consider(left: number, right: number, minArm: number, hits: InvertedRepeat[]): void {
    const arm = this.#stems.measure(left, right);
    if (arm < minArm) return;
    const { maxArm, minLength, maxLength } = this.#settings;
    const bounds = this.#bounds;
    const start = left + 1 - arm;
    const end = right + arm;
    const isInside = start >= bounds.start && start < bounds.startsBefore && end <= bounds.end;
    const fits = arm <= maxArm && end - start >= minLength && end - start <= maxLength;
    if (isInside && fits && this.#stems.isInnermost(left, right)) {
      hits.push({ start, end, arm, loop: right - left - 1 });
    }
  }
}
