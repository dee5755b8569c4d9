/** The outline of FASTA: lines that start with ">", and under them sequence rather than words. */
import {
  isNucleotides,
  kindOfLine,
  sureAlphabetOf,
  type Alphabet,
  type LineKind,
} from '@pal/dna/internal';

/** A title of more lines than this must be followed by nothing but records. */
export const MAX_TITLE = 20;
/** The lines of words that any line of bases outweighs, beyond one for each line of sequence. */
const MAX_STRAY_LINES = 3;
/** A line of capitals in a title is a sequence from this length on. */
const MIN_TITLE_RESIDUES = 25;
/** A header that has lost its line break. */
const JOINED_HEADER = /^([A-Za-z*.~?_-]+)(>\S.*)$/;

interface Line {
  text: string;
  kind: LineKind;
}

export interface FastaOutline {
  alphabet: Alphabet;
  /** Whether lines of words come before the first header. */
  hasTitle: boolean;
}

function isHeader(line: string): boolean {
  return line.startsWith('>');
}

function isSequence({ kind }: Line): boolean {
  return kind === 'bases' || kind === 'residues';
}

function lettersOf(lines: Line[]): Uint8Array {
  return new TextEncoder().encode(lines.map(({ text }) => text).join(''));
}

/** The lines under each header that has any. */
function bodiesOf(lines: string[]): Line[][] {
  const bodies: Line[][] = [];
  for (const text of lines.flatMap((line) => JOINED_HEADER.exec(line)?.slice(1) ?? line)) {
    if (isHeader(text)) bodies.push([]);
    else bodies[bodies.length - 1].push({ text, kind: kindOfLine(text) });
  }
  return bodies.filter((body) => body.length > 0);
}

/** What a record is, but for any lines of words. One that could be either has no vote. */
function voteOf(body: Line[]): Alphabet | undefined {
  const mayBeWords = (line: Line): boolean => !isSequence(line) && /[a-z\s]/.test(line.text);
  const rest = body.some(isSequence) ? body.filter((line) => !mayBeWords(line)) : body;
  const letters = rest.map(({ text }) => text.replace(/[^a-z]/gi, '')).join('');
  return /^[ACGTU]{4,}$/i.test(letters) ? 'nucleotide' : sureAlphabetOf(lettersOf(rest));
}

/** What most records are, or on a tie the first. If none can tell, all their letters together do. */
function alphabetOf(bodies: Line[][]): Alphabet {
  const votes = bodies.map(voteOf).filter((alphabet) => alphabet !== undefined);
  const lead = votes.reduce((sum, alphabet) => sum + (alphabet === 'nucleotide' ? 1 : -1), 0);
  if (lead !== 0) return lead > 0 ? 'nucleotide' : 'protein';
  return votes[0] ?? (isNucleotides(lettersOf(bodies.flat())) ? 'nucleotide' : 'protein');
}

/** FASTA with a few faults is still FASTA, and the parser names them. */
function outweighsWords(body: Line[]): boolean {
  const spare = body.some(({ kind }) => kind === 'bases') ? MAX_STRAY_LINES : 0;
  return (
    body.filter(({ kind }) => kind === 'words').length <= body.filter(isSequence).length + spare
  );
}

/** After other lines a ">" more often opens a quotation, so it takes more to prove it a header. */
function holdsAfterTitle(header: string, titleLines: number, body: Line[]): boolean {
  if (titleLines > MAX_TITLE && body.some(({ kind }) => kind === 'words')) return false;
  if (body.some(isSequence)) return outweighsWords(body);
  const isBare = ({ text, kind }: Line): boolean =>
    kind === 'unsure' && /^(?:[^a-z]+|[acgtun]+|[^A-Z]{10,})$/.test(text);
  return /^>[^\s>]/.test(header) && body.length > 0 && body.every(isBare);
}

function holdsAtStart(lines: string[], body: Line[]): boolean {
  // Headers alone are empty records, unless they read like a quotation.
  if (body.length === 0) return !lines.some((line) => /^>[\s>]|\s\S+\s/.test(line));
  return body[0].kind === 'bases' || outweighsWords(body);
}

/** Whether a line before the first header is a sequence that has none, which must not be skipped. */
function isHeadless(line: string): boolean {
  const kind = kindOfLine(line);
  return kind === 'bases' || (kind === 'residues' && line.length >= MIN_TITLE_RESIDUES);
}

/** `lines` are trimmed, and none is blank or a comment. */
export function fastaOutline(lines: string[]): FastaOutline | undefined {
  const start = lines.findIndex(isHeader);
  if (start < 0) return undefined;
  const bodies = bodiesOf(lines.slice(start));
  const holds =
    start === 0
      ? holdsAtStart(lines, bodies.flat())
      : holdsAfterTitle(lines[start], start, bodies.flat());
  if (!holds) return undefined;
  return {
    alphabet: alphabetOf(bodies),
    hasTitle: start > 0 && !lines.slice(0, start).some(isHeadless),
  };
}
