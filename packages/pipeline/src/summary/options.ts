/** The options that sum up the hits of any kind. */
import { isWellGrouped, parseCount } from '../base/numbers';
import type { OptionTable, Values } from '../base/options';

/** What each row sums up: a record, a file, or a window of so many places. */
export type Per = 'record' | 'file' | number;

function parsePer(text: string): Per | undefined {
  if (text === 'record' || text === 'file') return text;
  const width = isWellGrouped(text) ? parseCount(text) : NaN;
  return Number.isSafeInteger(width) && width > 0 ? width : undefined;
}

const NO_ROW_FOR_A_HIT = 'a summary has no row for each hit';

// prettier-ignore
export const SUMMARY_OPTIONS = {
  /** In place of the hits, one row for each `record`, each `file`, or each window of so many bases. */
  per: {
    flag: '--per <record|file|n>', help: 'sum up the hits, in one row for each record, file or window of n bases',
    label: 'Sum up per', hint: 'record, file, or a window such as 10k', isRare: true,
    type: 'parsed', parse: parsePer, expects: 'record, file, or the length of a window, such as 10000',
    excludes: { top: 'a summary counts every hit', features: NO_ROW_FOR_A_HIT, annotation: NO_ROW_FOR_A_HIT },
  },
  /** With `per`, compare each row with this many shuffles, which adds `expected`, `sd` and `p`. */
  shuffles: {
    flag: '--shuffles <k>', help: 'compare each row of --per with k shuffles that keep the pairs of neighboring bases',
    label: 'Shuffles', hint: 'to compare with chance', type: 'integer', min: 1, max: 1_000_000,
    isRare: true, forNucleotides: true, needs: ['per', 'it compares numbers of hits, such as those of --per record'],
  },
  /** Chooses the shuffles. The default is 1. */
  seed: {
    flag: '--seed <n>', help: 'chooses the shuffles',
    label: 'Seed', type: 'integer', min: 0, max: 2 ** 32 - 1, default: 1,
    isRare: true, forNucleotides: true, needs: ['shuffles', 'nothing else is random'],
  },
} satisfies OptionTable;

export type SummaryValues = Values<typeof SUMMARY_OPTIONS>;
