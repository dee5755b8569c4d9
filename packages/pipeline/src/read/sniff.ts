/** Tells what a file is from its first bytes. */
import { isNucleotides, type Alphabet } from './alphabet';
import type { SequenceFormat } from './sequences';
import { sniffFasta, type Likeness } from './sniff-fasta';

/** Bytes that reach past every signature. */
const SNIFFED = 265;
const UNPACK = 'unpack it first, or use gzip';
const CONVERT = 'convert it to FASTA first';

/** Binary formats, by their first bytes read as Latin-1. */
const BINARY: [RegExp, string][] = [
  [/^PK(\cC\cD|\cE\cF)/, `a zip archive: ${UNPACK}`],
  [/^BAM\cA|^CRAM[\cA-\cD]/, `BAM or CRAM: ${CONVERT}`],
  [/^C'A\cZ|^\cZA'C/, `2bit: ${CONVERT}`],
  [/^BZh\d1AY&SY/, `bzip2: ${UNPACK}`],
  [/^\xfd7zXZ/, `xz: ${UNPACK}`],
  [/^\(\xb5\/\xfd/, `zstd: ${UNPACK}`],
  [/^[^]{257}ustar[\0 ]/, 'a tar archive: unpack it first'],
  [/^%PDF-\d/, 'a PDF: extract its text first'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32: convert it to UTF-8 first'],
];

/** What a binary file is and what to do about it, if it is of a known kind. */
export function sniffBinary(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, SNIFFED));
  return BINARY.find(([magic]) => magic.test(start))?.[1];
}

/** What an editor saves for no text: a byte-order mark and line ends. */
const BLANK = /^(?:(?:\xef\xbb\xbf)?[\r\n]*|\xff\xfe(?:[\r\n]\0)*|\xfe\xff(?:\0[\r\n])*)$/;

export function isBlankFile(head: Uint8Array): boolean {
  return head.length <= SNIFFED && BLANK.test(String.fromCharCode(...head));
}

/** The first line of a record, which may come after a few others, as in a release file. */
const FLAT_FILES: [SequenceFormat, RegExp][] = [
  [
    'genbank',
    /^LOCUS[ \t].*\d[ \t]+(?:bp|aa)\b.*|^LOCUS[ \t].*(?=\n+(?:DEFINITION|ACCESSION|FEATURES|ORIGIN)\b)/m,
  ],
  ['embl', /^ID[ \t].*;.*\d[ \t]+(?:BP|AA)\b.*|^ID[ \t].*(?=\n+(?:XX\s|(?:AC|DE|SQ) {3}))/m],
];
const MAX_PREAMBLE = 20;

/** A header and lines of letters, and then the "+" line. */
const FASTQ = /^@.*\n+((?:[A-Za-z.*-]+[ \t]*\n+)+)\+/;
/** A first read that is empty, cut off or malformed, or too long to see the end of. */
const FASTQ_START =
  /^@\S.*\n(?:\n*(?:[ACGTUN]{2,}|[acgtun]{8,})[ \t]*(?:\n|$)|\S*\n\+\S*\n.*\n*(?:@|$))/;

export type Sniffed = Likeness | { kind: SequenceFormat; alphabet: Alphabet; titled?: false };

function sniffFastq(text: string): Sniffed | undefined {
  const read = FASTQ.exec(text) ?? FASTQ_START.exec(text);
  if (read === null) return undefined;
  const letters = new TextEncoder().encode(read[1] ?? '');
  const isProtein = /[EFILPQ]/i.test(read[1] ?? '') && !isNucleotides(letters);
  return { kind: 'fastq', alphabet: isProtein ? 'protein' : 'nucleotide' };
}

function sniffFlatFile(text: string): Sniffed | undefined {
  if (text.startsWith('>')) return undefined;
  const start = text.split('\n', MAX_PREAMBLE).join('\n');
  for (const [kind, opening] of FLAT_FILES) {
    const line = opening.exec(start)?.[0];
    if (line) return { kind, alphabet: /\d\s+aa\b/i.test(line) ? 'protein' : 'nucleotide' };
  }
  return undefined;
}

/** Tells the formats of sequences from each other and from prose, given the start of a text. */
export function sniffText(head: string): Sniffed {
  const text = head.replace(/\r\n?/g, '\n').replaceAll('\xa0', ' ').trimStart();
  return sniffFastq(text) ?? sniffFlatFile(text) ?? sniffFasta(text);
}
