/** What each column of an alignment scores. Bases are 0 to 3 for A, C, G and T, and `UNPAIRED`. */
import { UNPAIRED } from '../../bases/alphabet';

/** Which bases pair. `+` and `-` are complements, with wobble on that strand. */
export type PairRule = 'complement' | 'mirror' | '+' | '-';

export interface Scores {
  match: number;
  mismatch: number;
  gap: number;
}

export const [A, C, G, T] = [0, 1, 2, 3];
export const WOBBLE_SCORE = 1;
/** With this much for a match, the scores of the kernels fit 32 bits. */
export const MAX_MATCH = 50_000;
/** No alignment gains enough to pay for this within the sweep or a drop, so more acts the same. */
const MAX_PENALTY = 2 ** 27;
/** A pair's place in a table is `left << PAIR_BITS | right`. */
export const PAIR_BITS = 3;

/** The letter that a pair has in a CIGAR. */
export function operationOf(rule: PairRule, left: number, right: number): '=' | 'M' | 'X' {
  if (left === UNPAIRED || right === UNPAIRED) return 'X';
  if (right === partnerOf(rule, left)) return '=';
  // G·T on the minus strand reads C·A on the plus strand.
  const wobbly = rule === '+' ? [G, T] : rule === '-' ? [C, A] : [];
  return left !== right && wobbly.includes(left) && wobbly.includes(right) ? 'M' : 'X';
}

export function partnerOf(rule: PairRule, base: number): number {
  return rule === 'mirror' ? base : T - base;
}

export class Scoring implements Scores {
  readonly rule: PairRule;
  readonly wobbles: boolean;
  readonly match: number;
  readonly mismatch: number;
  readonly gap: number;
  /** The score of each pair, which is the same either way round, and its letter in a CIGAR. */
  readonly pairs = new Int32Array(1 << (2 * PAIR_BITS));
  readonly operations: string[] = [];

  constructor(rule: PairRule, { match, mismatch, gap }: Scores) {
    this.rule = rule;
    this.wobbles = rule === '+' || rule === '-';
    this.match = match;
    this.mismatch = Math.min(mismatch, MAX_PENALTY);
    this.gap = Math.min(gap, MAX_PENALTY);
    const scores = { '=': match, M: WOBBLE_SCORE, X: -this.mismatch };
    for (let pair = 0; pair < this.pairs.length; pair++) {
      const [left, right] = [pair >> PAIR_BITS, pair % (1 << PAIR_BITS)];
      const operation = operationOf(rule, Math.min(left, UNPAIRED), Math.min(right, UNPAIRED));
      this.operations.push(operation);
      this.pairs[pair] = scores[operation];
    }
  }
}

const latest: Partial<Record<PairRule, Scoring>> = {};

/** Many records share their scores, and a short one is searched sooner than they are set up. */
export function scoringOf(rule: PairRule, scores: Scores): Scoring {
  const { match, mismatch, gap } = latest[rule] ?? {};
  const isSame = match === scores.match && mismatch === scores.mismatch && gap === scores.gap;
  if (!isSame) latest[rule] = new Scoring(rule, scores);
  return latest[rule] as Scoring;
}
