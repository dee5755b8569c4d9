/**
 * Tells what a file is from its first bytes. One that has the outline of a format goes to that
 * format's parser, which reads it or names the fault. One of a kind that pal does not read is
 * refused. All else is prose.
 */
import { kindOfLine, type Alphabet } from '@pal/dna/internal';
import { fastaOutline } from './fasta';
import { fastqOutline } from './fastq';
import { flatFileOutline } from './flat-file';
import { refuseBinary, refuseNamed, refuseUnnamed } from './foreign';

export type TextFormat = 'fasta' | 'fastq' | 'genbank' | 'embl';
export type BinaryFormat = '2bit' | 'SnapGene';

interface Refused {
  kind: 'refused';
  why: string;
}

export type Sniffed =
  | { kind: 'sequences'; format: TextFormat; alphabet: Alphabet; hasTitle?: boolean }
  /** GFF's sequences come after its rows, if it has any. */
  | { kind: 'gff' }
  | Refused
  /** `quote` starts with ">" but is prose, and `bases` is nucleotides with no header. */
  | { kind: 'text' | 'quote' | 'bases' };

/** Bytes that reach past every signature. */
const SIGNATURE_BYTES = 265;
const MAX_WIDTH = 400;
/** What an editor saves for no text: a byte-order mark and line ends. */
const BLANK = /^(?:(?:\xef\xbb\xbf)?[\r\n]*|\xff\xfe(?:[\r\n]\0)*|\xfe\xff(?:\0[\r\n])*)$/;
const GFF_ROW = /^(?:[^\t\n]+\t){3}\d+\t\d+\t\S+\t[+.?-]\t[012.]\s/;
const GFF_DIRECTIVE = /^##gff-version\s+\d/i;

function startOf(head: Uint8Array): string {
  return String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES));
}

export function isBlankFile(head: Uint8Array): boolean {
  return head.length <= SIGNATURE_BYTES && BLANK.test(startOf(head));
}

/** What a binary file is, if it is of a known kind. */
export function sniffBinary(head: Uint8Array): { kind: BinaryFormat } | Refused | undefined {
  const start = startOf(head);
  if (/^C'A\cZ|^\cZA'C/.test(start)) return { kind: '2bit' };
  if (/^\t[^]{4}SnapGene/.test(start) && start.includes('\0')) return { kind: 'SnapGene' };
  const why = refuseBinary(start);
  return why ? { kind: 'refused', why } : undefined;
}

/** Whether the start of a text is all comments, blanks and headers, so that more is needed to tell. */
export function saysNothing(head: string): boolean {
  return !/^[^\S\r\n]*[^\s>@#;]/m.test(head);
}

/** The starts of some lines as one text, which bounds the time that a pattern takes on each. */
function clipped(lines: string[]): string {
  return `${lines.map((line) => line.slice(0, MAX_WIDTH)).join('\n')}\n`;
}

function isBases(lines: string[]): boolean {
  const joined = lines.filter((line) => !line.startsWith('>')).join('');
  return kindOfLine(joined.toUpperCase()) === 'bases' && /[acgtu]/i.test(joined);
}

/** `isTakenForFasta` says that the mode asks for sequences, so that what is left is not prose. */
export function sniffText(head: string, isTakenForFasta: boolean): Sniffed {
  const text = head.replace(/\r\n?/g, '\n').replaceAll('\xa0', ' ').trimStart();
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const rows = lines.filter((line) => !/^[;#]/.test(line));
  const [start, table] = [clipped(text.split('\n')), clipped(rows)];
  if (GFF_DIRECTIVE.test(start) || GFF_ROW.test(table)) return { kind: 'gff' };
  const flatFile = flatFileOutline(start);
  if (flatFile) return { kind: 'sequences', ...flatFile };
  const named = refuseNamed(start, table);
  if (named) return { kind: 'refused', why: named };
  const alphabet = fastqOutline(lines);
  if (alphabet) return { kind: 'sequences', format: 'fastq', alphabet };
  const fasta = fastaOutline(rows);
  if (fasta) return { kind: 'sequences', format: 'fasta', ...fasta };
  const unnamed = refuseUnnamed(rows, isTakenForFasta);
  if (unnamed) return { kind: 'refused', why: unnamed };
  return { kind: rows[0]?.startsWith('>') ? 'quote' : isBases(rows) ? 'bases' : 'text' };
}
