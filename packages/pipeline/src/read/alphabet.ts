/** Tells nucleotides from protein. */

export type Alphabet = 'nucleotide' | 'protein';

/** The share of A, C, G, T, U and N from which a sequence counts as nucleotides. */
const PLAIN_SHARE = 0.9;
/** The same, if every other letter is an ambiguity code. Protein has about a third. */
const AMBIGUOUS_SHARE = 0.5;
/** A peptide this long is unlikely to lack all of E, F, I, L, P and Q. */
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

/** Counts a sequence's first thousand letters. Gaps and all else that is no letter are passed over. */
function countLetters(letters: Uint8Array): { length: number; plain: number; isIupac: boolean } {
  let sum = 0;
  for (let i = 0; i < letters.length && (sum & FIELD_MASK) < SAMPLE; i++) sum += COUNTS[letters[i]];
  const length = sum & FIELD_MASK;
  return { length, plain: length - ((sum >>> FIELD) & FIELD_MASK), isIupac: sum < NOT_IUPAC };
}

/** Whether a sequence is more likely nucleotides than protein. Ambiguity codes are allowed. */
export function isNucleotides(letters: Uint8Array): boolean {
  const { length, plain, isIupac } = countLetters(letters);
  if (!isIupac) return plain >= PLAIN_SHARE * length;
  return length >= TELLING_LENGTH || plain >= AMBIGUOUS_SHARE * length;
}

/** Silk and other plain proteins are nearly all A and G, but lack the other bases. */
function hasEveryBase(letters: Uint8Array): boolean {
  const sample = String.fromCharCode(...letters.subarray(0, SAMPLE));
  return [/A/i, /C/i, /G/i, /[TU]/i].every((base) => base.test(sample));
}

/** What a sequence surely is. A short peptide and a degenerate primer could each be the other. */
export function sureAlphabetOf(letters: Uint8Array): Alphabet | undefined {
  const { length, plain, isIupac } = countLetters(letters);
  if (plain < PLAIN_SHARE * length) return isIupac ? undefined : 'protein';
  return isIupac && length >= TELLING_LENGTH && hasEveryBase(letters) ? 'nucleotide' : undefined;
}
