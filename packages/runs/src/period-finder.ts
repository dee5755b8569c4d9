/** Radii that are sifted at a time, and the places of those that are not zero. */
const SIFTED = 1024;
const PLACES = /* @__PURE__ */ new Int32Array(SIFTED);

/** Lists the places from `from` to `to` whose radius is not zero, with no branch. Gives their number. */
function sift(radii: Uint32Array, from: number, to: number): number {
  let count = 0;
  for (let i = from; i < to; i++) {
    PLACES[count & (SIFTED - 1)] = i;
    count = (count + Number(radii[i] !== 0)) | 0;
  }
  return count;
}

/**
 * Finds the periodic centers in one pass over the radii, without the text.
 *
 * The period of the palindrome at center i is j − i, where j is the next center whose palindrome
 * ends at or after it: that is the center of its longest proper palindromic suffix. A stack holds
 * the centers that still wait for their j. A j of radius 0 can make only `aa` periodic, so that is
 * reported on sight and all such centers are skipped.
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
    for (let from = 0; from < count; from += SIFTED) {
      this.#addPlaces(first, radii, sift(radii, from, Math.min(from + SIFTED, count)));
    }
  }

  #addPlaces(first: number, radii: Uint32Array, count: number): void {
    const stack = this.#stack;
    let size = this.#size;
    for (let i = 0; i < count; i++) {
      const center = (first + PLACES[i]) | 0;
      const end = (((center + 1) >>> 1) + radii[PLACES[i]]) | 0;
      for (; size > 0 && stack[size - 1] <= end; size -= 2) {
        const waiting = stack[size - 2];
        const period = center - waiting;
        if (2 * period <= 2 * stack[size - 1] - waiting)
          this.#found(waiting, stack[size - 1], period);
      }
      if (2 * end - center === 2) this.#found(center, end, 1);
      else {
        stack[size++] = center;
        stack[size++] = end;
      }
    }
    this.#size = size;
  }
}
