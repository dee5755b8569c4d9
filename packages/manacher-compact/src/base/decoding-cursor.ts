import { lengthOf, type Cursor, type Layout } from './layout';

/** Centers decoded at a time. */
const BATCH = 2048;

/** A cursor that decodes the radii in batches, which is far quicker than a query for each. */
export class DecodingCursor implements Cursor {
  length = 0;
  readonly #layout: Layout;
  readonly #parities: number;
  #radii = new Uint32Array(0);
  /** The centers in `#radii`. */
  #from = 0;
  #to = 0;

  constructor(layout: Layout, parities: number) {
    this.#layout = layout;
    this.#parities = parities;
  }

  next(from: number, to: number, minLength: number): number {
    for (let center = from; center < to; center++) {
      if (center >= this.#to || center < this.#from)
        this.#load(center, Math.min(center + BATCH, to));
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
