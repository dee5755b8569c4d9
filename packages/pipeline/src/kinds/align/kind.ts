/** `align`: repeats with mismatches and gaps, scored. */
import { InputError } from '../../base/input-error';
import { isSequenceMode } from '../../base/modes';
import { defaultsInForce, type OptionTable, type Preset, type Values } from '../../base/options';
import { alignLayout, alignRow } from './rows';
import { HIT_FORMATS } from '../../format/lines';
import type { Inputs } from '../../index/input';
import { alignPlan, alignWarning, type AlignHit, type AlignSpec } from './plan';
import type { Host, Present } from '../../run/host';
import { listAll, listTop } from '../../run/records';
import { select } from '../../run/select';
import { noting, type Selection } from '../../run/selection';
import type { Kind } from '../../kind/kind';
import { circularOptions, markedCircular, nothingFound, WOBBLE_OPTIONS } from '../../kind/shared';

const CIRCULAR = circularOptions('hits may cross the origin');

// prettier-ignore
const OPTIONS = {
  minScore: {
    flag: '--min-score <s>', help: 'every hit that scores at least s',
    label: 'Min score', type: 'integer', min: 1, default: 50,
  },
  maxSpan: {
    flag: '--max-span <n>', help: "the most bases from the left arm's start to the right arm's end",
    label: 'Max span', type: 'integer', min: 2, default: 2000,
  },
  top: {
    flag: '--top <k>', help: 'the k with the highest scores in the whole input, highest first',
    label: 'Top', type: 'integer', min: 0, isRare: true,
  },
  match: {
    flag: '--match <s>', help: 'what a pair that matches scores',
    label: 'Match', type: 'integer', min: 1, max: 50_000, default: 3, isRare: true,
  },
  mismatch: {
    flag: '--mismatch <s>', help: 'what any other pair costs',
    label: 'Mismatch', type: 'integer', min: 1, default: 4, isRare: true,
  },
  gap: {
    flag: '--gap <s>', help: 'what each base with no partner costs',
    label: 'Gap', type: 'integer', min: 1, default: 12, isRare: true,
  },
  minLoop: {
    flag: '--min-loop <n>', help: 'leave out the pairs that would make a shorter loop',
    label: 'Min loop', type: 'integer', min: 0, default: 0, atMost: 'maxLoop',
  },
  maxLoop: {
    flag: '--max-loop <n>', help: 'drop hits with a loop of more than n bases',
    label: 'Max loop', type: 'integer', min: 0, isRare: true,
  },
  minArm: {
    flag: '--min-arm <n>', help: 'drop hits with an arm of fewer than n bases',
    label: 'Min arm', type: 'integer', min: 1, isRare: true,
  },
  minIdentity: {
    flag: '--min-identity <percent>', help: 'drop hits in which a smaller share of the columns match',
    label: 'Min identity', type: 'number', min: 0, max: 100,
  },
  wobble: { ...WOBBLE_OPTIONS.wobble, help: 'G also pairs with T and U, for a score of 1', forNucleotides: false },
  strand: { ...WOBBLE_OPTIONS.strand, forNucleotides: false },
  circular: { ...CIRCULAR.circular, forNucleotides: false },
  circularIfTagged: { ...CIRCULAR.circularIfTagged, forNucleotides: false },
} as const satisfies OptionTable;

type AlignValues = Values<typeof OPTIONS>;

const PRESETS: Record<string, Preset<AlignValues>> = {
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
};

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

/** Passes on what is shown of each hit, and then tells how many of them the span cut short. */
async function* countingCuts<T>(
  batches: AsyncIterable<Iterable<[shown: T, isCut: boolean]>>,
  tell: (count: number) => void,
): AsyncGenerator<Iterable<T>> {
  let count = 0;
  function* counted(batch: Iterable<[T, boolean]>): Generator<T> {
    for (const [shown, isCut] of batch) {
      count += Number(isCut);
      yield shown;
    }
  }
  for await (const batch of batches) yield counted(batch);
  if (count > 0) tell(count);
}

function cutNote(
  { filter: { maxSpan = OPTIONS.maxSpan.default } }: AlignSpec,
  count: number,
): string {
  const [hits, them] = count === 1 ? ['1 hit was', 'it'] : [`${count} hits were`, 'them'];
  return `${hits} cut short by --max-span ${maxSpan}; a longer span would extend ${them}`;
}

export const ALIGN: Kind<AlignSpec, AlignHit> = {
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
  formats: [...HIT_FORMATS, 'bedpe', 'svg'],
  divides: true,
  readsIndex: true,

  specOf({ top, circular, ...filter }: AlignValues, mode) {
    // It has had its effect as the input was read.
    delete filter.circularIfTagged;
    if (!isSequenceMode(mode)) {
      throw new InputError(
        `align is for nucleotides, which need --mode dna or mirror, and this input is in mode ${mode}`,
      );
    }
    const { minLoop = 0, maxSpan = OPTIONS.maxSpan.default } = filter;
    if (minLoop >= maxSpan) {
      throw new InputError(
        `--min-loop ${minLoop} needs a longer --max-span than ${maxSpan}, with room for both arms`,
      );
    }
    // That option is for the reader, and the library would refuse it.
    delete filter.circularIfTagged;
    return { kind: 'align', mode, filter, circular, top };
  },

  search<T>(spec: AlignSpec, inputs: Inputs, host: Host, present: Present<AlignHit, T>) {
    const hinted = noting(select(inputs, host), host.hint, markedCircular(spec.circular));
    const withCut: Present<AlignHit, [T, boolean]> = (record, hit, file, region) => [
      present(record, hit, file, region),
      hit.isCut,
    ];
    const job = {
      selections: noting(hinted, host.warn, alignWarning(spec)),
      planOf: (selection: Selection) => alignPlan(selection, spec),
      present: withCut,
      host,
    };
    const batches = spec.top === undefined ? listAll(job) : listTop(job, spec.top);
    return countingCuts(batches, (count) => host.note?.(cutNote(spec, count)));
  },

  layout: alignLayout,
  row: alignRow,
  closingNote: (spec, count) => (count === 0 && spec.top !== 0 ? waysOn(spec) : undefined),
};
