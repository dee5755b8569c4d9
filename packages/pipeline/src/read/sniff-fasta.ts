/** Tells FASTA from prose. It goes by what the lines are like, and not by how many there are. */
import { isNucleotides, sureAlphabetOf, type Alphabet } from './alphabet';

export type Likeness =
  /** `titled` says that some lines of words come before the first header. */
  | { kind: 'fasta'; alphabet: Alphabet; titled: boolean }
  /** `quote` starts with ">" but is prose, and `bases` is nucleotides with no header. */
  | { kind: 'text' | 'quote' | 'bases' };

/** The most lines of words before a first header, and beyond one for each line of bases after it. */
const MAX_TITLE = 20;
const MAX_STRAY_LINES = 3;
/** With no header, fewer bases than this could as well be a word. */
const MIN_BASES = 4;
const BASE_SHARE = 0.9;
/** Prose is not as long as this without a letter that no nucleotide has. */
const MAX_CHANCE = 80;

/** Gaps, stops and unknowns. */
const SIGNS = /[*.~?_-]/g;
/** Lines that are no words: some bases, or a longer run of residues. */
const SURE_BASES = /^(?:[ACGTUN]{6,}|[acgtun]{6,}|[ACGTUNacgtun]{12,})$/;
const ONLY_BASES = /^[ACGTU]{4,}$/i;
const SURE_RESIDUES = /^(?:[A-Z]{10,}|[A-Za-z]{25,})$/;

function isHeader(line: string): boolean {
  return line.startsWith('>');
}

function lettersOf(line: string): string {
  return line.replace(SIGNS, '').replace(/[\s\d]/g, '');
}

function looksNucleotide(lines: string[]): boolean {
  const letters = lettersOf(lines.join(''));
  const others = letters.replace(/[A-Z]/gi, '').length;
  return (
    others <= (1 - BASE_SHARE) * letters.length && isNucleotides(new TextEncoder().encode(letters))
  );
}

function isBases(lines: string[]): boolean {
  const symbols = lines.join('').replace(/[\s\d]/g, '');
  const bases = symbols.replace(/[^ACGTUN]/gi, '').length;
  return bases >= MIN_BASES && bases >= BASE_SHARE * symbols.length;
}

/** Whether a line could be residues: letters in one case, unbroken or in groups of one size. */
function isResidues(line: string): boolean {
  const groups = line.replace(/\d/g, '').trim().split(/\s+/);
  if (!groups.every((group) => /^[A-Za-z]*$/.test(group.replace(SIGNS, '')))) return false;
  if (groups.length === 1) return !/^[A-Z][a-z]{1,19}[.?]*$|^[a-z]{1,19}[.?]+$/.test(groups[0]);
  const even = groups.slice(0, -1).every((group) => group.length === groups[0].length);
  const oneCase = line === line.toUpperCase() || line === line.toLowerCase();
  return (
    even &&
    oneCase &&
    groups[0].length % 5 === 0 &&
    groups[groups.length - 1].length <= groups[0].length
  );
}

/** The alphabet of a line that cannot be words. */
function sureAlphabet(line: string): Alphabet | undefined {
  const letters = isResidues(line) ? lettersOf(line) : line.replace(SIGNS, '');
  if (SURE_BASES.test(letters)) return 'nucleotide';
  if (!SURE_RESIDUES.test(letters) || (/ /.test(line) && /[a-z]/.test(line))) return undefined;
  return looksNucleotide([line]) ? 'nucleotide' : 'protein';
}

/** The lines under each header that has any. A header that lost its line break is still one. */
function bodiesOf(lines: string[]): string[][] {
  const bodies: string[][] = [];
  for (const line of lines) {
    const glued = /^[A-Za-z*.~?_-]+(?=>\S)/.exec(line)?.[0];
    if (!isHeader(line)) bodies[bodies.length - 1].push(glued ?? line);
    if (isHeader(line) || glued) bodies.push([]);
  }
  return bodies.filter((body) => body.length > 0);
}

/** What a record is, but for any lines of words. One that could be either has no vote. */
function voteOf(body: string[]): Alphabet | undefined {
  const isWords = (line: string): boolean => /[a-z\s]/.test(line) && !sureAlphabet(line);
  const rest = body.some(sureAlphabet) ? body.filter((line) => !isWords(line)) : body;
  const letters = lettersOf(rest.join(''));
  if (ONLY_BASES.test(letters)) return 'nucleotide';
  return sureAlphabetOf(new TextEncoder().encode(letters));
}

/** What most records are, or on a tie the first. If none can tell, all their letters together do. */
function vote(bodies: string[][]): Alphabet {
  const votes = bodies.map(voteOf).filter((alphabet) => alphabet !== undefined);
  const lead = votes.reduce((sum, alphabet) => sum + (alphabet === 'nucleotide' ? 1 : -1), 0);
  if (lead !== 0) return lead > 0 ? 'nucleotide' : 'protein';
  return votes[0] ?? (looksNucleotide(bodies.flat()) ? 'nucleotide' : 'protein');
}

/** The alphabet of the lines from a first header on, unless they are prose. */
function alphabetOf(bodies: string[][]): Alphabet | undefined {
  const lines = bodies.flat();
  const joined = lines.join('');
  // A few short words can consist of base letters by chance.
  const byChance =
    joined.length < MAX_CHANCE &&
    /[^ACGTUN\s\d]/i.test(joined) &&
    lines.some((line) => /[a-z] [a-z]/.test(line) && !isResidues(line));
  if (!byChance && looksNucleotide(lines)) return vote(bodies);
  // FASTA with a few faults is still FASTA, and the parser names them.
  const faults = lines.filter((line) => !isResidues(line)).length;
  const sure = lines.map(sureAlphabet).filter((alphabet) => alphabet !== undefined);
  const allowed = sure.length + (sure.includes('nucleotide') ? MAX_STRAY_LINES : 0);
  return faults <= allowed ? vote(bodies) : undefined;
}

/** After words, a ">" more often opens a quotation, so it takes more to prove it a header. */
function isTitled(lines: string[], header: number, bodies: string[][]): boolean {
  if (header > MAX_TITLE || isBases(lines.slice(0, header))) return false;
  const body = bodies.flat();
  if (body.some(sureAlphabet)) return true;
  const isSequence = (line: string): boolean =>
    isResidues(line) && /^(?:[^a-z]+|[acgtun]+|[a-z]{10,})$/.test(lettersOf(line));
  return /^>[^\s>]/.test(lines[header]) && body.length > 0 && body.every(isSequence);
}

/** `text` is the start of an input, with LF for its line ends. */
export function sniffFasta(text: string): Likeness {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^;#]/.test(line));
  const header = lines.findIndex(isHeader);
  const bodies = header < 0 ? [] : bodiesOf(lines.slice(header));
  if (header !== 0) {
    const alphabet = header > 0 && isTitled(lines, header, bodies) && alphabetOf(bodies);
    if (alphabet) return { kind: 'fasta', alphabet, titled: true };
    return { kind: isBases(lines.filter((line) => !isHeader(line))) ? 'bases' : 'text' };
  }
  // Headers alone are empty records, unless they read like a quotation.
  const isQuoted = (): boolean => lines.some((line) => /^>[\s>]|\s\S+\s/.test(line));
  const alphabet = bodies.length > 0 ? alphabetOf(bodies) : isQuoted() ? undefined : 'nucleotide';
  return alphabet ? { kind: 'fasta', alphabet, titled: false } : { kind: 'quote' };
}
