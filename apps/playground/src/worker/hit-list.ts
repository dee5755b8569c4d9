import { withRoom } from '@pal/helpers';
import type { Hit } from '@pal/pipeline';

const FIELDS = 6;

/** Hits in order of record and start, in 24 bytes each. */
export class HitList {
  length = 0;
  #cells = new Uint32Array(FIELDS << 10);

  push(record: number, { start, end, length, arm, loop }: Hit): void {
    this.#cells = withRoom(this.#cells, (this.length + 1) * FIELDS);
    this.#cells.set([record, start, end, length, arm, loop], this.length++ * FIELDS);
  }

  get(index: number): Hit & { record: number } {
    const at = index * FIELDS;
    const [record, start, end, length, arm, loop] = this.#cells.subarray(at, at + FIELDS);
    return { record, start, end, length, arm, loop };
  }

  /** How many hits start before a place, where the records begin at `offsets`. */
  countBefore(place: number, offsets: number[]): number {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const at = middle * FIELDS;
      if (offsets[this.#cells[at]] + this.#cells[at + 1] < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
