/**
 * The rules that tell nucleotides from protein, and both from words. Telling a file's format and
 * parsing FASTA both go by them, and `docs/input.md` states them.
 */

export type Alphabet = 'nucleotide' | 'protein';

/** The share of A, C, G, T, U and N from which letters count as nucleotides. */
const PLAIN_SHARE = 0.9;
/** The same, if every other letter is an ambiguity code. Protein has about a third. */
const AMBIGUOUS_SHARE = 0.5;
/** The least share of each base. Silk and other plain proteins are nearly all A and G, or N. */
const LEAST_SHARE = 0.04;
/** Few words are this long, and few peptides this long lack all of E, F, I, L, P and Q. */
const TELLING_LENGTH = 20;
/** Letters that are enough to judge by. */
const SAMPLE = 1000;

/** Three counts of at most `SAMPLE` share one sum, in fields of this many bits. */
const FIELD = 10;
const FIELD_MASK = (1 << FIELD) - 1;
const LETTER = 1;
const NOT_PLAIN = 1 << FIELD;
const NOT_IUPAC = 1 << (2 * FIELD);

function tabulateCounts(): Int32Array {
  const table = new Int32Array(256);
  const count = (letters: string, fields: number): void => {
    for (const letter of letters + letters.toLowerCase()) table[letter.charCodeAt(0)] = fields;
  };
  count('ACGTUN', LETTER);
  count('RYSWKMBDHVX', LETTER + NOT_PLAIN);
  count('EFIJLOPQZ', LETTER + NOT_PLAIN + NOT_IUPAC);
  return table;
}

const COUNTS = /* @__PURE__ */ tabulateCounts();

export interface LetterCounts {
  length: number;
  /** Those that are A, C, G, T, U or N. */
  plain: number;
  /** Whether all the others are ambiguity codes. */
  isIupac: boolean;
}

/** Counts the first thousand letters of a range. Gaps and all else that is no letter are passed over. */
export function countLetters(
  bytes: Uint8Array,
  start: number = 0,
  end: number = bytes.length,
): LetterCounts {
  let sum = 0;
  for (let i = start; i < end && (sum & FIELD_MASK) < SAMPLE; i++) sum += COUNTS[bytes[i]];
  const length = sum & FIELD_MASK;
  return { length, plain: length - ((sum >>> FIELD) & FIELD_MASK), isIupac: sum < NOT_IUPAC };
}

export function arePlainBases({ length, plain }: LetterCounts): boolean {
  return plain >= PLAIN_SHARE * length;
}

/** Whether a sequence is more likely nucleotides than protein. Ambiguity codes are allowed. */
export function isNucleotides(letters: Uint8Array): boolean {
  const { length, plain, isIupac } = countLetters(letters);
  if (!isIupac) return plain >= PLAIN_SHARE * length;
  return length >= TELLING_LENGTH || plain >= AMBIGUOUS_SHARE * length;
}

function hasEveryBase(letters: Uint8Array, length: number): boolean {
  const sample = String.fromCharCode(...letters.subarray(0, SAMPLE));
  return [/A/i, /C/i, /G/i, /[TU]/i].every(
    (base) => sample.split(base).length - 1 >= LEAST_SHARE * length,
  );
}

/** What a sequence surely is. A short peptide and a degenerate primer could each be the other. */
export function sureAlphabetOf(letters: Uint8Array): Alphabet | undefined {
  const counts = countLetters(letters);
  if (!arePlainBases(counts)) return counts.isIupac ? undefined : 'protein';
  const isSure =
    counts.isIupac && counts.length >= TELLING_LENGTH && hasEveryBase(letters, counts.length);
  return isSure ? 'nucleotide' : undefined;
}

/**
 * What a line is, by itself. `bases` and `residues` can only be sequence. `unsure` is a short run
 * such as "MEQEW" or "plasmid", and `words` is not written as a sequence is.
 */
export type LineKind = 'bases' | 'residues' | 'unsure' | 'words';

/** The fewest bases that are no word, and the same in capitals. */
export const MIN_BASES = 6;
const MIN_CAPITAL_BASES = 4;
const MIN_CAPITAL_RESIDUES = 10;
/** Nearly every line of a genome, which needs no closer look. */
const ONLY_BASES = /^[ACGTUN]{20,}$/i;
/** Sequences are printed in codons, or in groups of a multiple of five. */
const CODON = 3;
const GROUP = 5;
/** As "Canaan", "yes." and "phage_lambda_genome" are written, and hardly any sequence is. */
const WORDLIKE =
  /^[A-Z][a-z][a-z \d.?]{0,17}$|^[a-z]{1,19}[.?]+$|^[A-Za-z]+(?:_[A-Za-z]{2,19}){2,9}$/;
const STRAY = /[^A-Za-z*.~?_-]/g;

/** Whether a line is one run, or groups of one size. Long groups may be of any sizes. */
function isLaidOutAsSequence(groups: string[], length: number, isCapitals: boolean): boolean {
  if (groups.length === 1 || length >= TELLING_LENGTH * groups.length) return true;
  const size = groups[0].length;
  const areCodons = size === CODON && (isCapitals || length >= TELLING_LENGTH);
  const isEven = groups.every(({ length }, i) =>
    i < groups.length - 1 ? length === size : length <= size,
  );
  return isEven && (size % GROUP === 0 || areCodons);
}

/** Digits are passed over, since positions may stand beside a sequence. */
export function kindOfLine(line: string): LineKind {
  if (ONLY_BASES.test(line)) return 'bases';
  const groups = line.replace(/\d/g, '').match(/\S+/g) ?? [];
  const symbols = groups.join('');
  const counts = countLetters(new TextEncoder().encode(symbols));
  const isCapitals = !/[a-z]/.test(symbols);
  const isWordlike = WORDLIKE.test(line.trim());
  // One stray sign inside capitals, or a few in a long line, leave it a sequence with a fault.
  const strays = symbols.match(STRAY)?.length ?? 0;
  if (strays > (/^[A-Z]+[!-~][A-Z]+$/.test(symbols) ? 1 : symbols.length / TELLING_LENGTH))
    return 'words';
  if (arePlainBases(counts)) {
    const isSure = !isWordlike && counts.length >= (isCapitals ? MIN_CAPITAL_BASES : MIN_BASES);
    return isSure ? 'bases' : 'unsure';
  }
  if (
    isWordlike ||
    (strays > 0 && !isCapitals) ||
    !isLaidOutAsSequence(groups, symbols.length, isCapitals)
  )
    return 'words';
  if (counts.length < (isCapitals ? MIN_CAPITAL_RESIDUES : TELLING_LENGTH)) return 'unsure';
  return counts.isIupac && counts.length >= TELLING_LENGTH ? 'bases' : 'residues';
}
