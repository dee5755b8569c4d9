/** Until pieces have taken about this many nanoseconds, the estimates are trusted more than the clock. */
const WARM_UP = 2e7;

/**
 * Corrects the kernels' estimates of time by the clock. They assume random bases, and a genome full
 * of repeats can take several times as long.
 */
export class CostModel {
  /** The nanoseconds that the timed pieces took, and those that they were to take. */
  spent = 0;
  #estimated = 0;

  time<T>(estimate: number, search: () => T): T {
    const start = performance.now();
    const result = search();
    this.spent += (performance.now() - start) * 1e6;
    this.#estimated += estimate;
    return result;
  }

  corrected(estimate: number): number {
    return (estimate * (this.spent + WARM_UP)) / (this.#estimated + WARM_UP);
  }
}
