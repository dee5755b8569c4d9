import { checkInteger, checkKeys, checkRange, show } from '@pal/helpers';
import { checkCircle, checkProgress, flag, limit, settleRules } from '../repeats/options';
import type { Table } from './base/candidate';
import { NEAR_SPAN } from './sweep/near';
import { MAX_MATCH, type PairRule } from './base/scoring';

/** Which aligned repeats to report. */
export interface AlignFilter {
  /** The least score. The default is 50. */
  minScore?: number | undefined;
  /** The most bases from the left arm's start to the right arm's end, or `Infinity`. The default is 2,000. */
  maxSpan?: number | undefined;
  /** What a pair that matches scores, up to 50,000. The default is 3. */
  match?: number | undefined;
  /** What any other pair costs. The default is 4. */
  mismatch?: number | undefined;
  /** What each base with no partner costs. The default is 12. */
  gap?: number | undefined;
  /** Pairs that would make a shorter loop are left out. The default is 0. */
  minLoop?: number | undefined;
  /** Drop the repeats with a longer loop. */
  maxLoop?: number | undefined;
  /** Drop the repeats with an arm that is shorter. */
  minArm?: number | undefined;
  /** Drop the repeats with a lower `identity`, in percent. */
  minIdentity?: number | undefined;
  /** G also pairs with T and U, for a score of 1. */
  wobble?: boolean | undefined;
  /** The strand on which `wobble` is read. The default is `plus`. */
  strand?: 'plus' | 'minus' | 'both' | undefined;
  /** Find mirror repeats, whose arms read the same outward from the loop, with no complement. */
  mirror?: boolean | undefined;
  /** The sequence is a circle. A repeat across its origin has an `end` past the length. */
  circular?: boolean | undefined;
  /** Drop the repeats that do not lie wholly inside `[start, end)`. */
  start?: number | undefined;
  /** See `start`. */
  end?: number | undefined;
  /** Gets the share of the search that is done, rising from 0 to 1. If it throws, the search stops. */
  onProgress?: ((fraction: number) => void) | undefined;
}

// prettier-ignore
const KEYS: (keyof AlignFilter)[] = [
  'minScore', 'maxSpan', 'match', 'mismatch', 'gap', 'minLoop', 'maxLoop', 'minArm', 'minIdentity',
  'wobble', 'strand', 'mirror', 'circular', 'start', 'end', 'onProgress',
];

/** A filter that is checked and complete. */
export interface AlignSettings extends Table {
  /** That of each strand to search. */
  rules: PairRule[];
  maxLoop: number;
  minArm: number;
  minIdentity: number;
  circular: boolean;
  start: number;
  end: number;
  onProgress: AlignFilter['onProgress'];
}

function rulesOf(filter: AlignFilter): PairRule[] {
  const { wobble, strand, mirror } = settleRules(filter);
  if (!wobble) return [mirror ? 'mirror' : 'complement'];
  return strand === 'both' ? ['+', '-'] : [strand === 'plus' ? '+' : '-'];
}

export function settleAlign(filter: AlignFilter, length: number): AlignSettings {
  checkKeys(filter, KEYS);
  const { minScore = 50, match = 3, mismatch = 4, gap = 12, minLoop = 0, minArm = 1 } = filter;
  const { minIdentity = 0, start = 0, end = length, onProgress } = filter;
  const [span, maxLoop] = [
    limit('maxSpan', filter.maxSpan, 2000),
    limit('maxLoop', filter.maxLoop, Infinity),
  ];
  const circular = flag('circular', filter.circular);
  checkInteger('minScore', minScore, 1, Infinity);
  checkInteger('match', match, 1, MAX_MATCH);
  checkInteger('mismatch', mismatch, 1, Infinity);
  checkInteger('gap', gap, 1, Infinity);
  checkInteger('minLoop', minLoop, 0, Math.min(maxLoop, span));
  checkInteger('minArm', minArm, 1, Infinity);
  if (!(typeof minIdentity === 'number' && minIdentity >= 0 && minIdentity <= 100))
    throw new RangeError(`minIdentity must be a number from 0 to 100, got ${show(minIdentity)}`);
  checkRange(start, end, length);
  if (circular) checkCircle(length);
  if (onProgress !== undefined) checkProgress(onProgress);
  // Twice the range shows that an alignment leaves it. A longer span would only take longer.
  const needed = circular ? length : Math.max(NEAR_SPAN, 2 * (end - start));
  const maxSpan = Math.min(span, length, needed);
  // prettier-ignore
  return {
    minScore, maxSpan, minLoop, match, mismatch, gap, rules: rulesOf(filter),
    maxLoop, minArm, minIdentity, circular, start, end, onProgress,
  };
}
