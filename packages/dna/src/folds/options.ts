/** The options of a search for folds. */
import { checkKeys } from '@pal/helpers';
import { checkTable } from '../options/check';
import type { Checked, Given, LibraryTable } from '../options/table';

// prettier-ignore
export const FOLD_OPTIONS = {
  /** The fewest bases of the shorter arm. The default is 100. */
  minArm: {
    flag: '--min-arm <n>', help: 'the fewest bases of the shorter arm',
    label: 'Min arm', type: 'integer', min: 1, default: 100,
  },
  /** The most bases between the arms, or `Infinity`. The default is 1,000. */
  maxLoop: {
    flag: '--max-loop <n>', help: 'the most bases between the arms',
    label: 'Max loop', type: 'integer', min: 0, default: 1000, isLimit: true,
  },
  /** The least `identity`, in percent. The default is 68. */
  minIdentity: {
    flag: '--min-identity <percent>', help: 'the least share of the columns that match',
    label: 'Min identity', type: 'number', min: 0, max: 100, default: 68,
  },
} satisfies LibraryTable;

/** Which folds to report. */
export type FoldOptions = Given<typeof FOLD_OPTIONS>;

export function settleFolds(options: FoldOptions): Checked<typeof FOLD_OPTIONS> {
  checkKeys(options, Object.keys(FOLD_OPTIONS));
  return checkTable(FOLD_OPTIONS, options);
}
