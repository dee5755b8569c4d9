import { describeRun, layerOf, type PalindromicRun } from './descriptor';

/** A run while its periodic centers are still arriving. */
interface OpenRun {
  start: number;
  end: number;
  period: number;
  center: number;
}

/**
 * Groups periodic centers into the runs that own them. A run's first periodic center reaches its
 * start and its last one its end, and two runs of one layer never interleave theirs.
 */
export class RunCollector {
  readonly #open: (OpenRun | undefined)[] = [];
  readonly #found: (run: PalindromicRun) => void;

  /** `found` gets each run that owns a periodic center. Those in one layer come in order. */
  constructor(found: (run: PalindromicRun) => void) {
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
    const { start, end, period, center } = run;
    this.#found(describeRun(start, end, period, (center - 2 * start) % period));
  }
}
