/**
 * Finds words among the lines of a FASTA record, as when a header has been wrapped. Letters alone
 * cannot tell them from residues, so it goes by how a line is written and by the rest of the record.
 */
import type { ByteBuffer } from './byte-buffer';
import type { Cursor } from './cursor';

/** A wider line is taken for sequence unseen. */
const MAX_WIDTH = 500;
/** An unbroken line of more letters than this is no word. */
const MAX_WORD = 20;
/** Sequences are printed in groups of a multiple of this. */
const GROUP = 5;
/** The most that is A, C, G, T, U or N of words, and the least of bases. */
const WORD_SHARE = 0.75;
const BASE_SHARE = 0.9;
/** The least that is each base, in a genome with gaps. */
const LEAST_SHARE = 0.04;
/** The most that is A, C, G, T or U of words that have only letters which a nucleotide can be. */
const CODED_SHARE = 0.5;
/** The bases that must stand beside words to show them up, and beside a line that is written as residues are. */
const MIN_BASES = 6;
const MIN_BASES_BY_RESIDUES = 20;

/** A set of letters, with a bit for each at the place that the low five bits of its code give. */
function setOf(letters: string): number {
  return [...letters].reduce((set, letter) => set | (1 << letter.charCodeAt(0)), 0);
}

const BASES = /* @__PURE__ */ setOf('ACGTUN');
const CERTAIN = /* @__PURE__ */ setOf('ACGTU');
const CODES = /* @__PURE__ */ setOf('BDHKMRSVWXY');
const EACH_BASE = /* @__PURE__ */ ['A', 'C', 'G', 'TU'].map(setOf);
const NOT_IUPAC = /* @__PURE__ */ setOf('EFIJLOPQZ');
const FIRST_LETTER = 0x41;
const LAST_LETTER = 0x5a;

function count(set: number, bytes: Uint8Array, start: number, end: number): number {
  let found = 0;
  for (let i = start; i < end; i++)
    if (bytes[i] >= FIRST_LETTER && bytes[i] <= LAST_LETTER) found += (set >>> bytes[i]) & 1;
  return found;
}

/** Whether the groups of letters on a line are laid out as residues are. */
function areResidues([first, ...rest]: string[]): boolean {
  if (rest.length === 0) return first.length > MAX_WORD;
  const last = rest.pop() ?? '';
  const even = rest.every((group) => group.length === first.length);
  return even && first.length % GROUP === 0 && last.length <= first.length;
}

/** Masking mixes the cases of a long line. Short groups, as in "phage gene", may be laid out by chance. */
function isWrittenAsResidues(text: string, groups: string[]): boolean {
  const hasLowerCase = /[a-z]/.test(text);
  if (groups.length === 1) return !hasLowerCase || (areResidues(groups) && !text.includes('_'));
  return areResidues(groups) && groups[0].length > GROUP && !(hasLowerCase && /[A-Z]/.test(text));
}

/** Whether a line is mostly ambiguity codes, as "human" and "mRNA" are. */
function isCoded(bytes: Uint8Array, end: number): boolean {
  return count(CODES, bytes, 0, end) > 0 && count(CERTAIN, bytes, 0, end) <= CODED_SHARE * end;
}

/** Whether each base is common, as it is not in a protein that is nearly all N, or A and G. */
function isVaried(bytes: Uint8Array, end: number): boolean {
  return EACH_BASE.every((base) => count(base, bytes, 0, end) >= LEAST_SHARE * end);
}

interface Suspect {
  line: number;
  text: string;
  /** Its symbols, and those of them that could be bases. */
  length: number;
  bases: number;
}

/** Watches the lines of one record after another. */
export class StrayWords {
  /** The first line that may be words, and the first that is words even among protein. */
  #suspect: Suspect | undefined;
  #phrase: Suspect | undefined;
  /** The symbols on such lines. */
  #suspectLength = 0;
  #phraseLength = 0;
  /** The symbols on suspect lines that could be bases. */
  #suspectBases = 0;
  #basesNeeded = MIN_BASES_BY_RESIDUES;
  /** A first line in ambiguity codes, which is words if it is narrower than the next. */
  #opening: Suspect | undefined;

  /** Looks at the line that the cursor is at the end of. Its symbols begin at `start`. */
  look(cursor: Cursor, { bytes, length: end }: ByteBuffer, start: number): void {
    const length = end - start;
    if (this.#opening?.length === start && length > start) this.#add(this.#opening, MIN_BASES);
    if (cursor.width > MAX_WIDTH) return;
    const couldBeCodes = count(NOT_IUPAC, bytes, start, end) === 0;
    if (couldBeCodes && (start > 0 || !isCoded(bytes, end))) return;
    const bases = count(BASES, bytes, start, end);
    if (bases > WORD_SHARE * length) return;
    const text = new TextDecoder().decode(cursor.lineBytes()).trim();
    const groups = text.match(/[^\s\d]+/g) ?? [''];
    const hasLowerCase = /[a-z]/.test(text);
    const suspect = { line: cursor.line, text, length, bases };
    if (couldBeCodes) {
      if (hasLowerCase && !areResidues(groups)) this.#opening = suspect;
      return;
    }
    this.#add(suspect, isWrittenAsResidues(text, groups) ? MIN_BASES_BY_RESIDUES : MIN_BASES);
    if (hasLowerCase && groups.length > 1 && !areResidues(groups)) {
      this.#phrase ??= suspect;
      this.#phraseLength += length;
    }
  }

  #add(suspect: Suspect, basesNeeded: number): void {
    this.#suspect ??= suspect;
    this.#suspectLength += suspect.length;
    this.#suspectBases += suspect.bases;
    this.#basesNeeded = Math.min(this.#basesNeeded, basesNeeded);
  }

  /** Ends a record, and gives its first line of words if it has one. */
  judge({ bytes, length }: ByteBuffer, hasHeader: boolean): Suspect | undefined {
    this.#opening = undefined;
    if (this.#suspect === undefined) return undefined;
    const rest = length - this.#suspectLength;
    const amongBases =
      rest >= this.#basesNeeded &&
      count(BASES, bytes, 0, length) - this.#suspectBases >= BASE_SHARE * rest &&
      (this.#basesNeeded === MIN_BASES || isVaried(bytes, length));
    const amongOthers = hasHeader && length > this.#phraseLength;
    const words = amongBases ? this.#suspect : amongOthers ? this.#phrase : undefined;
    this.#suspect = this.#phrase = undefined;
    this.#suspectLength = this.#phraseLength = this.#suspectBases = 0;
    this.#basesNeeded = MIN_BASES_BY_RESIDUES;
    return words;
  }
}
