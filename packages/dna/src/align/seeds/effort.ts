/**
 * How hard to look, which is all that the least score changes in the search with seeds. A higher one
 * takes fewer seeds and a stronger chain. Both leave a wide margin, so that raising it loses no hit.
 */
import type { Table } from '../base/candidate';

export interface Effort {
  /** The share of the seeds that are used. */
  share: number;
  /** A chain is plausible if it has this score, and is this long. */
  leastScore: number;
  leastArm: number;
}

/** A least score that takes more matches than this changes nothing more. */
const MOST_MATCHES = 3200;
/** So many seeds are used in the shortest arm that reaches the least score. */
const SAMPLED = 400;
/** A chain needs this share of the least score, and that share of the shortest arm. */
const SCORE_SHARE = 1 / 3;
const ARM_SHARE = 2 / 3;
/** This many matches' worth is always score enough for a chain, and makes one segment plausible by itself. */
export const STRONG_MATCHES = 250;

/**
 * Two tandem arrays align in many registers that score nearly the same, and each seed leads to another.
 * With one effort for every least score, the same ones are found.
 */
export const IN_ARRAYS: Effort = { share: SAMPLED / MOST_MATCHES, leastScore: 0, leastArm: 0 };

export function effortFor({ minScore, match }: Table): Effort {
  const matches = Math.min(MOST_MATCHES, minScore / match);
  return {
    share: Math.min(1, SAMPLED / matches),
    leastScore: match * Math.min(STRONG_MATCHES, SCORE_SHARE * matches),
    leastArm: ARM_SHARE * matches,
  };
}
