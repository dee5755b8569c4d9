import { countWhile, withRoom } from '@pal/helpers';
import type { Hit } from '@pal/pipeline';

const FIELDS = 7;
const STRANDS = [undefined, '+', '-', '.'] as const;

/** A hit, and the number of its record. */
export interface Placed extends Hit {
  record: number;
}

/**
 * Hits in the order in which they came, in 28 bytes each. A hit's **rank** is its number in order of
 * place, with the records laid end to end. That is its index, unless the best came first.
 */
export class HitList {
  length = 0;
  readonly #offsets: number[];
  #cells = new Uint32Array(FIELDS << 10);
  #isByPlace = true;
  #byRank: Uint32Array | undefined;

  /** The records begin at `offsets`. */
  constructor(offsets: number[]) {
    this.#offsets = offsets;
  }

  push(record: number, { start, end, length, arm, loop, mismatches = -1, strand }: Hit): void {
    const index = this.length++;
    const remarks = ((mismatches + 1) << 2) | STRANDS.indexOf(strand);
    this.#cells = withRoom(this.#cells, this.length * FIELDS);
    this.#cells.set([record, start, end, length, arm, loop, remarks], index * FIELDS);
    this.#isByPlace &&= index === 0 || this.#placeOf(index - 1) <= this.#placeOf(index);
  }

  get(index: number): Placed {
    const at = index * FIELDS;
    const [record, start, end, length, arm, loop, remarks] = this.#cells.subarray(at, at + FIELDS);
    const mismatches = remarks >> 2 === 0 ? undefined : (remarks >> 2) - 1;
    return { record, start, end, length, arm, loop, mismatches, strand: STRANDS[remarks & 3] };
  }

  armOf(index: number): number {
    return this.#cells[index * FIELDS + 4];
  }

  /** The index of the hit with a rank. */
  indexAt(rank: number): number {
    if (this.#isByPlace) return rank;
    this.#byRank ??= Uint32Array.from({ length: this.length }, (_, index) => index).sort(
      (a, b) => this.#placeOf(a) - this.#placeOf(b) || a - b,
    );
    return this.#byRank[rank];
  }

  /** How many hits start before a place. */
  countBefore(place: number): number {
    return countWhile(this.length, (rank) => this.#placeOf(this.indexAt(rank)) < place);
  }

  #placeOf(index: number): number {
    return this.#offsets[this.#cells[index * FIELDS]] + this.#cells[index * FIELDS + 1];
  }
}
