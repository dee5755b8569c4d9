import { lengthOf, type Cursor, type Layout } from './layout';

/** How a layout is best decoded. */
export interface Batches {
  /** The centers in a batch, a power of two. Batches end at its multiples. */
  centers: number;
  /** False only if the batch of `center` has no palindrome that long. It is then passed over. */
  mayHold(center: number, minLength: number): boolean;
}

const EVERY_BATCH: Batches = { centers: 2048, mayHold: () => true };

/** A cursor that decodes the radii in batches, which is far quicker than a query for each. */
export class DecodingCursor implements Cursor {
  length = 0;
  readonly #layout: Layout;
  readonly #parities: number;
  readonly #batches: Batches;
  #radii = new Uint32Array(0);
  /** The centers in `#radii`. */
  #from = 0;
  #to = 0;

  constructor(layout: Layout, parities: number, batches: Batches = EVERY_BATCH) {
    this.#layout = layout;
    this.#parities = parities;
    this.#batches = batches;
  }

  next(from: number, to: number, minLength: number): number {
    for (let center = from; center < to; center++) {
      if (center >= this.#to || center < this.#from) {
        const last = center | (this.#batches.centers - 1);
        if (!this.#batches.mayHold(center, minLength)) {
          center = last;
          continue;
        }
        this.#load(center, Math.min(last + 1, to));
      }
      const length = lengthOf(center, this.#radii[center - this.#from]);
      if (length >= minLength && (this.#parities >>> (center & 1)) & 1) {
        this.length = length;
        return center;
      }
    }
    return -1;
  }

  #load(from: number, to: number): void {
    if (this.#radii.length < to - from) this.#radii = new Uint32Array(to - from);
    this.#layout.decode(from, to, this.#radii);
    this.#from = from;
    this.#to = to;
  }
}
