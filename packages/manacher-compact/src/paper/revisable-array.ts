import { SdcBuilder, type SdcArray } from '@pal/sdc';
import { BATCH } from '../queries/batches';

/** An array's values, in batches that share a buffer. */
export function* batchesOf(array: SdcArray): Generator<Uint32Array> {
  const buffer = new Uint32Array(Math.min(BATCH, array.length));
  for (let start = 0; start < array.length; start += BATCH) {
    const count = Math.min(BATCH, array.length - start);
    yield array.toArray(start, start + count, buffer).subarray(0, count);
  }
}

/**
 * Builds an SDC array a batch at a time, and lets values change afterwards. The last two batches
 * wait unencoded. A change further back is noted, and costs one more pass at the end. Only a period
 * longer than a batch causes that, and there are at most four such centers to a batch.
 */
export class RevisableArray {
  readonly #builder = new SdcBuilder();
  readonly #waiting: Uint32Array;
  /** The index of the first value that waits, and how many do. */
  #first = 0;
  #count = 0;
  readonly #late: { index: number; value: number }[] = [];

  constructor(length: number) {
    this.#waiting = new Uint32Array(Math.min(2 * BATCH, length));
  }

  /** Appends `count` values, or zeros. Each batch but the last must be whole. */
  append(count: number, values?: Uint32Array): void {
    const waiting = this.#waiting;
    if (this.#count > BATCH) {
      this.#builder.pushAll(waiting.subarray(0, BATCH));
      waiting.copyWithin(0, BATCH);
      this.#first += BATCH;
      this.#count = BATCH;
    }
    if (values) waiting.set(values.subarray(0, count), this.#count);
    else waiting.fill(0, this.#count);
    this.#count += count;
  }

  revise(index: number, value: number): void {
    if (index >= this.#first) this.#waiting[index - this.#first] = value;
    else this.#late.push({ index, value });
  }

  build(): SdcArray {
    const draft = this.#builder.pushAll(this.#waiting.subarray(0, this.#count)).build();
    const late = this.#late.sort((a, b) => a.index - b.index);
    if (late.length === 0) return draft;
    const builder = new SdcBuilder();
    let next = 0;
    for (const batch of batchesOf(draft)) {
      for (; next < late.length && late[next].index < builder.length + batch.length; next++) {
        batch[late[next].index - builder.length] = late[next].value;
      }
      builder.pushAll(batch);
    }
    return builder.build();
  }
}
