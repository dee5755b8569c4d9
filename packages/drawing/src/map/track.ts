/** What a map keeps of any number of hits: the strongest, and how many start in each bin. */
import { TopK } from '@pal/helpers';
import { tickStep } from 'd3-array';

export interface Span {
  start: number;
  end: number;
}

/** A hit as a map shows it. On a circle, its places may pass the record's length. */
export interface Mark extends Span {
  /** Where the left arm ends and the right arm starts. A run has no arms. */
  arms?: [leftEnd: number, rightStart: number];
  /** A positive whole number, which ranks the hit and gives it its height. */
  strength: number;
  /** What its color stands for. */
  shade: number;
  /** A page knows its shape by this. */
  id?: number;
}

/** The hits of a record, or of a stretch of it. */
export interface Track {
  view: Span;
  count: number;
  /** The strongest first. They may be fewer than `count`. */
  marks: Mark[];
  /** How many hits start in each `step` places of the view. */
  density?: { step: number; counts: number[] };
}

/** With more hits than this, a map shows their density, and only the strongest few one by one. */
export const MOST_MARKS = 300;
const MARKS_OVER_DENSITY = 100;
/** About how many bins a density has. */
const BINS = 150;
/** Ties fall by a hash of the place, or else the first stretch of a record would win them all. */
const TIE_BITS = 16;
const GOLDEN = 0x9e3779b1;

function rankOf({ strength, start }: Mark): number {
  return strength * 2 ** TIE_BITS + (Math.imul(start, GOLDEN) >>> (32 - TIE_BITS));
}

export class TrackBuilder {
  count = 0;
  /** The strength of the strongest hit. */
  peak = 0;
  readonly #view: Span;
  readonly #best = new TopK(MOST_MARKS, rankOf);
  readonly #step: number;
  /** It has holes where no hit starts. */
  readonly #counts: number[] = [];

  constructor(view: Span) {
    this.#view = view;
    this.#step = Math.max(1, tickStep(view.start, view.end, BINS));
  }

  add(mark: Mark): void {
    const bin = Math.max(0, Math.floor((mark.start - this.#view.start) / this.#step));
    this.#counts[bin] = (this.#counts[bin] ?? 0) + 1;
    this.#best.add(mark);
    this.peak = Math.max(this.peak, mark.strength);
    this.count++;
  }

  /** With at most `most` marks. */
  track(most: number = MOST_MARKS): Track {
    const [view, step, count] = [this.#view, this.#step, this.count];
    const marks = this.#best.trim();
    if (count <= Math.min(most, MOST_MARKS)) return { view, count, marks: [...marks] };
    const length = Math.ceil((view.end - view.start) / step);
    const counts = Array.from({ length }, (_, bin) => this.#counts[bin] ?? 0);
    const shown = Math.min(most, MARKS_OVER_DENSITY);
    return { view, count, marks: marks.slice(0, shown), density: { step, counts } };
  }
}
