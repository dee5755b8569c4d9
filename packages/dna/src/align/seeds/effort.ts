/**
 * How hard to look, which is all that the least score changes in the search with seeds. A higher one
 * takes fewer seeds and a stronger chain. Both leave a wide margin, so that raising it loses no hit.
 */
import type { Table } from '../base/candidate';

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

export function effortFor({ minScore, match }: Table): Effort {
  const matches = Math.min(MOST_MATCHES, minScore / match);
  return {
    share: Math.min(1, SAMPLED / matches),
    leastScore: match * Math.min(STRONG_MATCHES, SCORE_SHARE * matches),
    leastEstimate: match * ESTIMATE_SHARE * matches,
  };
}
