import type { Mark } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { Coverage } from './coverage';
import type { WindowGrid } from './windows';

export interface Sums {
  hits: number;
  covered: number;
  best: number;
}

/** Sums up the hits of one selection by window, in memory that does not grow with their number. */
export class Totals {
  /** How many hits start in each window. */
  readonly hits: Float64Array;
  readonly #best: Uint32Array;
  readonly #windows: WindowGrid;
  readonly #length: number;
  /** Most short records have no hit, and need none. */
  #coverage: Coverage | undefined;

  /** `length` is that of the record, past which a hit on a circle goes on from the origin. */
  constructor(windows: WindowGrid, length: number) {
    this.hits = new Float64Array(windows.count);
    this.#best = new Uint32Array(windows.count);
    this.#windows = windows;
    this.#length = length;
  }

  add({ start, end, arms, strength }: Mark): void {
    const index = this.#windows.indexOf(start);
    this.hits[index]++;
    this.#best[index] = Math.max(this.#best[index], strength);
    if (arms === undefined) return this.#cover(start, end);
    this.#cover(start, arms[0]);
    this.#cover(arms[1], end);
  }

  /** The sums of a window, once all hits are added. */
  of(index: number, { start, end }: Span): Sums {
    const covered = this.#coverage?.count(start, end) ?? 0;
    return { hits: this.hits[index], covered, best: this.#best[index] };
  }

  #cover(start: number, end: number): void {
    const length = this.#length;
    const coverage = (this.#coverage ??= new Coverage(length));
    coverage.add(start, Math.min(end, length));
    if (end > length) coverage.add(Math.max(0, start - length), end - length);
  }
}
