/** The options of a search for repeats with no gaps. */
import { warnOfMisspelledKeys } from '@pal/helpers';
import { FILTERS, type FilterOptions } from '../filters/table';
import { checkTable, needForBases } from '../options/check';
import { checkPairing, checkScope, IMPERFECT, knownKeys } from '../options/shared';
import type { Pairing, Scope, SharedOptions } from '../options/shared';
import type { Given, LibraryTable } from '../options/table';

// prettier-ignore
export const REPEAT_OPTIONS = {
  /** The least length of both arms and the loop. */
  minLength: {
    flag: '--min-length <n>', help: 'every hit of at least n symbols, loop included',
    label: 'Min length', type: 'integer', min: 1, atMost: 'maxLength', isLimit: true,
  },
  /** Their greatest length. */
  maxLength: {
    flag: '--max-length <n>', help: 'drop hits of more than n symbols',
    label: 'Max length', type: 'integer', min: 1, isLimit: true, isRare: true,
  },
  /** Drop each repeat whose span lies inside that of another with an arm at least as long. */
  outermost: {
    flag: '--outermost', help: 'drop each hit that lies inside another with arms as long',
    label: 'Outermost', hint: 'drop hits inside stronger ones', type: 'switch', isRare: true,
  },
  /** Also give what is left of each repeat when outer pairs are taken off, as GAATTC is of TGAATTCA. */
  nested: {
    flag: '--nested', help: 'also list the shorter hits on each center, such as GAATTC inside TGAATTCA',
    label: 'Nested', hint: 'also the middles of longer hits', type: 'switch', isRare: true,
  },
  /** The shortest arm, 1 or more, mismatches included. The default is 4. */
  minArm: {
    flag: '--min-arm <n>', help: 'every hit with arms of at least n bases',
    label: 'Min arm', type: 'integer', min: 1, atMost: 'maxArm', forNucleotides: true,
  },
  /** The longest arm. */
  maxArm: {
    flag: '--max-arm <n>', help: 'drop hits with arms of more than n bases',
    label: 'Max arm', type: 'integer', min: 1, isLimit: true, isRare: true, forNucleotides: true,
  },
  /** A stem with a shorter loop is opened from inside until its loop is this long. The default is 0. */
  minLoop: {
    flag: '--min-loop <n>', help: 'open each stem until its loop has n bases',
    label: 'Min loop', type: 'integer', min: 0, default: 0, atMost: 'maxLoop', forNucleotides: true,
  },
  /** The longest loop, which may be `Infinity`. The default is 0. */
  maxLoop: {
    flag: '--max-loop <n>', help: 'the longest loop between the arms',
    label: 'Max loop', type: 'integer', min: 0, default: 0, isLimit: true, forNucleotides: true,
    needsBases: 'to search with loops',
  },
  /** How many pairs of a stem may fail to match, from 0, the default, to 100. */
  maxMismatches: {
    flag: '--mismatches <k>', help: 'up to k pairs of a stem may not match',
    label: 'Mismatches', type: 'integer', min: 0, max: 100, default: 0, forNucleotides: true,
    needsBases: IMPERFECT,
  },
  /** Ambiguity codes pair where some of their bases would. N never does. */
  iupac: {
    flag: '--iupac', help: 'ambiguity codes pair where they could; N never does',
    label: 'IUPAC', hint: 'ambiguity codes pair', type: 'switch', isRare: true, forNucleotides: true,
    needsBases: IMPERFECT,
  },
} satisfies LibraryTable;

/** Which repeats to report. Limits drop a repeat and never trim it. */
export interface RepeatFilter extends Given<typeof REPEAT_OPTIONS>, SharedOptions, FilterOptions {}

export const REPEAT_KEYS = knownKeys(REPEAT_OPTIONS, FILTERS);

type Limits = 'minArm' | 'maxArm' | 'minLoop' | 'maxLoop' | 'minLength' | 'maxLength';

/** The options, checked and complete. */
export interface Settings extends Pairing, Scope, Record<Limits | 'maxMismatches', number> {
  iupac: boolean;
  outermost: boolean;
  nested: boolean;
  /** Whether repeats have `mismatches`. */
  counted: boolean;
  /** Whether they are the index's own palindromes, so that the search needs no bases. */
  plain: boolean;
}

export function settle(filter: RepeatFilter, length: number, defaultArm: number): Settings {
  const checked = checkTable(REPEAT_OPTIONS, filter);
  warnOfMisspelledKeys(filter, REPEAT_KEYS);
  const [pairing, scope] = [checkPairing(filter), checkScope(filter, length)];
  const { minArm = defaultArm, maxArm = Infinity, minLength = 0, minLoop, iupac } = checked;
  // Each limit is tightened by the others, which makes them all finite.
  const maxLength = Math.min(checked.maxLength ?? Infinity, scope.end - scope.start);
  const maxLoop = Math.min(checked.maxLoop, Math.max(0, maxLength - 2 * minArm));
  const readsBases = pairing.wobble || pairing.mirror || scope.circular;
  return Object.assign(checked, pairing, scope, {
    minArm: Math.max(minArm, Math.ceil((minLength - maxLoop) / 2)),
    maxArm: Math.min(maxArm, Math.floor((maxLength - minLoop) / 2)),
    maxLoop,
    minLength,
    maxLength,
    counted: filter.maxMismatches !== undefined || pairing.wobble || iupac,
    plain: !readsBases && needForBases(REPEAT_OPTIONS, filter) === undefined,
  });
}
