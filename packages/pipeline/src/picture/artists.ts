/** How the hits of each kind of search become the plain data that is drawn. */
import { counted, fold, grouped } from '@pal/drawing';
import type { Mark, Measures, Portrait, Room, Unit } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { isTextMode, type Mode } from '../base/modes';
import { rangeOf } from '../format/describe';
import { escapeControls } from '../format/escape';
import type { Hit, RecordView, Rules } from '../index/indexed-record';
import type { FindSpec } from '../query/find';
import { glyphAt } from './glyph';

const STRANDS = {
  '+': ', on the plus strand',
  '-': ', on the minus strand',
  '.': ', on both strands',
};
/** The letter of a CIGAR for each mark of a pairing. */
const LETTERS: Record<string, string> = { '|': '=', ':': 'M', ' ': 'X' };

export interface Artist<H> {
  title: string;
  measures: Measures;
  markOf(hit: H): Mark;
  /** A run has none. */
  portraitOf?(record: RecordView, hit: H, room: Room): Portrait;
}

/** What is open, as far as a picture needs to know. */
export interface Subject {
  mode: Mode;
  isProtein: boolean;
}

function unitOf({ mode, isProtein }: Subject): Unit {
  if (mode === 'bytes') return mode;
  return isTextMode(mode) ? 'characters' : isProtein ? 'aa' : 'bp';
}

/** A hit with its columns, and the words that describe its parts. */
interface Sitter extends Span {
  strand?: keyof typeof STRANDS | undefined;
  cigar: string;
  words: string;
}

function portray(record: RecordView, hit: Sitter, query: Rules, unit: Unit, room: Room): Portrait {
  const { start, end } = record.toSymbols(hit);
  const symbolAt = (offset: number): string =>
    record.hasText ? glyphAt(record, start + offset) : '·';
  const strand = { cigar: hit.cigar, length: end - start, symbolAt, isMinus: hit.strand === '-' };
  const across = hit.end > record.length ? `, across the origin to ${hit.end - record.length}` : '';
  return {
    stem: fold(strand, room),
    isMirror: record.mode === 'mirror',
    hasEnds: unit === 'bp',
    looseness: [query.wobble && 'wobble', query.iupac && 'ambiguous'].filter(Boolean).join(' or '),
    name: escapeControls(record.name),
    caption: `${rangeOf(hit)}: ${hit.words}${hit.strand ? STRANDS[hit.strand] : ''}${across}`,
  };
}

function around(loop: number, mode: Mode): string {
  return `around a ${mode === 'mirror' ? 'spacer' : 'loop'} of ${grouped(loop)}`;
}

function cigarOf(record: RecordView, hit: Hit, query: Rules): string {
  // Only a hit that counts its mismatches can have any pair but a match.
  const pairing = hit.mismatches !== undefined && record.hasText && record.pairing?.(hit, query);
  if (!pairing) return `${hit.arm}=`;
  return pairing.replace(/\|+|:+| +/g, (marks) => marks.length + LETTERS[marks[0]]);
}

export function findArtist(subject: Subject, query: FindSpec): Artist<Hit> {
  const { mode } = subject;
  const [unit, measure] = [unitOf(subject), query.hasArms ? 'arm' : 'length'] as const;
  const repeats = mode === 'dna' ? 'Inverted repeats' : 'Mirror repeats';
  return {
    title: measure === 'arm' ? repeats : 'Palindromes',
    measures: { unit, strength: measure, shade: measure },
    markOf(hit) {
      const { start, end, length, [measure]: strength } = hit;
      // A text may have places that are no symbols. Its arms share them evenly.
      const arm = length && Math.floor(hit.arm * ((end - start) / length));
      return { start, end, arms: [start + arm, end - arm], strength, shade: strength };
    },
    portraitOf(record, hit, room) {
      const words =
        measure === 'arm'
          ? `arms of ${grouped(hit.arm)} ${around(hit.loop, mode)}`
          : counted(hit.length, 'symbol');
      const cigar = cigarOf(record, hit, query);
      return portray(record, { ...hit, cigar, words }, query, unit, room);
    },
  };
}

export function runsArtist(subject: Subject): Artist<Span & { length: number; period: number }> {
  return {
    title: isTextMode(subject.mode) || subject.mode === 'bytes' ? 'Runs' : 'Tandem repeats',
    measures: { unit: unitOf(subject), strength: 'length', shade: 'period' },
    markOf: ({ start, end, length, period }) => ({ start, end, strength: length, shade: period }),
  };
}
