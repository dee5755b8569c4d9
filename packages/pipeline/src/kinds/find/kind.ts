/** `find`: maximal palindromes, and repeats with no gaps. */
import { FILTERS, REPEAT_OPTIONS, WOBBLE_OPTIONS } from '@pal/dna/internal';
import { defaultsInForce, valuesOf } from '../../base/options';
import type { AnyValues, OptionTable, Preset, Values } from '../../base/options';
import { HIT_FORMATS } from '../../format/lines';
import type { Hit, IndexedRecord } from '../../index/indexed-record';
import { FEATURE_OPTIONS } from '../../kind/features';
import { notableLength } from '../../kind/form';
import { hitKind } from '../../kind/hit-kind';
import {
  circularOptions,
  lacksText,
  markedCircular,
  nothingFound,
  PICTURE_OPTIONS,
} from '../../kind/shared';
import type { Note } from '../../read/notes';
import { dnaKernelFrom } from '../../run/dna-kernel';
import { listAll, listTop } from '../../run/records';
import { select, type Pooling } from '../../run/select';
import { noting, type Selection } from '../../run/selection';
import { SUMMARY_OPTIONS } from '../../summary/options';
import { chanceWarning } from './chance';
import { findStyle } from './picture';
import { findPlan, LIBRARY_OPTIONS, type FindSpec } from './plan';
import { hitLayout, hitRow } from './rows';
import { SCREENFUL, screenful } from './screenful';

// prettier-ignore
export const OPTIONS = {
  ...REPEAT_OPTIONS,
  /** Only this many of the longest in the whole input, longest first. Stems go by arm. */
  top: {
    flag: '--top <k>', help: 'the k longest in the whole input, longest first; stems go by arm',
    label: 'Top', type: 'integer', min: 0, isRare: true,
  },
  ...WOBBLE_OPTIONS,
  ...circularOptions('hits may cross the origin'),
  ...FILTERS,
  ...SUMMARY_OPTIONS,
  ...FEATURE_OPTIONS,
  ...PICTURE_OPTIONS,
} satisfies OptionTable;

type FindValues = Values<typeof OPTIONS>;

export const PRESETS = {
  cruciform: {
    help: 'short stems that can fold out of the double helix',
    values: { minArm: 6, maxLoop: 4, outermost: true },
  },
  triplex: {
    help: 'mirror repeats of purines or pyrimidines, which can form H-DNA',
    mode: 'mirror',
    values: { minArm: 10, maxLoop: 8, minPurity: 90, outermost: true },
  },
} satisfies Record<string, Preset<FindValues>>;

/** Which records to pool. A gap as long as the loop follows each, so contigs need a short loop. */
const READS = { after: 1000, longest: 512 };
const CONTIGS = { after: 100, longest: 1 << 16 };
const MAX_CONTIG_LOOP = 1 << 10;

/** A pool finds repeats with arms, and can list those as palindromes of two symbols or more. */
function poolingOf(spec: FindSpec, hasRegions: boolean): Pooling | undefined {
  const { maxLoop = 0, maxMismatches = 0, minLength = 0, circular, listsAll } = spec;
  const isFirstLook = !listsAll && spec.top === undefined;
  if (hasRegions && isFirstLook) return undefined;
  const records = isFirstLook || maxLoop > MAX_CONTIG_LOOP ? READS : CONTIGS;
  const pooling = { ...records, maxLoop, maxMismatches, circular };
  if (spec.hasArms) return pooling;
  return listsAll && minLength >= 2 ? { ...pooling, maxLoop: 1 } : undefined;
}

/** Gives a function that says, once, that --max-length has dropped a hit. */
function nestedHint({ maxLength, nested }: FindSpec, hint?: Note): (() => void) | undefined {
  if (maxLength === undefined || nested || hint === undefined) return undefined;
  let isSaid = false;
  return () => {
    if (!isSaid)
      hint(`--max-length ${maxLength} dropped longer hits; --nested would list their middles`);
    isSaid = true;
  };
}

function thresholdOf({ hasArms }: FindSpec): string {
  return hasArms ? '--min-arm N' : '--min-length N';
}

function waysOn(spec: FindSpec): string {
  const { minArm, minLength, maxLoop, maxMismatches } = spec;
  const lower = minArm ? ['a lower --min-arm'] : minLength ? ['a lower --min-length'] : [];
  if (!spec.hasArms) {
    const isExact = spec.mode === 'text' || spec.mode === 'graphemes';
    return nothingFound(
      [],
      [...lower, ...(isExact ? ['--mode letters to ignore case, spaces and punctuation'] : [])],
    );
  }
  const limits = defaultsInForce(OPTIONS, { maxLoop, maxMismatches }, ['maxLoop', 'maxMismatches']);
  const looser = maxLoop === undefined ? ['--max-loop N for arms that lie apart'] : lower;
  return nothingFound(limits, [...looser, 'pal align for arms with mismatches and gaps']);
}

/** Whether an option is given that only a hit with two arms and a loop has. */
function namesArms(values: FindValues): boolean {
  const { minArm, maxArm, minLoop, maxLoop } = values;
  const isGiven = (key: string): boolean => (values as AnyValues)[key] !== undefined;
  const byFilter = Object.entries(FILTERS).some(
    ([key, { needsArms }]) => needsArms && isGiven(key),
  );
  return byFilter || (minArm ?? maxArm ?? minLoop ?? maxLoop) !== undefined;
}

export const FIND = hitKind<FindSpec, Hit, IndexedRecord>({
  name: 'find',
  summary: 'list maximal palindromes and inverted repeats',
  description:
    'List maximal palindromes, or for DNA inverted repeats, by record, start and end.\n' +
    `Without --min-length, --min-arm or --top it shows up to ${SCREENFUL} of the longest.`,
  examples: [
    'pal find genome.fa --min-arm 12 --max-loop 100 --mismatches 1 --format bed',
    'pal find plasmid.gb --min-arm 8 --max-loop 10 --wobble --format alignment',
    'pal find genome.fa --preset triplex',
    'pal find phage.fa --preset cruciform --per record --shuffles 1000',
    'pal find genome.pal --region chr2:1-1,000,000 --top 5',
    'pal find novel.txt --mode letters --min-length 9',
    'pal find --text ATGCATGCAT --mode dna --min-arm 3',
  ],
  scope: {
    region: 'only hits wholly inside this',
    regions: 'only hits wholly inside any of its intervals',
  },
  options: OPTIONS,
  presets: PRESETS,
  formats: [...HIT_FORMATS, 'svg'],
  readsIndex: true,
  form: {
    startingValues({ mode, symbols, isNucleotides, hasText }) {
      if (mode !== 'dna' && !(hasText && isNucleotides))
        return { minLength: notableLength(symbols) };
      const minArm = Math.max(3, Math.round(Math.log2(symbols + 1) / 2) - 2);
      return { minArm, maxLoop: hasText ? 10 : 0 };
    },
  },

  specOf(values: FindValues, mode) {
    const { minArm, minLength, top } = values;
    const isLoose = values.maxMismatches !== undefined || Boolean(values.wobble || values.iupac);
    const hasArms = mode === 'dna' || namesArms(values) || isLoose;
    const listsAll = top === undefined && (minLength ?? minArm) !== undefined;
    const filter = valuesOf(LIBRARY_OPTIONS, values);
    return { ...values, kind: 'find', mode, filter, hasArms, isLoose, listsAll };
  },

  select(spec, inputs, host) {
    const selected = select(inputs, host, poolingOf(spec, host.regions !== undefined));
    const hinted = noting(
      selected,
      host.hint,
      lacksText(host.showsText),
      markedCircular(spec.circular),
    );
    return noting(hinted, host.warn, chanceWarning(spec));
  },

  plan: findPlan,
  kernelFrom: dnaKernelFrom,

  list(given, spec) {
    const onTooLong = nestedHint(spec, given.host.hint);
    const job = {
      ...given,
      planOf: (each: Selection) => Object.assign(given.planOf(each), { onTooLong }),
    };
    if (spec.top !== undefined) return listTop(job, spec.top);
    return spec.listsAll ? listAll(job) : screenful(job, spec);
  },

  missingThreshold: (spec) => (spec.listsAll ? undefined : thresholdOf(spec)),
  layout: hitLayout,
  row: hitRow,
  style: findStyle,

  closingNote(spec, count) {
    if (count === 0) return waysOn(spec);
    if (spec.listsAll || spec.top !== undefined) return undefined;
    return `showing up to ${SCREENFUL} of the longest; ${thresholdOf(spec)} lists all from that size up`;
  },
});
