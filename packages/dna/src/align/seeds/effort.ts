/**
 * How hard to look, which is all that the least score changes in the search with seeds. A higher one
 * takes fewer seeds and a stronger chain. Both leave a wide margin, so that raising it loses no hit.
 */
import type { Table } from '../base/candidate';
import type { Chain } from './chains';

export interface Effort {
  /** The share of the seeds that are used. */
  share: number;
  /** A chain is plausible if its recent segments have this score, and its alignment is estimated to have that. */
  leastScore: number;
  leastEstimate: number;
}

/** A least score that takes more matches than this changes nothing more. */
const MOST_MATCHES = 3200;
/** So many seeds are used in the shortest arm that reaches the least score. */
const SAMPLED = 400;
/** Those two, as shares of the least score. */
const SCORE_SHARE = 1 / 3;
const ESTIMATE_SHARE = 1 / 2;
/** This many matches' worth is always score enough for a chain. */
export const STRONG_MATCHES = 250;

/**
 * Two tandem arrays align in many registers that score nearly the same, and each seed leads to another.
 * With one effort for every least score, the same ones are found.
 */
export const IN_ARRAYS: Effort = { share: SAMPLED / MOST_MATCHES, leastScore: 0, leastEstimate: 0 };

/**
 * Roughly what an alignment along a chain scores. The more its arms differ, the less of it lies in
 * segments, but the longer it has to be. With these weights, that evens out from 75% identity up.
 */
export function estimateOf({ score, first, last }: Chain, match: number): number {
  return 0.6 * score + 0.4 * match * (last.to - first.from);
}

export function effortFor({ minScore, match }: Table): Effort {
  const matches = Math.min(MOST_MATCHES, minScore / match);
  return {
    share: Math.min(1, SAMPLED / matches),
    leastScore: match * Math.min(STRONG_MATCHES, SCORE_SHARE * matches),
    leastEstimate: match * ESTIMATE_SHARE * matches,
  };
}
