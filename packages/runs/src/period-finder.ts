/**
 * Finds the periodic centers in one pass over the radii, without the text.
 *
 * The period of the palindrome at center i is j − i, where j is the next center whose palindrome
 * ends at or after it: that is the center of its longest proper palindromic suffix. A stack holds
 * the centers that still wait for their j.
 */
export class PeriodFinder {
  /** Pairs of a center and its palindrome's end. The ends decrease. */
  readonly #stack: number[] = [];
  #size = 0;
  readonly #found: (center: number, end: number, period: number) => void;

  /** `found` gets each periodic center. Those in one layer of periods come in order. */
  constructor(found: (center: number, end: number, period: number) => void) {
    this.#found = found;
  }

  /** Takes the radii of the next `count` centers, the first of which is `first`. */
  add(first: number, radii: Uint32Array, count: number): void {
    const stack = this.#stack;
    let size = this.#size;
    for (let i = 0; i < count; i++) {
      const center = first + i;
      const radius = radii[i] | 0;
      const end = ((center + 1) >>> 1) + radius;
      for (; size > 0 && stack[size - 1] <= end; size -= 2) {
        const waiting = stack[size - 2];
        const period = center - waiting;
        if (2 * period <= 2 * stack[size - 1] - waiting)
          this.#found(waiting, stack[size - 1], period);
      }
      if (radius > 0) {
        stack[size++] = center;
        stack[size++] = end;
      }
    }
    this.#size = size;
  }
}
