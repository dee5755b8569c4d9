/** `count`: each distinct palindrome, and how often it occurs. */
import { InputError } from '../../base/input-error';
import type { OptionTable, Values } from '../../base/options';
import type { Counted } from './census';
import { countLayout, countRow } from './rows';
import { ROW_FORMATS } from '../../format/lines';
import { listCounts, USUAL_LENGTHS, type CountSpec } from './plan';
import { selectSymbols } from '../../run/select';
import { noting } from '../../run/selection';
import type { Kind } from '../../kind/kind';
import { circularOptions, markedCircular, nothingFound } from '../../kind/shared';

// prettier-ignore
const OPTIONS = {
  minLength: {
    flag: '--min-length <n>', help: 'only palindromes of at least n symbols',
    label: 'Min length', type: 'integer', min: 1, atMost: 'maxLength',
  },
  maxLength: {
    flag: '--max-length <n>', help: `only palindromes of at most n symbols (default: ${USUAL_LENGTHS}, plus any --min-length)`,
    label: 'Max length', type: 'integer', min: 1,
  },
  minCount: {
    flag: '--min-count <n>', help: 'only palindromes that occur at least n times',
    label: 'Min count', type: 'integer', min: 1, default: 1,
  },
  top: {
    flag: '--top <k>', help: 'only the first k rows',
    label: 'Top', type: 'integer', min: 0, isRare: true,
  },
  sort: {
    flag: '--sort <column>', help: 'the highest count first, or in mode dna the lowest ratio, which is the most avoided site',
    label: 'Sort by', type: 'choice', choices: ['count', 'ratio'], default: 'count',
  },
  ...circularOptions('occurrences may cross the origin'),
} as const satisfies OptionTable;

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
  divides: false,
  readsIndex: false,

  specOf(values: Values<typeof OPTIONS>, mode) {
    const { minLength = 0, minCount = 1, sort = 'count' } = values;
    if (sort === 'ratio' && mode !== 'dna') {
      throw new InputError(`--sort ratio is for mode dna, and this input is in mode ${mode}`);
    }
    const { maxLength = minLength + USUAL_LENGTHS } = values;
    const isCapped = values.maxLength === undefined;
    return { ...values, kind: 'count', mode, minLength, maxLength, minCount, sort, isCapped };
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
