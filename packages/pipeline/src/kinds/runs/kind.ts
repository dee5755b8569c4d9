/** `runs`: maximal repetitions, such as tandem repeats. */
import { FILTERS } from '@pal/dna/internal';
import { InputError } from '../../base/input-error';
import type { OptionTable, Preset, Values } from '../../base/options';
import { RANGE_FORMATS } from '../../format/lines';
import type { SymbolSource } from '../../index/indexed-record';
import { FEATURE_OPTIONS } from '../../kind/features';
import { notableLength } from '../../kind/form';
import { hitKind } from '../../kind/hit-kind';
import { nothingFound, PICTURE_OPTIONS } from '../../kind/shared';
import { listAll } from '../../run/records';
import { selectSymbols } from '../../run/select';
import { noting, type Selection } from '../../run/selection';
import { SUMMARY_OPTIONS } from '../../summary/options';
import { MIN_COPIES } from './copies';
import { runsStyle } from './picture';
import { runsKernelFrom, runsPlan, type PlacedRun, type RunsSpec } from './plan';
import { runLayout, runRow } from './rows';

type Filters = typeof FILTERS;
type Unfit = { needsArms: true } | { dropsTandems: true };

/** The filters that can judge a run. */
const RUN_FILTERS = Object.fromEntries(
  Object.entries(FILTERS).filter(([, filter]) => !filter.needsArms && !filter.dropsTandems),
) as { [K in keyof Filters as Filters[K] extends Unfit ? never : K]: Filters[K] };

// prettier-ignore
export const OPTIONS = {
  /** Only runs of at least this many symbols. */
  minLength: {
    flag: '--min-length <n>', help: 'only runs of at least n symbols',
    label: 'Min length', type: 'integer', min: 1,
  },
  /** Only runs with at least this period. */
  minPeriod: {
    flag: '--min-period <n>', help: 'only runs with a period of at least n',
    label: 'Min period', type: 'integer', min: 1, atMost: 'maxPeriod',
  },
  /** Only runs with at most this period. */
  maxPeriod: {
    flag: '--max-period <n>', help: 'only runs with a period of at most n',
    label: 'Max period', type: 'integer', min: 1,
  },
  /** Only runs at least this many periods long. A list has a number for each period from 1 up, and drops longer periods. */
  minCopies: MIN_COPIES,
  /** Only runs whose root is two palindromes, with their descriptors. */
  palindromic: {
    flag: '--palindromic', help: 'only runs whose root is two palindromes, with their descriptors',
    label: 'Palindromic', hint: 'the root is two palindromes', type: 'switch', isRare: true,
  },
  /** Add one name for each motif, however it is rotated and on either strand. */
  canonical: {
    flag: '--canonical', help: 'add one name for each motif, however it is rotated and on either strand',
    label: 'Canonical', hint: 'one name for each motif', type: 'switch',
  },
  ...RUN_FILTERS,
  ...SUMMARY_OPTIONS,
  ...FEATURE_OPTIONS,
  ...PICTURE_OPTIONS,
} as const satisfies OptionTable;

type RunsValues = Values<typeof OPTIONS>;

export const PRESETS = {
  microsatellite: {
    help: 'perfect tandem repeats of 1 to 6 bases',
    values: { maxPeriod: 6, minLength: 12, minCopies: 3, canonical: true },
  },
} satisfies Record<string, Preset<RunsValues>>;

function markedCircular({ record }: Selection<SymbolSource>): string | false {
  return (
    record.circular === true && `"${record.name}" is marked circular, but runs stop at the origin`
  );
}

function waysOn({ minLength, minCopies, minPeriod, maxPeriod }: RunsSpec): string {
  const limits = {
    'a lower --min-length': minLength,
    'a lower --min-copies': minCopies,
    'a lower --min-period': minPeriod,
    'a higher --max-period': maxPeriod,
  };
  const next = Object.entries(limits).flatMap(([way, value]) => (value === undefined ? [] : [way]));
  return `${nothingFound([], next)}; a run is an exact repeat of two copies or more`;
}

export const RUNS = hitKind<RunsSpec, PlacedRun, SymbolSource>({
  name: 'runs',
  summary: 'list maximal repetitions, such as tandem repeats',
  description:
    'List every run: a stretch that holds its shortest period at least twice and cannot be extended.\n' +
    'With --min-period, --max-period or --min-copies, rows also have copies and motif.',
  examples: [
    'pal runs genome.fa --preset microsatellite --format bed',
    'pal runs genome.fa --min-copies 10,6,5,5,5,5 --per 100k --format bedgraph',
    'pal runs --text xxabababay --palindromic',
  ],
  scope: {
    region: 'look inside this, cutting runs down to it',
    regions: 'only runs wholly inside any of its intervals',
  },
  options: OPTIONS,
  presets: PRESETS,
  formats: [...RANGE_FORMATS, 'svg'],
  readsIndex: false,
  form: {
    startingValues({ symbols, isNucleotides }) {
      const minLength = notableLength(symbols);
      return isNucleotides ? { minLength: 2 * minLength, maxPeriod: 100 } : { minLength };
    },
  },

  specOf(values: RunsValues, mode) {
    const { minCopies, minPeriod = 1 } = values;
    if (Array.isArray(minCopies) && minPeriod > minCopies.length) {
      throw new InputError(
        `--min-period ${minPeriod} cannot go with a --min-copies that lists runs only up to period ${minCopies.length}`,
      );
    }
    return { ...values, kind: 'runs', mode };
  },

  select(spec, inputs, host) {
    if (spec.mode === 'dna') host.hint?.('runs compare bases as letters, with no complement');
    return noting(selectSymbols(inputs, host), host.hint, markedCircular);
  },

  plan: runsPlan,
  kernelFrom: runsKernelFrom,
  list: listAll,
  layout: runLayout,
  row: runRow,
  style: runsStyle,
  closingNote: (spec, count) => (count === 0 ? waysOn(spec) : undefined),
});
