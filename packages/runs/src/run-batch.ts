import { lowestOne, withRoom } from '@pal/helpers';
import type { Run } from './run';

/** The starts in a batch, as a shift. Its runs should fit the cache. */
export const BATCH_SHIFT = 13;
export const BATCH = 1 << BATCH_SHIFT;

/** The fields of an entry. Entry 0 ends every list. */
const END = 0;
const PERIOD = 1;
const NEXT = 2;
const FIELDS = 3;

/** Sorts the runs that start in one stretch of {@link BATCH} symbols, with a list for each start. */
export class RunBatch {
  readonly #heads = new Uint32Array(BATCH);
  /** A bit for each start that has a list. */
  readonly #starts = new Int32Array(BATCH / 32);
  #entries = new Uint32Array(BATCH);
  #count = 0;

  /** Quickest when the periods at a start come in falling order. */
  add(start: number, end: number, period: number): void {
    const entry = FIELDS * ++this.#count;
    if (entry + FIELDS > this.#entries.length) {
      this.#entries = withRoom(this.#entries, entry + FIELDS);
    }
    const entries = this.#entries;
    const slot = start & (BATCH - 1);
    let before = 0;
    let after = this.#heads[slot];
    while (after !== 0 && entries[after + PERIOD] < period) {
      before = after;
      after = entries[after + NEXT];
    }
    entries[entry + END] = end;
    entries[entry + PERIOD] = period;
    entries[entry + NEXT] = after;
    if (before === 0) this.#heads[slot] = entry;
    else entries[before + NEXT] = entry;
    this.#starts[slot >>> 5] |= 1 << slot;
  }

  /** Empties the batch that starts at `from`, and gives its runs by start and then period. */
  take(from: number): Run[] {
    const heads = this.#heads;
    const entries = this.#entries;
    const runs = new Array<Run>(this.#count);
    for (let w = 0, taken = 0; taken < runs.length; w++) {
      for (let rest = this.#starts[w]; rest !== 0; rest &= rest - 1) {
        const slot = 32 * w + lowestOne(rest);
        for (let entry = heads[slot]; entry !== 0; entry = entries[entry + NEXT]) {
          const end = entries[entry + END] | 0;
          runs[taken++] = { start: from + slot, end, period: entries[entry + PERIOD] | 0 };
        }
        heads[slot] = 0;
      }
      this.#starts[w] = 0;
    }
    this.#count = 0;
    return runs;
  }
}
