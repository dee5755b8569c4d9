import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { MaskBuilder } from '../bases/mask';
import { ByteBuffer } from './byte-buffer';
import { END, isLineEnd, type Cursor } from './cursor';
import { ChunkParser, type Reader } from './chunk-parser';
import { isBlank, isLetter, pastTheLimit, readLetters } from './letters';
import {
  describeByte,
  firstWord,
  parseWhole,
  SequenceFileError,
  withDefaults,
  type Masked,
  type ParserOptions,
} from './sequence-file';

/** A read of a FASTQ file. */
export interface FastqRecord extends Masked {
  /** The header's first word, which may be empty. */
  name: string;
  /** The rest of the header. */
  description: string;
  /** Its letters in upper-case ASCII, with any of the signs `*-.~?_`. */
  sequence: Uint8Array;
  /** A byte from `!` to `~` for each of them, as written. */
  quality: Uint8Array;
}

const HEADER_MARK = 0x40;
const QUALITY_MARK = 0x2b;
const LOWEST_QUALITY = 0x21;
const HIGHEST_QUALITY = 0x7e;
const SPACE = 0x20;

/** Whether all four bytes of a word are from `!` to `~`. */
function areQualities(word: number): boolean {
  return ((word + 0x5f5f5f5f) & ~((word + 0x01010101) | word) & 0x80808080) === (0x80808080 | 0);
}

/** Adds qualities to a buffer. Gives the first byte that is none, or `END`. */
function readQualities(cursor: Cursor, quality: ByteBuffer): number {
  const { chunk, view: from } = cursor;
  const end = chunk.length;
  let { at } = cursor;
  quality.reserve(end - at);
  const { bytes, view: to } = quality;
  let { length } = quality;
  for (; at + 4 <= end; at += 4, length += 4) {
    const word = from.getInt32(at, true);
    if (!areQualities(word)) break;
    to.setInt32(length, word, true);
  }
  while (at < end && chunk[at] >= LOWEST_QUALITY && chunk[at] <= HIGHEST_QUALITY)
    bytes[length++] = chunk[at++];
  cursor.at = at;
  quality.length = length;
  return at < end ? chunk[at] : END;
}

/** Whether a line holds more than its letters and the blanks around them. */
function isBroken(line: Uint8Array, letters: number): boolean {
  const isSign = (byte: number): boolean => !isBlank(byte);
  return line.findLastIndex(isSign) - line.findIndex(isSign) >= Math.max(1, letters);
}

/** The parts of a record in order. `padding` is blanks after a line of qualities. */
type State = 'between' | 'header' | 'sequence' | 'separator' | 'quality' | 'padding' | 'complete';

class FastqReader implements Reader<FastqRecord> {
  readonly #options: Required<ParserOptions>;
  readonly #sequence = new ByteBuffer();
  readonly #quality = new ByteBuffer();
  readonly #mask: MaskBuilder | undefined;
  readonly #cursor: Cursor;
  #state: State = 'between';
  #header = '';
  #name = '';
  #headerLine = 0;
  #qualityLine = 0;
  /** The letters, or the qualities, when the current line began. */
  #lineStart = 0;
  /** The read's first line with a blank or a digit among its letters, or 0. */
  #brokenLine = 0;

  constructor(cursor: Cursor, options: Required<ParserOptions>) {
    this.#cursor = cursor;
    this.#options = options;
    if (options.mask) this.#mask = new MaskBuilder(isLetter);
  }

  /** Each step moves on to the next state, or else uses up the chunk. */
  next(): FastqRecord | undefined {
    if (this.#state === 'between') this.#findHeader();
    if (this.#state === 'header') this.#readHeader();
    if (this.#state === 'sequence') this.#readSequence();
    if (this.#state === 'separator') this.#readSeparator();
    if (this.#state === 'quality' || this.#state === 'padding') this.#readQuality();
    return this.#state === 'complete' ? this.#endRecord() : undefined;
  }

  end(): undefined {
    if (this.#state !== 'between')
      throw new SequenceFileError(this.#cursor.line - 1, `${this.#read()} is cut off`);
  }

  #findHeader(): void {
    const cursor = this.#cursor;
    while (cursor.at < cursor.chunk.length) {
      const byte = cursor.chunk[cursor.at];
      if (byte === HEADER_MARK) {
        cursor.startAfter();
        this.#headerLine = cursor.line;
        this.#state = 'header';
        return;
      }
      if (isLineEnd(byte)) cursor.nextLine();
      else if (isBlank(byte)) cursor.at++;
      else throw this.#fault(`a read must start with "@", not ${describeByte(byte)}`);
    }
  }

  #readHeader(): void {
    const cursor = this.#cursor;
    if (!cursor.toLineEnd()) return;
    this.#header = this.#options.decodeHeader(cursor.lineBytes()).trim();
    this.#name = firstWord(this.#header);
    cursor.nextLine();
    this.#lineStart = this.#brokenLine = 0;
    this.#state = 'sequence';
  }

  #readSequence(): void {
    const cursor = this.#cursor;
    const sequence = this.#sequence;
    const from = cursor.at;
    let byte;
    while (isLineEnd((byte = readLetters(cursor, sequence)))) {
      const letters = sequence.length - this.#lineStart;
      if (letters !== cursor.width && isBroken(cursor.lineBytes(), letters))
        this.#brokenLine ||= cursor.line;
      this.#lineStart = sequence.length;
      cursor.nextLine();
    }
    this.#mask?.add(cursor.view, from, cursor.at);
    if (sequence.length > MAX_SYMBOLS) throw this.#fault(pastTheLimit(this.#name));
    if (byte === END) return;
    if (sequence.length > this.#lineStart)
      throw this.#fault(`${describeByte(byte)} cannot be part of a sequence`);
    if (byte !== QUALITY_MARK) throw this.#fault(`${this.#read()} lacks its "+" line`);
    cursor.startAfter();
    this.#state = 'separator';
  }

  #readSeparator(): void {
    const cursor = this.#cursor;
    if (!cursor.toLineEnd()) return;
    if (cursor.width > 0) {
      const name = firstWord(this.#options.decodeHeader(cursor.lineBytes()).trim());
      if (name !== '' && name !== this.#name)
        throw this.#fault(`the "+" line of ${this.#read()} has another name`);
    }
    cursor.nextLine();
    this.#qualityLine = cursor.line;
    this.#lineStart = 0;
    this.#state = this.#sequence.length > 0 ? 'quality' : 'complete';
  }

  #readQuality(): void {
    const cursor = this.#cursor;
    const quality = this.#quality;
    while (this.#state !== 'complete' && cursor.at < cursor.chunk.length) {
      const byte =
        this.#state === 'quality' ? readQualities(cursor, quality) : cursor.chunk[cursor.at];
      if (quality.length > this.#sequence.length) throw this.#badQuality();
      if (byte === END) return;
      if (isLineEnd(byte)) {
        cursor.nextLine();
        this.#lineStart = quality.length;
        this.#state = quality.length < this.#sequence.length ? 'quality' : 'complete';
      } else if (isBlank(byte)) {
        cursor.at++;
        if (quality.length > this.#lineStart) this.#state = 'padding';
      } else throw this.#badQuality(this.#state === 'padding' ? SPACE : byte);
    }
  }

  /** The error for a byte that is no quality, or else for one quality too many. */
  #badQuality(byte?: number): SequenceFileError {
    const { length } = this.#sequence;
    const count = this.#lineStart;
    // Too few qualities show only once the next header has been taken for more of them.
    if (this.#cursor.line > this.#qualityLine && this.#quality.bytes[count] === HEADER_MARK) {
      const detail = `${this.#read()} has ${length} letters but ${count} qualities`;
      return new SequenceFileError(this.#qualityLine, detail);
    }
    if (this.#brokenLine > 0) {
      const detail = `the read "${this.#name}" has a space or a digit among its letters`;
      return new SequenceFileError(this.#brokenLine, detail);
    }
    if (byte !== undefined) return this.#fault(`${describeByte(byte)} cannot be a quality`);
    return this.#fault(`${this.#read()} has more qualities than its ${length} letters`);
  }

  #endRecord(): FastqRecord {
    const { borrow } = this.#options;
    this.#state = 'between';
    const record: FastqRecord = {
      name: this.#name,
      description: this.#header.slice(this.#name.length).trim(),
      sequence: this.#sequence.take(borrow),
      quality: this.#quality.take(borrow),
    };
    if (this.#mask) record.mask = this.#mask.take();
    return record;
  }

  #read(): string {
    return `the read "${this.#name}" of line ${this.#headerLine}`;
  }

  #fault(detail: string): SequenceFileError {
    return new SequenceFileError(this.#cursor.line, detail);
  }
}

/**
 * Parses FASTQ from chunks of any size, holding one read at a time. It takes any line ends, blank
 * lines and wrapped reads. Qualities are counted, so a line of them may start with any sign.
 */
export class FastqParser {
  readonly #parser: ChunkParser<FastqRecord>;

  /** Starts at the beginning of a file. */
  constructor(options: ParserOptions = {}) {
    const settings = withDefaults(options);
    this.#parser = new ChunkParser((cursor) => new FastqReader(cursor, settings));
  }

  /**
   * The bytes of the chunk that follow the latest read.
   *
   * @internal
   */
  get unread(): number {
    return this.#parser.unread;
  }

  /** Yields the reads that a chunk completes. Take them all, or the next call throws. */
  push(chunk: Uint8Array): Generator<FastqRecord> {
    return this.#parser.push(chunk);
  }

  /** Yields the last read, or throws if it is cut off. The parser is then ready for another file. */
  finish(): Generator<FastqRecord> {
    return this.#parser.finish();
  }
}

/**
 * The reads of a whole FASTQ file.
 *
 * @example
 * parseFastq('@read1\nGAATTC\n+\n@IIII>\n')[0].name; // 'read1'
 */
export function parseFastq(fastq: string | Uint8Array): FastqRecord[] {
  return parseWhole(new FastqParser(), fastq);
}
