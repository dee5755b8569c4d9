/**
 * Finds words among the lines of a FASTA record, as when a header has been wrapped. Their letters
 * could all be residues, so it goes by how a line is written and by the rest of its record.
 */
import { arePlainBases, countLetters, kindOfLine, MIN_BASES, sureAlphabetOf } from './residues';
import type { ByteBuffer } from './byte-buffer';
import type { Cursor } from './cursor';

/** A line that is wider than this, or has a greater share of bases, is taken for sequence unseen. */
const MAX_WIDTH = 500;
const MAX_BASE_SHARE = 0.75;
/** The letters of a record's other lines that a line is compared with. */
const SAMPLE = 1000;

/** What the other lines must be for a line to be words: any sequence, bases, or surely not protein. */
type Condition = 'any' | 'bases' | 'sure';

interface Candidate {
  line: number;
  text: string;
  /** Where its letters lie in the record. */
  start: number;
  end: number;
  condition: Condition;
}

function conditionFor(text: string): Condition {
  const kind = kindOfLine(text);
  const hasLowerCase = /[a-z]/.test(text);
  if (kind === 'words') return hasLowerCase && /[^\s\d][\s\d]+[^\s\d]/.test(text) ? 'any' : 'bases';
  return kind === 'unsure' && hasLowerCase ? 'bases' : 'sure';
}

/** The first letters of a record that are on none of some lines. */
function lettersBeside(candidates: Candidate[], { bytes, length }: ByteBuffer): Uint8Array {
  const letters: number[] = [];
  let at = 0;
  for (const { start, end } of [...candidates, { start: length, end: length }]) {
    while (at < start && letters.length < SAMPLE) letters.push(bytes[at++]);
    at = end;
  }
  return Uint8Array.from(letters);
}

/** Watches the lines of one record after another. */
export class StrayWords {
  #candidates: Candidate[] = [];
  /** A first line in ambiguity codes, as "human" and "mRNA" are. It is a candidate if the next is wider. */
  #opening: Candidate | undefined;

  /** Whether no line of the record so far may be words. */
  get areNone(): boolean {
    return this.#candidates.length === 0 && this.#opening === undefined;
  }

  /** Looks at the line that the cursor is at the end of. Its symbols begin at `start`. */
  look(cursor: Cursor, { bytes, length: end }: ByteBuffer, start: number): void {
    if (this.#opening?.end === start && end - start > start) this.#candidates.push(this.#opening);
    if (cursor.width > MAX_WIDTH) return;
    const { length, plain, isIupac } = countLetters(bytes, start, end);
    if (plain >= MAX_BASE_SHARE * length || (isIupac && start > 0)) return;
    const text = new TextDecoder().decode(cursor.lineBytes()).trim();
    const candidate = { line: cursor.line, text, start, end, condition: conditionFor(text) };
    if (!isIupac) this.#candidates.push(candidate);
    else if (
      candidate.condition !== 'sure' &&
      /[a-z]/.test(text) &&
      text.replace(/[^ACGTU]/gi, '').length <= length / 2
    )
      this.#opening = { ...candidate, condition: 'bases' };
  }

  /**
   * Ends a record, and gives its first line of words if it has one. `head` has its first letters, if
   * they have left `record`.
   */
  finish(record: ByteBuffer, hasHeader: boolean, head?: Uint8Array): Candidate | undefined {
    const candidates = this.#candidates;
    this.#opening = undefined;
    if (candidates.length === 0) return undefined;
    this.#candidates = [];
    const rest = head?.subarray(0, SAMPLE) ?? lettersBeside(candidates, record);
    const counts = countLetters(rest);
    const phrases = candidates.filter(({ condition }) => condition === 'any');
    const amongBases = candidates.some(({ condition }) => condition !== 'sure')
      ? counts.length >= MIN_BASES && arePlainBases(counts)
      : sureAlphabetOf(rest) === 'nucleotide';
    if (amongBases) return candidates[0];
    return hasHeader && (rest.length > 0 || phrases.length < candidates.length)
      ? phrases[0]
      : undefined;
  }
}
