/** `find`: maximal palindromes, and repeats with no gaps. */
import { defaultsInForce, type OptionTable, type Preset, type Values } from '../../base/options';
import { hitLayout, hitRow } from './rows';
import { HIT_FORMATS } from '../../format/lines';
import type { Hit } from '../../index/indexed-record';
import { chanceWarning } from './chance';
import { findPlan, type FindSpec } from './plan';
import { listAll, listTop } from '../../run/records';
import { SCREENFUL, screenful } from './screenful';
import { select, type Pooling } from '../../run/select';
import { noting, type Selection } from '../../run/selection';
import type { Note } from '../../read/notes';
import type { Kind } from '../../kind/kind';
import {
  circularOptions,
  lacksText,
  markedCircular,
  nothingFound,
  WOBBLE_OPTIONS,
} from '../../kind/shared';

// prettier-ignore
const OPTIONS = {
  minLength: {
    flag: '--min-length <n>', help: 'every hit of at least n symbols, loop included',
    label: 'Min length', type: 'integer', min: 1, atMost: 'maxLength',
  },
  maxLength: {
    flag: '--max-length <n>', help: 'drop hits of more than n symbols',
    label: 'Max length', type: 'integer', min: 1, isRare: true,
  },
  top: {
    flag: '--top <k>', help: 'the k longest in the whole input, longest first; stems go by arm',
    label: 'Top', type: 'integer', min: 0, isRare: true,
  },
  outermost: {
    flag: '--outermost', help: 'drop each hit that lies inside another with arms as long',
    label: 'Outermost', hint: 'drop hits inside stronger ones', type: 'switch', isRare: true,
  },
  nested: {
    flag: '--nested', help: 'also list the shorter hits on each center, such as GAATTC inside TGAATTCA',
    label: 'Nested', hint: 'also the middles of longer hits', type: 'switch', isRare: true,
  },
  minArm: {
    flag: '--min-arm <n>', help: 'every hit with arms of at least n bases',
    label: 'Min arm', type: 'integer', min: 1, atMost: 'maxArm', forNucleotides: true,
  },
  maxArm: {
    flag: '--max-arm <n>', help: 'drop hits with arms of more than n bases',
    label: 'Max arm', type: 'integer', min: 1, isRare: true, forNucleotides: true,
  },
  minLoop: {
    flag: '--min-loop <n>', help: 'open each stem until its loop has n bases',
    label: 'Min loop', type: 'integer', min: 0, default: 0, atMost: 'maxLoop', forNucleotides: true,
  },
  maxLoop: {
    flag: '--max-loop <n>', help: 'the longest loop between the arms',
    label: 'Max loop', type: 'integer', min: 0, default: 0, forNucleotides: true,
  },
  maxMismatches: {
    flag: '--mismatches <k>', help: 'up to k pairs of a stem may not match',
    label: 'Mismatches', type: 'integer', min: 0, max: 100, default: 0, forNucleotides: true,
  },
  ...WOBBLE_OPTIONS,
  iupac: {
    flag: '--iupac', help: 'ambiguity codes pair where they could; N never does',
    label: 'IUPAC', hint: 'ambiguity codes pair', type: 'switch', isRare: true, forNucleotides: true,
  },
  ...circularOptions('hits may cross the origin'),
  minPurity: {
    flag: '--min-purity <percent>', help: 'only hits whose left arm is that much A and G, or that much C and T',
    label: 'Min purity', type: 'number', min: 0, max: 100, isRare: true, forNucleotides: true,
  },
} as const satisfies OptionTable;

type FindValues = Values<typeof OPTIONS>;

const PRESETS: Record<string, Preset<FindValues>> = {
  cruciform: {
    help: 'short stems that can fold out of the double helix',
    values: { minArm: 6, maxLoop: 4, outermost: true },
  },
  triplex: {
    help: 'mirror repeats of purines or pyrimidines, which can form H-DNA',
    mode: 'mirror',
    values: { minArm: 10, maxLoop: 8, minPurity: 90, outermost: true },
  },
};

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

export const FIND: Kind<FindSpec, Hit> = {
  name: 'find',
  summary: 'list maximal palindromes and inverted repeats',
  description:
    'List maximal palindromes, or for DNA inverted repeats, by record, start and end.\n' +
    `Without --min-length, --min-arm or --top it shows up to ${SCREENFUL} of the longest.`,
  examples: [
    'pal find genome.fa --min-arm 12 --max-loop 100 --mismatches 1 --format bed',
    'pal find plasmid.gb --min-arm 8 --max-loop 10 --wobble --format alignment',
    'pal find genome.fa --preset triplex',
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
  divides: true,
  readsIndex: true,

  specOf(values: FindValues, mode) {
    const { minArm, maxArm, minLoop, maxLoop, minPurity, minLength, top } = values;
    const isLoose = values.maxMismatches !== undefined || Boolean(values.wobble || values.iupac);
    const namesArms = (minArm ?? maxArm ?? minLoop ?? maxLoop ?? minPurity) !== undefined;
    const hasArms = mode === 'dna' || namesArms || isLoose;
    const listsAll = top === undefined && (minLength ?? minArm) !== undefined;
    return { ...values, kind: 'find', mode, hasArms, isLoose, listsAll };
  },

  search(spec, inputs, host, present) {
    const selected = select(inputs, host, poolingOf(spec, host.regions !== undefined));
    const hinted = noting(
      selected,
      host.hint,
      lacksText(host.showsText),
      markedCircular(spec.circular),
    );
    const selections = noting(hinted, host.warn, chanceWarning(spec));
    const onTooLong = nestedHint(spec, host.hint);
    const job = {
      selections,
      planOf: (selection: Selection) => Object.assign(findPlan(selection, spec), { onTooLong }),
      present,
      host,
    };
    if (spec.top !== undefined) return listTop(job, spec.top);
    return spec.listsAll ? listAll(job) : screenful(job, spec);
  },

  layout: hitLayout,
  row: hitRow,

  closingNote(spec, count) {
    if (count === 0) return waysOn(spec);
    if (spec.listsAll || spec.top !== undefined) return undefined;
    const flag = spec.hasArms ? '--min-arm' : '--min-length';
    return `showing up to ${SCREENFUL} of the longest; ${flag} N lists all from that size up`;
  },
};
