import type { Arms, Found } from './kernel';

/** Claims are looked up by their left arm, in bins of 2^this places. */
const BIN_BITS = 6;

type Claim = [start: number, leftEnd: number, rightStart: number, end: number];

function claimOf({ start, end, detail }: Found): Claim {
  return [start, start + (detail as Arms).left, end - (detail as Arms).right, end];
}

function meet(a: Claim, b: Claim): boolean {
  return a[0] < b[1] && b[0] < a[1] && a[2] < b[3] && b[2] < a[3];
}

/** The pairs of arms that some hits have, to tell whether another overlaps one of them on both. */
export class Claims {
  readonly #bins = new Map<number, Claim[]>();
  readonly #circle: number | undefined;

  /** `circle` is the length of the record, if it is one. */
  constructor(circle: number | undefined) {
    this.#circle = circle;
  }

  /** On a circle, a hit also claims its arms a turn away, and taken the other way around. */
  add(hit: Found): void {
    const [claim, length] = [claimOf(hit), this.#circle];
    if (length === undefined) return this.#insert(claim);
    const swapped = [claim[2], claim[3], claim[0] + length, claim[1] + length];
    for (const way of [claim, swapped]) {
      for (const by of [-2 * length, -length, 0, length]) {
        if (way[1] + by > 0 && way[0] + by < 2 * length)
          this.#insert(way.map((place) => place + by) as Claim);
      }
    }
  }

  overlaps(hit: Found): boolean {
    const claim = claimOf(hit);
    for (let bin = claim[0] >> BIN_BITS; bin <= (claim[1] - 1) >> BIN_BITS; bin++) {
      if (this.#bins.get(bin)?.some((other) => meet(claim, other))) return true;
    }
    return false;
  }

  #insert(claim: Claim): void {
    for (let bin = claim[0] >> BIN_BITS; bin <= (claim[1] - 1) >> BIN_BITS; bin++) {
      if (this.#bins.get(bin)?.push(claim) === undefined) this.#bins.set(bin, [claim]);
    }
  }
}
