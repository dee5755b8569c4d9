/** `align`: repeats with mismatches and gaps, scored. */
import { ALIGN_OPTIONS, FILTERS, WOBBLE_OPTIONS } from '@pal/dna/internal';
import { InputError } from '../../base/input-error';
import { isSequenceMode } from '../../base/modes';
import { defaultsInForce, valuesOf } from '../../base/options';
import type { OptionTable, Preset, Values } from '../../base/options';
import { HIT_FORMATS } from '../../format/lines';
import type { IndexedRecord } from '../../index/indexed-record';
import { FEATURE_OPTIONS } from '../../kind/features';
import { hitKind } from '../../kind/hit-kind';
import { circularOptions, markedCircular, nothingFound, PICTURE_OPTIONS } from '../../kind/shared';
import { dnaKernelFrom } from '../../run/dna-kernel';
import type { Present } from '../../run/host';
import { listAll, listTop, type Job } from '../../run/records';
import { select } from '../../run/select';
import { noting } from '../../run/selection';
import { SUMMARY_OPTIONS } from '../../summary/options';
import { warningOfCuts, type Cuts } from './cuts';
import { alignStyle } from './picture';
import { alignPlan, alignWarning, type AlignHit, type AlignSpec } from './plan';
import { alignLayout, alignRow } from './rows';

/** The whole kind is for nucleotides, so no option has to say that it is. */
function forAnyInput<T extends OptionTable>(table: T): T {
  const rows = Object.entries(table).map(([key, row]) => [key, { ...row, forNucleotides: false }]);
  return Object.fromEntries(rows);
}

/** The options that `@pal/dna` takes. */
const LIBRARY_OPTIONS = { ...ALIGN_OPTIONS, ...WOBBLE_OPTIONS, ...FILTERS };

// prettier-ignore
export const OPTIONS = forAnyInput({
  ...ALIGN_OPTIONS,
  /** Only this many with the highest scores in the whole input, highest first. */
  top: {
    flag: '--top <k>', help: 'the k with the highest scores in the whole input, highest first',
    label: 'Top', type: 'integer', min: 0, isRare: true,
  },
  /** G also pairs with T and U, for a score of 1. */
  wobble: { ...WOBBLE_OPTIONS.wobble, help: 'G also pairs with T and U, for a score of 1' },
  strand: WOBBLE_OPTIONS.strand,
  ...circularOptions('hits may cross the origin'),
  ...FILTERS,
  ...SUMMARY_OPTIONS,
  ...FEATURE_OPTIONS,
  ...PICTURE_OPTIONS,
});

type AlignValues = Values<typeof OPTIONS>;

export const PRESETS = {
  plastid: {
    help: 'the large inverted repeat of a plastid, however far apart its arms are',
    values: { minScore: 1000, maxSpan: 1_000_000_000 },
  },
  hairpin: {
    help: 'RNA hairpins, such as the precursors of microRNA',
    values: { wobble: true, gap: 6, minScore: 35, maxSpan: 200, minLoop: 3 },
  },
  tir: {
    help: 'the terminal inverted repeats of insertion sequences and other transposons',
    values: { minScore: 40, minLoop: 500, maxSpan: 3000 },
  },
  mite: {
    help: 'miniature transposons, whose short ends lie at most 800 bases apart',
    values: { minScore: 45, minLoop: 30, maxSpan: 800 },
  },
} satisfies Record<string, Preset<AlignValues>>;

function waysOn({ filter }: AlignSpec): string {
  const { minScore = OPTIONS.minScore.default, match = OPTIONS.match.default } = filter;
  const limits = {
    [`a lower --min-score (${minScore} takes ${Math.ceil(minScore / match)} matches)`]: true,
    'a longer --max-span': (filter.maxSpan ?? 0) < (PRESETS.plastid.values.maxSpan as number),
    'a lower --min-identity': filter.minIdentity,
    'a lower --min-arm': filter.minArm,
    'a higher --max-loop': filter.maxLoop !== undefined,
  };
  const next = Object.keys(limits).filter((way) => limits[way]);
  return nothingFound(defaultsInForce(OPTIONS, filter, ['minScore', 'maxSpan']), next);
}

export const ALIGN = hitKind<AlignSpec, AlignHit, IndexedRecord>({
  name: 'align',
  summary: 'list inverted repeats with mismatches and gaps, scored',
  description:
    'List inverted repeats whose arms align with mismatches and gaps, by record, start and end.\n' +
    'Up to a span of 3,000 the search is exhaustive. Arms that lie farther apart are found from seeds.',
  examples: [
    'pal align genome.fa --min-score 100 --format bed12',
    'pal align plastid.gb --preset plastid --format svg > plastid.svg',
    'pal align genome.fa --max-span 1000000 --min-score 10000 --format bedpe',
    'pal align transcripts.fa --preset hairpin --format alignment',
    'pal align --text GATTACAGGCTTAGCAAAAGCTAAGCACTGTAATC --mode dna --min-score 30',
  ],
  scope: {
    region: 'only hits wholly inside this',
    regions: 'only hits wholly inside any of its intervals',
  },
  options: OPTIONS,
  presets: PRESETS,
  formats: [...HIT_FORMATS, 'bedpe', 'paf', 'svg'],
  readsIndex: true,

  specOf(values: AlignValues, mode) {
    if (!isSequenceMode(mode)) {
      throw new InputError(
        `align is for nucleotides, which need --mode dna or mirror, and this input is in mode ${mode}`,
      );
    }
    const { minLoop = 0, maxSpan = OPTIONS.maxSpan.default, circular, top } = values;
    if (minLoop >= maxSpan) {
      throw new InputError(
        `--min-loop ${minLoop} needs a longer --max-span than ${maxSpan}, with room for both arms`,
      );
    }
    return { kind: 'align', mode, filter: valuesOf(LIBRARY_OPTIONS, values), circular, top };
  },

  select(spec, inputs, host) {
    const hinted = noting(select(inputs, host), host.hint, markedCircular(spec.circular));
    return noting(hinted, host.warn, alignWarning(spec));
  },

  plan: alignPlan,
  kernelFrom: dnaKernelFrom,

  list<T>(given: Job<IndexedRecord, AlignHit, T>, spec: AlignSpec) {
    const present: Present<AlignHit, [T, Cuts]> = (record, hit, file, region) => [
      given.present(record, hit, file, region),
      hit,
    ];
    const job = { ...given, present };
    const batches = spec.top === undefined ? listAll(job) : listTop(job, spec.top);
    return warningOfCuts(batches, spec.filter.maxSpan ?? OPTIONS.maxSpan.default, job.host.note);
  },

  layout: alignLayout,
  row: alignRow,
  style: alignStyle,
  closingNote: (spec, count) => (count === 0 && spec.top !== 0 ? waysOn(spec) : undefined),
});
