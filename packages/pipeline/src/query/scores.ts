/** What makes one hit better than another: its arm, where a loop adds nothing, or else its length. */
import { hasArms, isLoose, type Hit, type Query } from '../index/indexed-record';
import type { Selection } from './selection';

/** The least scores that an exact search tries in turn. */
const THRESHOLDS = [24, 16, 12, 9, 7, 5, 3, 2, 1];
/** Any other tries arms that chance reaches this many times for each hit wanted, and then again as many times more. */
const SURPLUS = 8;

export class Scores {
  readonly #selection: Selection;
  readonly #query: Query;
  readonly #key: 'minArm' | 'minLength';

  constructor(selection: Selection, query: Query) {
    this.#selection = selection;
    this.#query = query;
    this.#key = hasArms(selection.record.mode, query) ? 'minArm' : 'minLength';
  }

  readonly of = (hit: Hit): number => (this.#key === 'minArm' ? hit.arm : hit.length);

  /** The query, for hits with a least score. */
  from(score: number): Query {
    const query = this.#query;
    return score > (query[this.#key] ?? 0) ? { ...query, [this.#key]: score } : query;
  }

  /** Least scores to try in turn until `count` hits are found. The last is `floor`, or that of the query. */
  *falling(count: number, floor: number): Generator<number> {
    const least = Math.max(floor, this.#query[this.#key] ?? 1);
    for (const score of this.#thresholds(count)) {
      if (score <= least) break;
      yield score;
    }
    yield least;
  }

  *#thresholds(count: number): Generator<number> {
    const { record, start, end } = this.#selection;
    if (!record.chanceArm || !isLoose(this.#query)) return yield* THRESHOLDS;
    for (let arm = Infinity; ;) {
      count = Math.min(count * SURPLUS, Number.MAX_SAFE_INTEGER);
      yield (arm = Math.min(arm - 1, record.chanceArm(count, { ...this.#query, start, end })));
    }
  }
}
