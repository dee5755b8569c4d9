/**
 * Tells what a file is from its first bytes. One that has the outline of a format goes to that
 * format's parser, which reads it or names the fault. One of a kind that pal does not read is
 * refused. All else is prose.
 */
import { WITH_MARKUP } from '../notes';
import { kindOfLine, type Alphabet } from '@pal/dna/internal';
import { roughBases } from '../oligo/oligo';
import { sniffSheet, type Sheet } from '../sheet/sheet';
import { blockOutline } from './block';
import { documentOf, officeFileOf, type Document } from './documents';
import { fastaOutline } from './fasta';
import { fastqOutline, isInFirstRead } from './fastq';
import { flatFileOutline } from './flat-file';
import { refusal, refuseBinary, refuseNamed, refuseUnnamed } from './unsupported';

/** `bare` is sequence with no header, `lines` the same with a record on each line, and `block` a pasted one. */
type TextFormat = 'fasta' | 'fastq' | 'genbank' | 'embl' | 'sheet' | 'bare' | 'lines' | 'block';
export type BinaryFormat = '2bit' | 'SnapGene';

interface Refused {
  kind: 'refused';
  why: string;
  /** If it may be meant as prose, what to say in searching it so. */
  warning?: string;
}

export interface Sequences {
  format: TextFormat;
  alphabet?: Alphabet;
  hasTitle?: boolean;
  sheet?: Sheet;
}

export type Sniffed =
  | ({ kind: 'sequences' } & Sequences)
  /** GFF's sequences come after its rows, if it has any. */
  | { kind: 'gff' }
  | Refused
  /** `quote` starts with ">" but is prose, and `bases` is nucleotides with no header. */
  | { kind: 'text' | 'quote' | 'bases' };

/** Bytes that reach past every signature. */
const SIGNATURE_BYTES = 265;
const MAX_WIDTH = 400;
/** These lines of a pasted block may stand under a FASTA header too. */
const FRAME = /^(?:ORIGIN|SQ +Sequence.*;|\/\/)$/;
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
  const office =
    /^(?:PK|\xd0)/.test(start) &&
    officeFileOf(Array.from(head, (byte) => String.fromCharCode(byte)).join(''));
  const why = office ? `it is ${office}` : refuseBinary(start);
  return why ? { kind: 'refused', why } : undefined;
}

/** Whether the start of a text is all comments, blanks and headers, or all one read, so that more is needed to tell. */
export function saysNothing(head: string): boolean {
  return !/^[^\S\r\n]*[^\s>@#;]/m.test(head) || isInFirstRead(head);
}

/** The starts of some lines as one text, which bounds the time that a pattern takes on each. */
function clipped(lines: string[]): string {
  return `${lines.map((line) => line.slice(0, MAX_WIDTH)).join('\n')}\n`;
}

function isBases(lines: string[]): boolean {
  const joined = lines.filter((line) => !line.startsWith('>')).join('');
  return kindOfLine(joined.toUpperCase()) === 'bases' && /[acgtu]/i.test(joined);
}

function refuseDocument({ what, advice, mayBeProse }: Document): Refused {
  const warning = `warning: this is ${what}, and ${WITH_MARKUP}`;
  return { kind: 'refused', why: refusal(what, advice), ...(mayBeProse && { warning }) };
}

/** Sequences that people type or paste, and whatever is none of the formats. */
async function sniffTyped(
  text: string,
  rows: string[],
  isTakenForFasta: boolean,
): Promise<Sniffed> {
  const plain = rows.map((line) => (line.startsWith('>') ? line : roughBases(line)));
  const fasta = fastaOutline(plain.filter((line) => !FRAME.test(line)));
  // Headers alone may be a sheet whose names were copied from FASTA.
  const isFasta = fasta && !rows.every((line) => line.startsWith('>'));
  const sheet = isFasta ? undefined : await sniffSheet(text);
  if (sheet) return { kind: 'sequences', format: 'sheet', alphabet: 'nucleotide', sheet };
  if (fasta) return { kind: 'sequences', format: 'fasta', ...fasta };
  const isMarked = plain.some((line, i) => line !== rows[i]);
  if (isMarked && isBases(plain))
    return { kind: 'sequences', format: 'bare', alphabet: 'nucleotide' };
  const unnamed = refuseUnnamed(rows, isTakenForFasta);
  if (unnamed) return { kind: 'refused', why: unnamed };
  return { kind: rows[0]?.startsWith('>') ? 'quote' : isBases(rows) ? 'bases' : 'text' };
}

/** `isTakenForFasta` says that the mode asks for sequences, so that what is left is not prose. */
export async function sniffText(head: string, isTakenForFasta: boolean): Promise<Sniffed> {
  const whole = head.replace(/\r\n?/g, '\n').replaceAll('\xa0', ' ');
  const text = whole.trimStart();
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const rows = lines.filter((line) => !/^[;#]/.test(line));
  const [start, table] = [clipped(text.split('\n')), clipped(rows)];
  if (GFF_DIRECTIVE.test(start) || GFF_ROW.test(table)) return { kind: 'gff' };
  const document = documentOf(text);
  if (document) return refuseDocument(document);
  const block = blockOutline(text);
  if (block) return { kind: 'sequences', format: 'block', alphabet: block };
  // Qualities can spell the marks of a flat file.
  const alphabet = fastqOutline(lines);
  const flatFile = alphabet === undefined && flatFileOutline(start);
  if (flatFile) return { kind: 'sequences', ...flatFile };
  const named = refuseNamed(start, table);
  if (named) return { kind: 'refused', why: named };
  if (alphabet) return { kind: 'sequences', format: 'fastq', alphabet };
  return sniffTyped(whole, rows, isTakenForFasta);
}
