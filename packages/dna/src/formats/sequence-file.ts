/** What the parsers of all sequence files share. */
import { checkOptions, warnOfMisspelledKeys } from '@pal/helpers';

/** How to parse a sequence file. */
export interface ParserOptions {
  /** Lend each record's bytes only until the next record is asked for, which saves a copy of them. */
  borrow?: boolean | undefined;
  /** Give each record of FASTA or FASTQ a `mask`, which says where it was in lower case. */
  mask?: boolean | undefined;
  /** Decodes a header. The default is UTF-8. */
  decodeHeader?: ((bytes: Uint8Array) => string) | undefined;
}

const PARSER_KEYS = ['borrow', 'mask', 'decodeHeader'];

/** A sequence file that is malformed or cut off. */
export class SequenceFileError extends SyntaxError {
  /** Tells this error where `instanceof` cannot, as across ESM and CJS. */
  override readonly name: 'SequenceFileError' | 'FastaError' = 'SequenceFileError';
  /** Where the fault is, counted from 1. It is 0 in a binary file, which has no lines. */
  readonly line: number;

  /** `detail` ends the message. */
  constructor(line: number, detail: string) {
    super(line > 0 ? `line ${line}: ${detail}` : detail);
    this.line = line;
  }
}

export const GZIPPED = 'these bytes are gzip: decompress them first';

/** Whether a file that starts with these bytes is gzip. No format starts with its first byte alone. */
export function isGzip([first, second = 0x8b]: Uint8Array): boolean {
  return first === 0x1f && second === 0x8b;
}

export function withDefaults(options: ParserOptions): Required<ParserOptions> {
  checkOptions(options);
  warnOfMisspelledKeys(options, PARSER_KEYS);
  const { borrow, decodeHeader } = options;
  const utf8 = new TextDecoder();
  const decode = decodeHeader ?? ((bytes) => utf8.decode(bytes));
  // The caller's decoder may keep the bytes, unless they were asked for on loan.
  const copies = decodeHeader !== undefined && !borrow;
  return {
    borrow: borrow ?? false,
    mask: options.mask ?? false,
    decodeHeader: copies ? (bytes) => decode(bytes.slice()) : decode,
  };
}

/** What a record may have beside its letters. */
export interface Masked {
  /** With the option `mask`: the start and the end of each stretch that was in lower case. */
  mask?: Uint32Array;
}

export function firstWord(text: string): string {
  const end = text.search(/\s/);
  return end < 0 ? text : text.slice(0, end);
}

export function describeByte(byte: number): string {
  const printable = byte > 0x20 && byte < 0x7f;
  return printable
    ? `"${String.fromCharCode(byte)}"`
    : `the byte 0x${byte.toString(16).padStart(2, '0')}`;
}

interface Parser<T> {
  push(chunk: Uint8Array): Iterable<T>;
  finish(): Iterable<T>;
}

export function parseWhole<T>(parser: Parser<T>, file: string | Uint8Array): T[] {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  return [...parser.push(bytes), ...parser.finish()];
}
