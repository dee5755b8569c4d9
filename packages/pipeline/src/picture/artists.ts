/** How the hits of each kind of search become the plain data that is drawn. */
import { counted, grouped, type Mark, type Measures } from '@pal/drawing';
import { isSequenceMode, type Mode } from '../base/modes';
import type { Hit, RecordView } from '../index/indexed-record';
import type { Spec } from '../base/spec';
import type { AlignHit, AlignSpec } from '../kinds/align/plan';
import type { FindSpec } from '../kinds/find/plan';
import type { PlacedRun, RunsSpec } from '../kinds/runs/plan';
import type { Sitter } from './portrait';

/** The letter of a CIGAR for each mark of a pairing. */
const LETTERS: Record<string, string> = { '|': '=', ':': 'M', ' ': 'X' };

export interface Artist<H = unknown> extends Omit<Measures, 'unit'> {
  title: string;
  markOf(hit: H): Mark;
  /** A run has nothing to fold. */
  sitterOf?(record: RecordView, hit: H): Sitter;
}

function repeatsIn(mode: Mode): string {
  return mode === 'dna' ? 'Inverted repeats' : 'Mirror repeats';
}

function around(loop: number, mode: Mode): string {
  return `around a ${mode === 'mirror' ? 'spacer' : 'loop'} of ${grouped(loop)}`;
}

function cigarOf(record: RecordView, hit: Hit, spec: FindSpec): string {
  const pairing = spec.isLoose && record.hasText && record.pairing?.(hit, spec);
  if (!pairing) return `${hit.arm}=`;
  return pairing.replace(/\|+|:+| +/g, (marks) => marks.length + LETTERS[marks[0]]);
}

function findArtist(spec: FindSpec): Artist<Hit> {
  const { mode, hasArms, wobble, iupac } = spec;
  const measure = hasArms ? 'arm' : 'length';
  return {
    title: hasArms ? repeatsIn(mode) : 'Palindromes',
    strength: measure,
    shade: measure,
    markOf(hit) {
      const { start, end, length, [measure]: strength } = hit;
      // A text may have places that are no symbols. Its arms share them evenly.
      const arm = length && Math.floor(hit.arm * ((end - start) / length));
      return { start, end, arms: [start + arm, end - arm], strength, shade: strength };
    },
    sitterOf(record, hit) {
      const words = hasArms
        ? `arms of ${grouped(hit.arm)} ${around(hit.loop, mode)}`
        : counted(hit.length, 'symbol');
      return { ...hit, cigar: cigarOf(record, hit, spec), words, wobble, iupac };
    },
  };
}

function alignArtist({ mode, filter: { wobble } }: AlignSpec): Artist<AlignHit> {
  return {
    title: repeatsIn(mode),
    strength: 'score',
    shade: 'identity',
    markOf: ({ start, end, leftEnd, rightStart, score, identity }) => ({
      ...{ start, end, arms: [leftEnd, rightStart] },
      ...{ strength: score, shade: identity },
    }),
    sitterOf(_record, hit) {
      const { start, leftEnd, rightStart, end, loop, score, identity } = hit;
      const arms = [...new Set([leftEnd - start, end - rightStart])].map(grouped).join(' and ');
      const words = `arms of ${arms} ${around(loop, mode)}, score ${grouped(score)}, ${identity}% identity`;
      return { ...hit, words, wobble };
    },
  };
}

function runsArtist({ mode }: RunsSpec): Artist<PlacedRun> {
  return {
    title: isSequenceMode(mode) ? 'Tandem repeats' : 'Runs',
    strength: 'length',
    shade: 'period',
    markOf: ({ start, end, length, period }) => ({ start, end, strength: length, shade: period }),
  };
}

const ARTISTS: Partial<Record<string, (spec: never) => Artist>> = {
  find: findArtist,
  align: alignArtist,
  runs: runsArtist,
};

/** A kind whose rows have no places has none. */
export function artistOf(spec: Spec): Artist | undefined {
  return ARTISTS[spec.kind]?.(spec as never);
}
