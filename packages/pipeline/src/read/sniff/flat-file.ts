/** The outline of GenBank and EMBL: any two of the lines that mark a record, so that one may be damaged. */
import type { Alphabet } from '@pal/dna/internal';
import { MAX_TITLE } from './fasta';

const TERMINATOR = /^\/\/[ \t]*$/m;
/** The first line, that line with a length, a field, and the start of the sequence. */
const MARKS = {
  genbank: [
    /^LOCUS\s/m,
    /^LOCUS\s[^]{0,200}?\d\s*(?:bp|aa)(?:[ \t]*$|\s+(?:\S*NA|linear|circular|[A-Z]{3})\b)/m,
    /^(?:DEFINITION {2}|ACCESSION {3}|VERSION {5}|FEATURES\s+Location)/m,
    /^ORIGIN\b.*\n\s*(?:1\s+[A-Za-z]+(?:\s*$|(?<=\w{10}) )|[acgtnACGTN]{6})/m,
  ],
  embl: [
    /^ID\s/m,
    /^ID\s.*;.*\d\s+(?:BP|AA)\.?[ \t]*$/m,
    /^(?:XX[ \t]*$|(?:AC|DE|FT|OS) {3}\S)/m,
    /^SQ(?: {3}|[ \t]*$)/m,
  ],
};
/** A line that is no part of a record, as prose that quotes one has. */
const LOOSE_LINE = /^(?![A-Z]{2}|\/\/)\S.*\n./m;
const UNIT = /^(?:LOCUS|ID|SQ)\s.*?(?:\n[ \t].*?)??\d\s+(bp|aa)\b/im;

export interface FlatFileOutline {
  format: keyof typeof MARKS;
  alphabet: Alphabet;
}

/** Where the marks of a format are. */
function placesOf(text: string, format: FlatFileOutline['format']): number[] {
  return [...MARKS[format], TERMINATOR]
    .map((mark) => text.search(mark))
    .filter((place) => place >= 0);
}

export function flatFileOutline(text: string): FlatFileOutline | undefined {
  if (text.startsWith('>')) return undefined;
  const [genbank, embl] = [placesOf(text, 'genbank'), placesOf(text, 'embl')];
  const places = embl.length > genbank.length ? embl : genbank;
  if (places.length < 2) return undefined;
  const start = Math.min(...places);
  const isLate = text.slice(0, start).split('\n').length > MAX_TITLE;
  if (isLate && (places.length < 3 || LOOSE_LINE.test(text.slice(start)))) return undefined;
  const alphabet = UNIT.exec(text)?.[1].toLowerCase() === 'aa' ? 'protein' : 'nucleotide';
  return { format: places === embl ? 'embl' : 'genbank', alphabet };
}
