/** GenBank and EMBL are one format in two spellings: lines under keywords, a sequence, and "//". */
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { ByteBuffer } from './byte-buffer';
import { END, isLineEnd, type Cursor } from './cursor';
import type { Reader } from './chunk-parser';
import type { FlatFileHooks } from './flat-file-hooks';
import { isBlank, pastTheLimit, readLetters } from './letters';
import { describeByte, SequenceFileError, type ParserOptions } from './sequence-file';

/** A record of a GenBank or EMBL file. */
export interface FlatFileRecord {
  /** Its accession and version, such as `J01636.1`, or else its locus or the name it was submitted under. */
  name: string;
  /** Its definition, on one line. */
  description: string;
  /** Its letters in upper-case ASCII. Empty if it has none, as when it only lists its contigs. */
  sequence: Uint8Array;
  /** Whether its LOCUS or ID line marks it as circular. */
  circular: boolean;
}

/** Editors that have no accession to give write "." or "unknown" in its place. */
const VERSIONED = /^\w\S*\.\d+(?!\S)/;

/** What a record has under the keywords that matter. */
export class Fields {
  readonly #fields = new Map<string, { line: number; parts: string[] }>();

  add(keyword: string, line: number, text: string): void {
    if (!this.#fields.has(keyword)) this.#fields.set(keyword, { line, parts: [] });
    if (text !== '') this.#fields.get(keyword)?.parts.push(text);
  }

  /** A keyword's lines as one. */
  text(keyword: string): string {
    return this.#fields.get(keyword)?.parts.join(' ') ?? '';
  }

  /** The accession and version that a keyword gives, if it does. */
  versioned(keyword: string): string | undefined {
    return VERSIONED.exec(this.text(keyword))?.[0];
  }

  line(keyword: string): number | undefined {
    return this.#fields.get(keyword)?.line;
  }
}

/** The keywords of a format, and what they say of a record in which `found` letters were read. */
export interface Dialect {
  opening: string;
  /** What tells a record's first line from a title, in a file of the other format. */
  firstLine: RegExp;
  description: string;
  sequence: string;
  /** Any other keywords that the functions below read. */
  others: string[];
  /** Whether a line that follows a record's first is the rest of it, wrapped. */
  continuesOpening(line: string): boolean;
  nameOf(fields: Fields, found: number): string;
  isCircular(fields: Fields): boolean;
  wrongLength(fields: Fields, found: number): { keyword: string; says: string } | undefined;
}

const TERMINATOR = '//';
const SLASH = 0x2f;
const SPACE = 0x20;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Longer than any keyword. */
const MAX_KEYWORD = 12;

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

function isRead(keyword: string, { opening, description, sequence, others }: Dialect): boolean {
  return [opening, description, sequence].includes(keyword) || others.includes(keyword);
}

export class FlatFileReader implements Reader<FlatFileRecord> {
  /** The first is the format of the file, and a record may be in any. */
  readonly #dialects: Dialect[];
  #dialect: Dialect;
  readonly #options: Required<ParserOptions>;
  readonly #sequence = new ByteBuffer();
  readonly #cursor: Cursor;
  readonly #onLine: FlatFileHooks['onLine'];
  #record: Fields | undefined;
  /** The last keyword, which indented lines continue. */
  #keyword = '';
  /** The first line of text since the last record. A release file opens with some. */
  #looseLine: number | undefined;
  /** The first byte of this line of the sequence that cannot be part of one. */
  #strayByte: number | undefined;

  constructor(
    dialects: Dialect[],
    cursor: Cursor,
    options: Required<ParserOptions>,
    onLine: FlatFileHooks['onLine'],
  ) {
    this.#dialects = dialects;
    this.#dialect = dialects[0];
    this.#cursor = cursor;
    this.#options = options;
    this.#onLine = onLine;
  }

  next(): FlatFileRecord | undefined {
    const cursor = this.#cursor;
    while (this.#toLineEnd()) {
      const record = this.#takeLine(withoutMark(cursor.lineBytes()));
      cursor.nextLine();
      if (record) return record;
    }
    return undefined;
  }

  end(): undefined {
    if (this.#record) throw this.#cutOff(this.#record, this.#cursor.line - 1);
    if (this.#looseLine !== undefined) throw this.#unopened(this.#looseLine);
  }

  /** Moves to the line end, taking any letters of a sequence. Tells whether the chunk holds it. */
  #toLineEnd(): boolean {
    const cursor = this.#cursor;
    if (this.#keyword === this.#dialect.sequence && this.#strayByte === undefined) {
      const byte = readLetters(cursor, this.#sequence);
      if (this.#sequence.length > MAX_SYMBOLS)
        throw new SequenceFileError(cursor.line, pastTheLimit(this.#name()));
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
    const opened = this.#dialects.find(
      ({ opening, firstLine }, i) =>
        keyword === opening && (i === 0 || firstLine.test(this.#options.decodeHeader(line))),
    );
    if (opened) {
      this.#dialect = opened;
      this.#record = new Fields();
      this.#takeField(this.#record, keyword, line);
      this.#looseLine = undefined;
    } else if (keyword === this.#dialect.sequence || keyword === TERMINATOR) {
      throw this.#unopened(this.#looseLine ?? this.#cursor.line);
    } else if (!line.every(isBlank)) this.#looseLine ??= this.#cursor.line;
  }

  #takeField(record: Fields, keyword: string, line: Uint8Array): void {
    this.#onLine?.(line, this.#cursor.line);
    if (this.#keyword === this.#dialect.opening) {
      const text = this.#options.decodeHeader(line);
      if (this.#dialect.continuesOpening(text))
        return record.add(this.#keyword, this.#cursor.line, text.trim());
      this.#keyword = '';
    }
    this.#keyword = keyword || this.#keyword;
    if (!isRead(this.#keyword, this.#dialect)) return;
    const text = this.#options.decodeHeader(line.subarray(keyword.length));
    record.add(this.#keyword, this.#cursor.line, text.trim());
  }

  #endRecord(record: Fields): FlatFileRecord {
    const dialect = this.#dialect;
    const [name, found] = [this.#name(), this.#sequence.length];
    const wrong = dialect.wrongLength(record, found);
    if (wrong) {
      const detail = `the record "${name}" has ${found} letters, but line ${record.line(wrong.keyword)} says ${wrong.says}`;
      throw new SequenceFileError(this.#cursor.line, detail);
    }
    this.#record = this.#strayByte = undefined;
    this.#keyword = '';
    return {
      name,
      description: record.text(dialect.description),
      sequence: this.#sequence.take(this.#options.borrow),
      circular: dialect.isCircular(record),
    };
  }

  #name(): string {
    return this.#record ? this.#dialect.nameOf(this.#record, this.#sequence.length) : '';
  }

  #cutOff(record: Fields, line: number): SequenceFileError {
    const start = record.line(this.#dialect.opening);
    const detail = `the record "${this.#name()}" of line ${start} is cut off before its "${TERMINATOR}"`;
    return new SequenceFileError(line, detail);
  }

  #unopened(line: number): SequenceFileError {
    return new SequenceFileError(line, `a record must start with "${this.#dialects[0].opening}"`);
  }
}
