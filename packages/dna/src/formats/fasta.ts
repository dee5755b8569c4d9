import { checkArray, checkOptions } from '@pal/helpers';
import { MAX_SYMBOLS } from '@pal/manacher-compact';

/** A record of a FASTA file. */
export interface FastaRecord {
  /** The header's first word, which may be empty. */
  name: string;
  /** The rest of the header. */
  description: string;
  /** Its letters in upper-case ASCII, with any `*`, `-` and `.`. */
  sequence: Uint8Array;
  /** False for a sequence that comes before any header. */
  hasHeader: boolean;
}

/** How to parse FASTA. */
export interface FastaOptions {
  /** Lend each sequence only until the next record is asked for, which saves a copy of it. */
  borrow?: boolean;
  /** Decodes a header. The default is UTF-8. */
  decodeHeader?: (bytes: Uint8Array) => string;
}

/** Input that is not FASTA. */
export class FastaError extends SyntaxError {
  /** Tells this error where `instanceof` cannot, as across ESM and CJS. */
  override readonly name = 'FastaError';
  /** Where the fault is, counted from 1. */
  readonly line: number;

  /** `detail` ends the message. */
  constructor(line: number, detail: string) {
    super(`line ${line}: ${detail}`);
    this.line = line;
  }
}

const LF = 0x0a;
const CR = 0x0d;
const HEADER_MARK = 0x3e;
const COMMENT_MARKS = [0x3b, 0x23];
/** Longer headers are cut. They are usually a sequence that lost its line break. */
const MAX_HEADER = 1 << 20;
/** The buffer grows this many times over. Pages that are never written take no memory. */
const GROWTH = 16;

const SKIPPED = 1;

/** For each byte, its upper-case form if it belongs to a sequence, or `SKIPPED`, or 0. */
function tabulateBytes(): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    if (/[A-Za-z*.-]/.test(character)) return character.toUpperCase().charCodeAt(0);
    // Position numbers, blanks, Ctrl-Z, and the bytes of a byte-order mark or a no-break space.
    return /[0-9 \t\v\f\xef\xbb\xbf\xc2\xa0]/.test(character) || byte === 0x1a ? SKIPPED : 0;
  });
}

const BYTES = /* @__PURE__ */ tabulateBytes();

/** Whether all four bytes of a word, with the case bit cleared, are from A to Z. */
function areLetters(upper: number): boolean {
  return ((upper + 0x3f3f3f3f) & ~((upper + 0x25252525) | upper) & 0x80808080) === (0x80808080 | 0);
}

function describeByte(byte: number): string {
  const printable = byte > 0x20 && byte < 0x7f;
  return printable
    ? `"${String.fromCharCode(byte)}"`
    : `the byte 0x${byte.toString(16).padStart(2, '0')}`;
}

/**
 * Parses FASTA from chunks of any size, holding one record at a time. It takes any line ends and
 * line lengths, and skips blank lines, `;` and `#` comments, and spaces and digits in a sequence.
 */
export class FastaParser {
  readonly #borrow: boolean;
  readonly #decodeHeader: (bytes: Uint8Array) => string;
  #state: 'sequence' | 'header' | 'comment' = 'sequence';
  #line = 1;
  /** The last byte of the previous chunk, which may be half of a CRLF. */
  #lastByte = 0;
  #header: number[] | undefined;
  #buffer = new Uint8Array(1 << 16);
  #length = 0;
  /** The length when the current line began. */
  #lineStart = 0;

  /** Starts at the beginning of a file. */
  constructor(options: FastaOptions = {}) {
    checkOptions(options);
    this.#borrow = options.borrow ?? false;
    this.#decodeHeader = options.decodeHeader ?? ((bytes) => new TextDecoder().decode(bytes));
  }

  /** Yields the records that a chunk completes. Take them all before the next call. */
  *push(chunk: Uint8Array): Generator<FastaRecord> {
    checkArray('chunk', chunk, Uint8Array);
    for (let at = 0; at < chunk.length; at++) {
      at = this.#state === 'sequence' ? this.#readSequence(chunk, at) : this.#readLine(chunk, at);
      if (at === chunk.length) break;
      const byte = chunk[at];
      if (byte === LF || byte === CR) {
        this.#endLine(chunk, at);
        this.#state = 'sequence';
      } else if (byte === HEADER_MARK && this.#length === this.#lineStart) {
        yield* this.finish();
        this.#header = [];
        this.#state = 'header';
      } else if (COMMENT_MARKS.includes(byte) && this.#length === this.#lineStart) {
        this.#state = 'comment';
      } else {
        const hint = byte === HEADER_MARK ? ': a header must start its own line' : '';
        throw new FastaError(
          this.#line,
          `${describeByte(byte)} cannot be part of a sequence${hint}`,
        );
      }
    }
    this.#lastByte = chunk.at(-1) ?? this.#lastByte;
  }

  /** Yields the last record, if there is one. */
  *finish(): Generator<FastaRecord> {
    const length = this.#length;
    if (this.#header === undefined && length === 0) return;
    const record = { ...this.#names(), hasHeader: this.#header !== undefined };
    this.#header = undefined;
    this.#length = this.#lineStart = 0;
    yield {
      ...record,
      sequence: this.#borrow ? this.#buffer.subarray(0, length) : this.#buffer.slice(0, length),
    };
  }

  #names(): { name: string; description: string } {
    const header = this.#decodeHeader(new Uint8Array(this.#header ?? [])).trim();
    const [name] = header.split(/\s/, 1);
    return { name, description: header.slice(name.length).trim() };
  }

  #endLine(chunk: Uint8Array, at: number): void {
    if (chunk[at] === CR || (at > 0 ? chunk[at - 1] : this.#lastByte) !== CR) this.#line++;
    this.#lineStart = this.#length;
  }

  /** Reads a header or a comment up to its line end. */
  #readLine(chunk: Uint8Array, at: number): number {
    const header = this.#state === 'header' ? this.#header : undefined;
    for (; at < chunk.length && chunk[at] !== LF && chunk[at] !== CR; at++) {
      if (header && header.length < MAX_HEADER) header.push(chunk[at]);
    }
    return at;
  }

  /** Reads letters, across lines, up to the first byte that needs a decision. */
  #readSequence(chunk: Uint8Array, at: number): number {
    this.#reserve(this.#length + chunk.length - at);
    const buffer = this.#buffer;
    const from = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    const to = new DataView(buffer.buffer);
    const end = chunk.length;
    let length = this.#length;
    for (; at < end; at++) {
      for (; at + 4 <= end; at += 4, length += 4) {
        const upper = from.getInt32(at, true) & 0xdfdfdfdf;
        if (!areLetters(upper)) break;
        to.setInt32(length, upper, true);
      }
      if (at === end) break;
      const byte = chunk[at];
      if (byte === LF || byte === CR) {
        this.#length = length;
        this.#endLine(chunk, at);
      } else if (BYTES[byte] > SKIPPED) buffer[length++] = BYTES[byte];
      else if (BYTES[byte] !== SKIPPED) break;
    }
    this.#length = length;
    if (length > MAX_SYMBOLS) {
      throw new FastaError(
        this.#line,
        `the record "${this.#names().name}" is past the limit of ${MAX_SYMBOLS} symbols`,
      );
    }
    return at;
  }

  #reserve(length: number): void {
    if (length <= this.#buffer.length) return;
    const limit = Math.min(this.#buffer.length * GROWTH, MAX_SYMBOLS + (1 << 24));
    const buffer = new Uint8Array(Math.max(length, limit));
    buffer.set(this.#buffer.subarray(0, this.#length));
    this.#buffer = buffer;
  }
}

/**
 * The records of a whole FASTA file.
 *
 * @example
 * parseFasta('>chr1 a test\nacgt\nNN\n')[0].name; // 'chr1'
 */
export function parseFasta(fasta: string | Uint8Array): FastaRecord[] {
  const parser = new FastaParser();
  return [
    ...parser.push(typeof fasta === 'string' ? new TextEncoder().encode(fasta) : fasta),
    ...parser.finish(),
  ];
}
