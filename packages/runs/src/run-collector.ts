import { describeRun, layerOf, type PalindromicRun } from './descriptor';

/** A run while its periodic centers are still arriving. */
interface OpenRun {
  start: number;
  end: number;
  period: number;
  center: number;
}

/**
 * Groups periodic centers into the runs that own them. Two runs of one layer never interleave
 * theirs, and each repeat center but the middle one stops at the run's nearer end.
 */
export class RunCollector {
  readonly #open: (OpenRun | undefined)[] = [];
  readonly #radius: (center: number) => number;
  readonly #found: (run: PalindromicRun) => void;

  /** `found` gets each run that owns a periodic center. Those in one layer come in order. */
  constructor(radius: (center: number) => number, found: (run: PalindromicRun) => void) {
    this.#radius = radius;
    this.#found = found;
  }

  add(center: number, end: number, period: number): void {
    const layer = layerOf(period);
    const run = this.#open[layer];
    // A run's middle center may be missing, if its palindrome goes on past the run.
    if (run?.period === period && center - run.center <= 2 * period) {
      run.center = center;
      run.end = end;
      return;
    }
    this.#close(run);
    this.#open[layer] = { start: center - end, end, period, center };
  }

  finish(): void {
    for (const run of this.#open) this.#close(run);
  }

  #close(run: OpenRun | undefined): void {
    if (run === undefined) return;
    const { period, center } = run;
    let { start, end } = run;
    if (start + end === center && period > 1) {
      // A lone internal center may reach only one end. The repeat centers beside it reach both.
      start = ((center - period) >>> 1) - this.#radius(center - period);
      end = ((center + period + 1) >>> 1) + this.#radius(center + period);
    }
    this.#found(describeRun(start, end, period, (center - 2 * start) % period));
  }
}
