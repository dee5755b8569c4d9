/** Tells what a file is from its first bytes. */

const UNPACK = 'unpack it first, or use gzip';
const CONVERT = 'convert it to FASTA first';

/** Binary formats, by their first bytes read as Latin-1. */
const BINARY: [RegExp, string][] = [
  [/^PK(\cC\cD|\cE\cF)/, `a zip archive: ${UNPACK}`],
  [/^BAM\cA|^CRAM[\cA-\cD]|^CA'\cZ/, `BAM, CRAM or 2bit: ${CONVERT}`],
  [/^BZh\d1AY&SY/, `bzip2: ${UNPACK}`],
  [/^\xfd7zXZ/, `xz: ${UNPACK}`],
  [/^\(\xb5\/\xfd/, `zstd: ${UNPACK}`],
  [/^[^]{257}ustar[\0 ]/, 'a tar archive: unpack it first'],
  [/^%PDF-\d/, 'a PDF: extract its text first'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32: convert it to UTF-8 first'],
];

const SEQUENCE_FORMATS: [RegExp, string][] = [
  [
    /^@.*\n([A-Za-z.*-]+\n)+\+.*\n|^@.*\n[ACGTUNacgtun]{1000,}$/,
    `FASTQ: ${CONVERT}, as with "seqkit fq2fa"`,
  ],
  [/^LOCUS(\s{2,}\S|\s.*\d (bp|aa)\b)/, `GenBank: ${CONVERT}`],
  [/^ID {3}\S.*\n(XX|AC {3})/, `EMBL: ${CONVERT}`],
];

/** What a binary file is and what to do about it, if it is of a known kind. */
export function sniffBinary(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 265));
  return BINARY.find(([magic]) => magic.test(start))?.[1];
}

export type Sniffed =
  /** `titled` is nucleotide FASTA after some lines of words. */
  | { kind: 'nucleotide' | 'titled' | 'protein' }
  /** `quote` starts with ">" but is prose, and `bases` is nucleotides with no header. */
  | { kind: 'text' | 'quote' | 'bases' }
  | { kind: 'refused'; reason: string };

/** The share of A, C, G, T, U and N from which a sequence counts as nucleotides. */
const PLAIN_SHARE = 0.9;
/** The same, if every other letter is an ambiguity code. Protein has about a third. */
const AMBIGUOUS_SHARE = 0.5;
/** With no header, fewer bases than this could as well be a word. */
const MIN_BASES = 4;

function isNucleotide(lines: string[]): boolean {
  const letters = lines.join('').replace(/[\s\d.-]/g, '');
  const others = letters.replace(/[ACGTUN]/gi, '');
  const ambiguous = /^[RYSWKMBDHVX]*$/i.test(others);
  // Even a peptide of 20 residues is unlikely to lack all of E, F, I, L, P and Q.
  const share = ambiguous ? (letters.length >= 20 ? 0 : AMBIGUOUS_SHARE) : PLAIN_SHARE;
  return others.length <= (1 - share) * letters.length;
}

/** Whether a line could be protein: letters in one case, unbroken or in groups of one size. */
function isResidues(line: string): boolean {
  const groups = line.replace(/\d/g, '').trim().split(/\s+/);
  if (!groups.every((group) => /^[A-Za-z*.-]*$/.test(group))) return false;
  if (groups.length === 1) return !/^[A-Z][a-z]{1,19}\.*$|^[a-z]{1,19}\.+$/.test(groups[0]);
  const even = groups.slice(0, -1).every((group) => group.length === groups[0].length);
  const oneCase = line === line.toUpperCase() || line === line.toLowerCase();
  return (
    even &&
    oneCase &&
    groups[0].length % 5 === 0 &&
    groups[groups.length - 1].length <= groups[0].length
  );
}

/** The most lines of words before a first header, and the fewest bases after it that prove it one. */
const MAX_TITLE = 20;
const MIN_TITLED_BASES = 12;

function isTitled(lines: string[]): boolean {
  const header = lines.findIndex((line) => line.startsWith('>'));
  if (header < 0 || header > MAX_TITLE || isNucleotide(lines.slice(0, header))) return false;
  const body = lines.slice(header).filter((line) => !line.startsWith('>'));
  return body.join('').replace(/[^ACGTU]/gi, '').length >= MIN_TITLED_BASES && isNucleotide(body);
}

/** Tells FASTA from prose, given the start of a text. */
export function sniffText(head: string): Sniffed {
  const text = head.replace(/\r\n?/g, '\n').trimStart();
  const reason = SEQUENCE_FORMATS.find(([opening]) => opening.test(text))?.[1];
  if (reason !== undefined) return { kind: 'refused', reason };

  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^;#]/.test(line));
  const body = lines.filter((line) => !line.startsWith('>'));
  if (!lines[0]?.startsWith('>')) {
    if (isTitled(lines)) return { kind: 'titled' };
    const bases = lines.join('').replace(/[\s\d]/g, '');
    const plain = bases.replace(/[^ACGTUN]/gi, '').length;
    return { kind: plain >= MIN_BASES && plain >= PLAIN_SHARE * bases.length ? 'bases' : 'text' };
  }
  // Headers alone are empty records, unless they read like a quotation.
  if (body.length === 0)
    return { kind: lines.some((line) => /^>[\s>]|\s\S+\s/.test(line)) ? 'quote' : 'nucleotide' };
  // A few short words can consist of base letters by chance.
  const short =
    body.join('').length < 80 && !body.every(isResidues) && /[^ACGTUN\s\d]/i.test(body.join(''));
  if (isNucleotide(body) && !(short && body.some((line) => /[a-z] [a-z]/.test(line))))
    return { kind: 'nucleotide' };
  return { kind: body.every(isResidues) ? 'protein' : 'quote' };
}
