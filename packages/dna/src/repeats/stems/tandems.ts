/**
 * Lets a long stem jump through tandem repeats, where measuring every stem in full would take
 * quadratic time. If the last p pairs matched and both arms have the period p, the pairs go on
 * matching up to the nearer end of the two repeats.
 *
 * Periods are found on demand, for aligned blocks of about half the stem so far, and remembered. So
 * a stem in a repeat of any period p is measured in O(p / 32 + log p) steps.
 */
import { lowestOne } from '@pal/helpers';
import { PADDING, type Planes } from './planes';

/** The places `[start, end)` have this period. */
interface Tandem {
  start: number;
  end: number;
  period: number;
}

/** What is known of a block. From `FIRST_TANDEM` on, a number stands for its repeat. */
const UNSEEN = 0;
const APERIODIC = 1;
const FIRST_TANDEM = 2;

export class Tandems {
  readonly #planes: Planes;
  readonly #found: Tandem[] = [];
  /** For blocks of 2^shift places, what is known of each. */
  readonly #blocks: (Int32Array | undefined)[] = [];

  constructor(planes: Planes) {
    this.#planes = planes;
  }

  /** How many pairs surely match from `left` and `right` outward, if the `streak` before them did. */
  leap(left: number, right: number, streak: number): number {
    const shift = 30 - Math.clz32(streak);
    const after = this.#around((right >>> shift) - 1, shift);
    const before = after && this.#around((left >>> shift) + 1, shift);
    if (after === undefined || before === undefined) return 0;
    if (Math.max(before.period, after.period) % Math.min(before.period, after.period) !== 0)
      return 0;
    return Math.max(0, Math.min(left + 1 - before.start, after.end - right));
  }

  /** The repeat that holds a block, if the block holds its period twice. */
  #around(block: number, shift: number): Tandem | undefined {
    const blocks = (this.#blocks[shift] ??= new Int32Array((this.#planes.end >>> shift) + 1));
    if (blocks[block] === UNSEEN) {
      const tandem = this.#find(block << shift, 1 << shift);
      if (tandem === undefined) blocks[block] = APERIODIC;
      else {
        const mark = FIRST_TANDEM + this.#found.push(tandem) - 1;
        blocks.fill(mark, ((tandem.start - 1) >>> shift) + 1, tandem.end >>> shift);
      }
    }
    return blocks[block] === APERIODIC ? undefined : this.#found[blocks[block] - FIRST_TANDEM];
  }

  #find(start: number, size: number): Tandem | undefined {
    for (let period = 1; 2 * period <= size;) {
      const agree = this.#agreeAfter(start, period, size - period);
      if (agree === size - period) {
        const ahead = this.#agreeAfter(start, period, this.#planes.end - start - period);
        return {
          start: start - this.#agreeBefore(start, period),
          end: start + period + ahead,
          period,
        };
      }
      // By Fine and Wilf's theorem, no period up to the length that agreed can do better.
      period = Math.max(period, agree) + 1;
    }
    return undefined;
  }

  /** How many letters from `start` on, up to `limit`, come again one period later. */
  #agreeAfter(start: number, period: number, limit: number): number {
    for (let count = 0; count < limit; count += 32) {
      const differ = this.#planes.differences(start + count, start + count + period);
      if (differ !== 0) return Math.min(limit, count + lowestOne(differ));
    }
    return limit;
  }

  #agreeBefore(end: number, period: number): number {
    const limit = end - PADDING;
    for (let count = 0; count < limit; count += 32) {
      const differ = this.#planes.differences(end - count - 32, end - count - 32 + period);
      if (differ !== 0) return Math.min(limit, count + Math.clz32(differ));
    }
    return limit;
  }
}
