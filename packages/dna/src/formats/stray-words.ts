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
/** The bases that must stand beside words to show them up, and beside one word in capitals. */
const MIN_BASES = 6;
const MIN_BASES_BY_CAPITALS = 20;

/** A set of letters, with a bit for each at the place that the low five bits of its code give. */
function setOf(letters: string): number {
  return [...letters].reduce((set, letter) => set | (1 << letter.charCodeAt(0)), 0);
}

const BASES = /* @__PURE__ */ setOf('ACGTUN');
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

interface Suspect {
  line: number;
  text: string;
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
  #basesNeeded = MIN_BASES_BY_CAPITALS;

  /** Looks at the line that the cursor is at the end of. Its symbols begin at `start`. */
  look(cursor: Cursor, { bytes, length }: ByteBuffer, start: number): void {
    if (cursor.width > MAX_WIDTH) return;
    if (length - start > MAX_WORD && cursor.width === length - start) return;
    if (count(NOT_IUPAC, bytes, start, length) === 0) return;
    const bases = count(BASES, bytes, start, length);
    if (bases > WORD_SHARE * (length - start)) return;
    const text = new TextDecoder().decode(cursor.lineBytes()).trim();
    const groups = text.match(/[^\s\d]+/g) ?? [''];
    const hasLowerCase = /[a-z]/.test(text);
    // Short groups, as in "phage gene", may be laid out by chance.
    const isLaidOut = areResidues(groups);
    if (isLaidOut && groups[0].length > GROUP) return;

    const suspect = { line: cursor.line, text };
    this.#suspect ??= suspect;
    this.#suspectLength += length - start;
    this.#suspectBases += bases;
    if (hasLowerCase || groups.length > 1) this.#basesNeeded = MIN_BASES;
    if (hasLowerCase && groups.length > 1 && !isLaidOut) {
      this.#phrase ??= suspect;
      this.#phraseLength += length - start;
    }
  }

  /** Ends a record, and gives its first line of words if it has one. */
  judge({ bytes, length }: ByteBuffer, hasHeader: boolean): Suspect | undefined {
    if (this.#suspect === undefined) return undefined;
    const rest = length - this.#suspectLength;
    const amongBases =
      rest >= this.#basesNeeded &&
      count(BASES, bytes, 0, length) - this.#suspectBases >= BASE_SHARE * rest;
    const amongOthers = hasHeader && length > this.#phraseLength;
    const words = amongBases ? this.#suspect : amongOthers ? this.#phrase : undefined;
    this.#suspect = this.#phrase = undefined;
    this.#suspectLength = this.#phraseLength = this.#suspectBases = 0;
    this.#basesNeeded = MIN_BASES_BY_CAPITALS;
    return words;
  }
}
