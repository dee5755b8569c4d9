/** `count`: each distinct palindrome, and how often it occurs. */
import { InputError } from '../../base/input-error';
import type { Mode } from '../../base/modes';
import type { OptionTable, Values } from '../../base/options';
import type { Counted } from './ranking';
import { countLayout, countRow } from './rows';
import { ROW_FORMATS } from '../../format/lines';
import { listCounts, USUAL_LENGTHS, type CountSpec } from './plan';
import { selectSymbols } from '../../run/select';
import { noting } from '../../run/selection';
import type { Kind } from '../../kind/kind';
import { circularOptions, markedCircular, nothingFound } from '../../kind/shared';

// prettier-ignore
export const OPTIONS = {
  /** Only palindromes of at least this many symbols. */
  minLength: {
    flag: '--min-length <n>', help: 'only palindromes of at least n symbols',
    label: 'Min length', type: 'integer', min: 1, atMost: 'maxLength',
  },
  /** Only palindromes of at most this many symbols. The default is 1,000 more than `minLength`. */
  maxLength: {
    flag: '--max-length <n>', help: `only palindromes of at most n symbols (default: ${USUAL_LENGTHS}, plus any --min-length)`,
    label: 'Max length', type: 'integer', min: 1,
  },
  /** Only palindromes that occur this often. In mode `dna`, 0 adds the sites that never occur. */
  minCount: {
    flag: '--min-count <n>', help: 'only palindromes that occur at least n times; in mode dna, 0 adds the sites that never occur',
    label: 'Min count', type: 'integer', min: 0, default: 1,
  },
  /** In mode `dna`, count the sites with a spacer of this many bases. The lengths include it. */
  loop: {
    flag: '--loop <n>', help: 'in mode dna, count sites with a spacer of n bases, such as GANTC; the lengths include it',
    label: 'Spacer', hint: 'as the N of GANTC', type: 'integer', min: 0, max: 1000, default: 0,
  },
  /** Only this many of the first rows. */
  top: {
    flag: '--top <k>', help: 'only the first k rows',
    label: 'Top', type: 'integer', min: 0, isRare: true,
  },
  /** The highest `count` first, which is the default, or in mode `dna` the lowest `ratio`. */
  sort: {
    flag: '--sort <column>', help: 'the highest count first, or in mode dna the lowest ratio, which is the most avoided site',
    label: 'Sort by', type: 'choice', choices: ['count', 'ratio'], default: 'count',
  },
  ...circularOptions('occurrences may cross the origin'),
} as const satisfies OptionTable;

type CountValues = Values<typeof OPTIONS>;

/** There are about a million sites with arms so long, and four times as many for each base more. */
const MAX_LISTED_ARM = 10;

/** Refuses what only sites of DNA have. */
function checkDna({ sort, loop, minCount }: CountValues, mode: Mode): void {
  const flags = {
    '--sort ratio': sort === 'ratio',
    '--loop': loop,
    '--min-count 0': minCount === 0,
  };
  const [flag] = Object.entries(flags).find(([, isGiven]) => isGiven) ?? [];
  if (flag && mode !== 'dna')
    throw new InputError(`${flag} is for mode dna, and this input is in mode ${mode}`);
}

function checkLengths({ minLength, maxLength, minCount, loop }: CountSpec): void {
  const longest = 2 * MAX_LISTED_ARM + loop;
  if (minCount === 0 && maxLength > longest + 1) {
    throw new InputError(
      `--min-count 0 lists every possible site, and those would be too many rows: give a --max-length of at most ${longest}`,
    );
  }
  const shortest = loop + 2 * Math.max(1, Math.ceil((minLength - loop) / 2));
  if (loop > 0 && shortest > maxLength) {
    throw new InputError(
      `no site with --loop ${loop} has such a length, since that counts the spacer and two equal arms: try --max-length ${shortest}`,
    );
  }
}

function waysOn({ minLength, minCount, maxLength, mode }: CountSpec): string {
  const ways = {
    'a lower --min-length': minLength > 1,
    'a lower --min-count': minCount > 1,
    'a higher --max-length': mode === 'dna' && maxLength < 2,
  };
  return nothingFound(
    [],
    Object.entries(ways).flatMap(([way, helps]) => (helps ? [way] : [])),
  );
}

export const COUNT: Kind<CountSpec, Counted> = {
  name: 'count',
  summary: 'list each distinct palindrome, and how often it occurs',
  description:
    'List each distinct palindrome of the whole input, the most frequent first.\n' +
    'Occurrences inside longer palindromes count too. In mode dna, rows also have the count ' +
    'that is expected from shorter words, and the ratio of the count to that.',
  examples: [
    'pal count genome.fa --min-length 6 --max-length 6',
    'pal count genome.fa --min-length 4 --max-length 6 --sort ratio --top 10',
    'pal count phage.fa --min-length 5 --max-length 5 --loop 1 --min-count 0',
    'pal count novel.txt --mode letters --min-length 5 --min-count 2',
    'pal count --text banana',
  ],
  scope: {
    region: 'only occurrences wholly inside this',
    regions: 'only occurrences wholly inside any of its intervals',
  },
  options: OPTIONS,
  presets: {},
  formats: ROW_FORMATS,
  readsIndex: false,
  form: {
    title: 'Distinct palindromes',
    noun: 'palindrome',
    startingValues: ({ mode }) =>
      mode === 'dna' ? { minLength: 4, maxLength: 12 } : { minLength: 3 },
  },

  specOf(values: CountValues, mode) {
    checkDna(values, mode);
    const { minLength = 0, minCount = 1, loop = 0, sort = 'count' } = values;
    const { maxLength = Math.max(minLength, loop) + USUAL_LENGTHS } = values;
    const isCapped = values.maxLength === undefined;
    const ranking = { minLength, maxLength, minCount, loop, sort };
    const spec: CountSpec = { ...values, ...ranking, kind: 'count', mode, isCapped };
    checkLengths(spec);
    return spec;
  },

  search(spec, inputs, host, present) {
    const selections = noting(
      selectSymbols(inputs, host),
      host.hint,
      markedCircular(spec.circular),
    );
    return listCounts(spec, selections, host, present);
  },

  layout: countLayout,
  row: (_record, counted, _detail, { mode }) => countRow(counted, mode),
  closingNote: (spec, count) => (count === 0 && spec.top !== 0 ? waysOn(spec) : undefined),
};
