/** The options of a search for aligned repeats. */
import { checkInteger, checkKeys } from '@pal/helpers';
import { FILTERS, type FilterOptions } from '../filters/table';
import { checkTable } from '../options/check';
import { checkPairing, checkScope, knownKeys } from '../options/shared';
import type { Scope, SharedOptions } from '../options/shared';
import type { Given, LibraryTable } from '../options/table';
import { NEAR_SPAN, type Table } from './base/candidate';
import { MAX_MATCH, type PairRule } from './base/scoring';

// prettier-ignore
export const ALIGN_OPTIONS = {
  /** The least score. The default is 50. */
  minScore: {
    flag: '--min-score <s>', help: 'every hit that scores at least s',
    label: 'Min score', type: 'integer', min: 1, default: 50,
  },
  /** The most bases from the left arm's start to the right arm's end, or `Infinity`. The default is 2,000. */
  maxSpan: {
    flag: '--max-span <n>', help: "the most bases from the left arm's start to the right arm's end",
    label: 'Max span', type: 'integer', min: 2, default: 2000, isLimit: true,
  },
  /** What a pair that matches scores, up to 50,000. The default is 3. */
  match: {
    flag: '--match <s>', help: 'what a pair that matches scores',
    label: 'Match', type: 'integer', min: 1, max: MAX_MATCH, default: 3, isRare: true,
  },
  /** What any other pair costs. The default is 4. */
  mismatch: {
    flag: '--mismatch <s>', help: 'what any other pair costs',
    label: 'Mismatch', type: 'integer', min: 1, default: 4, isRare: true,
  },
  /** What each base with no partner costs. The default is 12. */
  gap: {
    flag: '--gap <s>', help: 'what each base with no partner costs',
    label: 'Gap', type: 'integer', min: 1, default: 12, isRare: true,
  },
  /** Pairs that would make a shorter loop are left out. The default is 0. */
  minLoop: {
    flag: '--min-loop <n>', help: 'leave out the pairs that would make a shorter loop',
    label: 'Min loop', type: 'integer', min: 0, default: 0, atMost: 'maxLoop',
  },
  /** Drop the repeats with a longer loop. */
  maxLoop: {
    flag: '--max-loop <n>', help: 'drop hits with a loop of more than n bases',
    label: 'Max loop', type: 'integer', min: 0, isLimit: true, isRare: true,
  },
  /** Drop the repeats with an arm that is shorter. */
  minArm: {
    flag: '--min-arm <n>', help: 'drop hits with an arm of fewer than n bases',
    label: 'Min arm', type: 'integer', min: 1, isRare: true,
  },
  /** Drop the repeats with a lower `identity`, in percent. */
  minIdentity: {
    flag: '--min-identity <percent>', help: 'drop hits in which a smaller share of the columns match',
    label: 'Min identity', type: 'number', min: 0, max: 100,
  },
} satisfies LibraryTable;

/** Which aligned repeats to report. */
export interface AlignFilter extends Given<typeof ALIGN_OPTIONS>, SharedOptions, FilterOptions {}

/** The options, checked and complete. */
export interface AlignSettings extends Table, Scope {
  /** That of each strand to search. */
  rules: PairRule[];
  maxLoop: number;
  minArm: number;
  minIdentity: number;
}

function rulesOf(filter: AlignFilter): PairRule[] {
  const { wobble, strand, mirror } = checkPairing(filter);
  if (!wobble) return [mirror ? 'mirror' : 'complement'];
  return strand === 'both' ? ['+', '-'] : [strand === 'plus' ? '+' : '-'];
}

export function settleAlign(filter: AlignFilter, length: number): AlignSettings {
  checkKeys(filter, knownKeys(ALIGN_OPTIONS, FILTERS));
  const checked = checkTable(ALIGN_OPTIONS, filter);
  const { minLoop, maxLoop = Infinity, minArm = 1, minIdentity = 0 } = checked;
  checkInteger('minLoop', minLoop, 0, checked.maxSpan);
  const scope = checkScope(filter, length);
  // Twice the range shows that an alignment leaves it. A longer span would only take longer.
  const needed = scope.circular ? length : Math.max(NEAR_SPAN, 2 * (scope.end - scope.start));
  const maxSpan = Math.min(checked.maxSpan, length, needed);
  return { ...checked, ...scope, maxSpan, maxLoop, minArm, minIdentity, rules: rulesOf(filter) };
}
