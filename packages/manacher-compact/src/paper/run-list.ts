import type { PalindromicRun } from '@pal/runs';
import { describeRun } from '@pal/runs/internal';
import { SdcBuilder, type SdcArray } from '@pal/sdc';

const FIELDS = 4;
/** Runs decoded at a time. */
const BATCH = 256;

/** The runs of one layer, in order of start, in a few bits each. */
export class RunList {
  readonly #minPeriod: number;
  readonly #builder = new SdcBuilder();
  #codes: SdcArray | undefined;
  #start = 0;

  constructor(layer: number) {
    this.#minPeriod = 1 << layer;
  }

  push({ start, end, period, q0 }: PalindromicRun): void {
    this.#builder
      .push(start - this.#start)
      .push(period - this.#minPeriod)
      .push(end - start - 2 * period)
      .push(q0);
    this.#start = start;
  }

  /** Gives a function that returns each run in turn, and then nothing. Call it after the last push. */
  reader(): () => PalindromicRun | undefined {
    const codes = (this.#codes ??= this.#builder.build());
    const batch = new Uint32Array(Math.min(BATCH * FIELDS, codes.length));
    let index = 0;
    let start = 0;
    return () => {
      if (index === codes.length) return undefined;
      const at = index % (BATCH * FIELDS);
      if (at === 0) codes.toArray(index, Math.min(index + batch.length, codes.length), batch);
      index += FIELDS;
      start += batch[at] | 0;
      const period = (batch[at + 1] | 0) + this.#minPeriod;
      return describeRun(
        start,
        start + 2 * period + (batch[at + 2] | 0),
        period,
        batch[at + 3] | 0,
      );
    };
  }
}
