/** GenBank and EMBL are one format in two spellings: lines under keywords, a sequence, and "//". */
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { ByteBuffer } from './byte-buffer';
import { Cursor, END, isLineEnd } from './cursor';
import { isBlank, pastTheLimit, readLetters } from './letters';
import { describeByte, SequenceFileError, withDefaults, type ParserOptions } from './sequence-file';

/** A record of a GenBank or EMBL file. */
export interface FlatFileRecord {
  /** Its accession and version, such as `J01636.1`, or else its locus. */
  name: string;
  /** Its definition, on one line. */
  description: string;
  /** Its letters in upper-case ASCII. Empty if it has none, as when it only lists its contigs. */
  sequence: Uint8Array;
  /** Whether its first line marks it as circular. */
  circular: boolean;
}

/** What the first line of a record says. */
export interface Opening {
  name: string;
  circular: boolean;
  length: number | undefined;
}

/** The keywords of a format, and how to read what follows the first. */
export interface Dialect {
  opening: string;
  version: string;
  description: string;
  sequence: string;
  readOpening(text: string): Opening;
}

const TERMINATOR = '//';
const SLASH = 0x2f;
const SPACE = 0x20;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Longer than any keyword. */
const MAX_KEYWORD = 12;
/** Editors that have no accession to give write "." or "unknown" in its place. */
const VERSIONED = /^\w\S*\.\d+(?!\S)/;

function withoutMark(line: Uint8Array): Uint8Array {
  const marked = BYTE_ORDER_MARK.every((byte, i) => line[i] === byte);
  return marked ? line.subarray(BYTE_ORDER_MARK.length) : line;
}

/** The word that a line starts with, which is empty if it is indented. */
function keywordOf(line: Uint8Array): string {
  let keyword = '';
  for (let i = 0; i < MAX_KEYWORD && line[i] > SPACE && !isBlank(line[i]); i++)
    keyword += String.fromCharCode(line[i]);
  return keyword;
}

interface OpenRecord extends Opening {
  line: number;
  description: string[];
}

export class FlatFileParser {
  readonly #dialect: Dialect;
  readonly #options: Required<ParserOptions>;
  readonly #sequence = new ByteBuffer();
  #cursor = new Cursor();
  #record: OpenRecord | undefined;
  /** The last keyword, which indented lines continue. */
  #keyword = '';
  /** The first line of text since the last record. A release file opens with some. */
  #looseLine: number | undefined;
  /** The first byte of this line of the sequence that cannot be part of one. */
  #strayByte: number | undefined;

  constructor(dialect: Dialect, options: ParserOptions) {
    this.#dialect = dialect;
    this.#options = withDefaults(options);
  }

  *push(chunk: Uint8Array): Generator<FlatFileRecord> {
    const cursor = this.#cursor;
    cursor.enter(chunk);
    while (this.#toLineEnd()) {
      const record = this.#takeLine(withoutMark(cursor.lineBytes()));
      cursor.nextLine();
      if (record) yield record;
    }
    cursor.leave();
  }

  *finish(): Generator<FlatFileRecord> {
    try {
      yield* this.push(this.#cursor.missingLineEnd());
      if (this.#record) throw this.#cutOff(this.#record, this.#cursor.line - 1);
      if (this.#looseLine !== undefined) throw this.#unopened(this.#looseLine);
    } finally {
      this.#cursor = new Cursor();
      this.#record = this.#looseLine = this.#strayByte = undefined;
      this.#keyword = '';
      this.#sequence.length = 0;
    }
  }

  /** Moves to the line end, taking any letters of a sequence. Tells whether the chunk holds it. */
  #toLineEnd(): boolean {
    const cursor = this.#cursor;
    if (this.#keyword === this.#dialect.sequence && this.#strayByte === undefined) {
      const byte = readLetters(cursor, this.#sequence);
      if (this.#sequence.length > MAX_SYMBOLS)
        throw new SequenceFileError(cursor.line, pastTheLimit(this.#record?.name ?? ''));
      if (byte !== END && !isLineEnd(byte)) this.#strayByte = byte;
    }
    return cursor.toLineEnd();
  }

  /** Gives the record that a line ends, if it does. */
  #takeLine(line: Uint8Array): FlatFileRecord | undefined {
    const record = this.#record;
    const keyword = keywordOf(line);
    if (record === undefined) this.#takeLooseLine(keyword, line);
    else if (keyword === this.#dialect.opening) throw this.#cutOff(record, this.#cursor.line);
    else if (keyword === TERMINATOR) return this.#endRecord(record);
    else if (this.#keyword !== this.#dialect.sequence) this.#takeField(record, keyword, line);
    else if (this.#strayByte !== undefined) {
      const hint = this.#strayByte === SLASH ? `: "${TERMINATOR}" must have its own line` : '';
      const detail = `${describeByte(this.#strayByte)} cannot be part of a sequence${hint}`;
      throw new SequenceFileError(this.#cursor.line, detail);
    }
    return undefined;
  }

  #takeLooseLine(keyword: string, line: Uint8Array): void {
    const dialect = this.#dialect;
    if (keyword === dialect.opening) {
      const opening = dialect.readOpening(this.#valueOf(keyword, line));
      this.#record = { ...opening, line: this.#cursor.line, description: [] };
      this.#looseLine = undefined;
    } else if (keyword === dialect.sequence || keyword === TERMINATOR) {
      throw this.#unopened(this.#looseLine ?? this.#cursor.line);
    } else if (!line.every(isBlank)) this.#looseLine ??= this.#cursor.line;
  }

  #takeField(record: OpenRecord, keyword: string, line: Uint8Array): void {
    this.#keyword = keyword || this.#keyword;
    if (keyword === this.#dialect.version)
      record.name = VERSIONED.exec(this.#valueOf(keyword, line))?.[0] ?? record.name;
    else if (this.#keyword === this.#dialect.description)
      record.description.push(this.#valueOf(keyword, line));
  }

  #endRecord({ name, circular, length, line, description }: OpenRecord): FlatFileRecord {
    const found = this.#sequence.length;
    if (found > 0 && found !== (length ?? found)) {
      const detail = `the record "${name}" has ${found} letters, but line ${line} says ${length}`;
      throw new SequenceFileError(this.#cursor.line, detail);
    }
    this.#record = this.#strayByte = undefined;
    this.#keyword = '';
    const sequence = this.#sequence.take(this.#options.borrow);
    return { name, description: description.filter(Boolean).join(' '), sequence, circular };
  }

  #valueOf(keyword: string, line: Uint8Array): string {
    return this.#options.decodeHeader(line.subarray(keyword.length)).trim();
  }

  #cutOff(record: OpenRecord, line: number): SequenceFileError {
    const detail = `the record "${record.name}" of line ${record.line} is cut off before its "${TERMINATOR}"`;
    return new SequenceFileError(line, detail);
  }

  #unopened(line: number): SequenceFileError {
    return new SequenceFileError(line, `a record must start with "${this.#dialect.opening}"`);
  }
}
