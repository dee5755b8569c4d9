import { DRAFT, PART_UNIT, show, type Sink } from '@pal/helpers';
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { MaskBuilder } from '../bases/mask';
import { ByteBuffer } from './byte-buffer';
import { END, isLineEnd, type Cursor } from './cursor';
import { ChunkParser, type Reader } from './chunk-parser';
import { isLetter, pastTheLimit, readLetters } from './letters';
import { readPlainLines } from './plain-lines';
import { Rereader, type Reread } from './reread';
import {
  describeByte,
  firstWord,
  parseWhole,
  SequenceFileError,
  withDefaults,
  type Masked,
  type ParserOptions,
} from './sequence-file';
import { StrayWords } from './stray-words';

/** A record of a FASTA file. */
export interface FastaRecord extends Masked {
  /** The header's first word, which may be empty. */
  name: string;
  /** The rest of the header. */
  description: string;
  /** Its letters in upper-case ASCII, with any of the signs `*-.~?_`. */
  sequence: Uint8Array;
  /** False for a sequence that comes before any header. */
  hasHeader: boolean;
  /**
   * What has taken the letters of a long record. `sequence` then has only the first of them.
   *
   * @internal
   */
  [DRAFT]?: Sink;
}

/** How to parse FASTA. */
export type FastaOptions = ParserOptions;

/** Input that is not FASTA. */
export class FastaError extends SequenceFileError {
  /** Tells this error where `instanceof` cannot, as across ESM and CJS. */
  override readonly name = 'FastaError';
}

const HEADER_MARK = 0x3e;
const COMMENT_MARKS = [0x3b, 0x23];
/** A record that has come this far is likely to repay a call of the vector kernel. */
const MIN_VECTORED = 512;
/** A record of this many letters goes on to a sink, if the parser has a way to make one. */
const MIN_DRAFTED = 1 << 20;
/** The first letters of such a record, and its latest, that are kept to judge its lines by. */
const KEPT = 1 << 12;

type MakeSink = () => Sink;

/** What only the command's reader gives. */
interface InternalOptions {
  [DRAFT]?: MakeSink;
  reread?: Reread<FastaRecord>;
}

class FastaReader implements Reader<FastaRecord> {
  readonly #options: Required<ParserOptions>;
  readonly #sequence = new ByteBuffer();
  readonly #mask: MaskBuilder | undefined;
  readonly #cursor: Cursor;
  readonly #words = new StrayWords();
  #state: 'sequence' | 'header' | 'comment' = 'sequence';
  #header: string | undefined;
  /** The sequence's length when the current line began. */
  #lineStart = 0;
  /** The symbols on the record's previous line. */
  #lastWidth = 0;

  readonly #makeSink: MakeSink | undefined;
  #draft: { sink: Sink; head: Uint8Array } | undefined;

  constructor(cursor: Cursor, options: Required<ParserOptions>, makeSink?: MakeSink) {
    this.#cursor = cursor;
    this.#makeSink = makeSink;
    this.#options = options;
    if (options.mask) this.#mask = new MaskBuilder(isLetter);
  }

  next(): FastaRecord | undefined {
    while (this.#readToHeader()) {
      const record = this.end();
      this.#state = 'header';
      if (record) return record;
    }
    if (this.#makeSink && this.#words.areNone) this.#drain(this.#makeSink);
    return undefined;
  }

  /** Hands most of the letters so far to the record's sink, so that the buffer stays small. */
  #drain(makeSink: MakeSink): void {
    const { bytes, length } = this.#sequence;
    if (length < (this.#draft ? 2 * KEPT : MIN_DRAFTED)) return;
    const count = (length - KEPT) & -PART_UNIT;
    this.#draft ??= { sink: makeSink(), head: bytes.slice(0, KEPT) };
    this.#draft.sink.add(bytes.subarray(0, count));
    this.#sequence.drop(count);
    this.#lineStart -= count;
  }

  /** Reads until just after the next header's mark. Tells whether the chunk holds one. */
  #readToHeader(): boolean {
    const cursor = this.#cursor;
    for (;;) {
      if (this.#state !== 'sequence' && !this.#readText()) return false;
      const byte = this.#readSequence();
      if (byte === END) return false;
      const isFirst = this.#sequence.length === this.#lineStart;
      if (!isFirst || (byte !== HEADER_MARK && !COMMENT_MARKS.includes(byte))) {
        const hint = byte === HEADER_MARK ? ': a header must start its own line' : '';
        throw new FastaError(
          cursor.line,
          `${describeByte(byte)} cannot be part of a sequence${hint}`,
        );
      }
      cursor.startAfter();
      if (byte === HEADER_MARK) return true;
      this.#state = 'comment';
    }
  }

  /** Reads a header or a comment. Tells whether the chunk holds its end. */
  #readText(): boolean {
    const cursor = this.#cursor;
    if (!cursor.toLineEnd()) return false;
    if (this.#state === 'header')
      this.#header = this.#options.decodeHeader(cursor.lineBytes()).trim();
    cursor.nextLine();
    this.#state = 'sequence';
    return true;
  }

  /** Reads letters, across lines, and gives the first byte that needs a decision. */
  #readSequence(): number {
    const cursor = this.#cursor;
    const sequence = this.#sequence;
    const from = cursor.at;
    let byte;
    if (sequence.length - this.#lineStart === cursor.width) this.#readPlainLines();
    while (isLineEnd((byte = readLetters(cursor, sequence)))) {
      const width = sequence.length - this.#lineStart;
      // Nearly all lines are unbroken and as wide as the last, and words never are.
      const isPlain = width === this.#lastWidth && width === cursor.width;
      if (!isPlain) this.#words.look(cursor, sequence, this.#lineStart);
      this.#lastWidth = width;
      this.#lineStart = sequence.length;
      cursor.nextLine();
      if (isPlain) this.#readPlainLines();
    }
    this.#mask?.add(cursor.view, from, cursor.at);
    if (sequence.length + (this.#draft?.sink.length ?? 0) > MAX_SYMBOLS)
      throw new FastaError(cursor.line, pastTheLimit(firstWord(this.#header ?? '')));
    return byte;
  }

  #readPlainLines(): void {
    if (this.#sequence.length < MIN_VECTORED) return;
    readPlainLines(this.#cursor, this.#sequence, this.#lastWidth);
    this.#lineStart = this.#sequence.length - this.#cursor.width;
  }

  end(): FastaRecord | undefined {
    const hasHeader = this.#header !== undefined;
    if (!hasHeader && this.#sequence.length === 0) return undefined;
    const words = this.#words.finish(this.#sequence, hasHeader, this.#draft?.head);
    if (words) {
      const advice = 'join it to its header, or start it with ";"';
      throw new FastaError(words.line, `${show(words.text)} is words, not sequence: ${advice}`);
    }
    const header = this.#header ?? '';
    const name = firstWord(header);
    const sequence = this.#sequence.take(this.#options.borrow);
    this.#lineStart = this.#lastWidth = 0;
    const description = header.slice(name.length).trim();
    const record: FastaRecord = { name, description, hasHeader, sequence };
    if (this.#mask) record.mask = this.#mask.take();
    if (this.#draft === undefined) return record;
    const { sink, head } = this.#draft;
    this.#draft = undefined;
    sink.add(sequence);
    return { ...record, sequence: head, [DRAFT]: sink };
  }
}

/**
 * Parses FASTA from chunks of any size, holding one record at a time. It takes any line ends and
 * line lengths, and skips blank lines, `;` and `#` comments, and spaces and digits in a sequence.
 * A line of words in a sequence is an error.
 */
export class FastaParser {
  readonly #parser: ChunkParser<FastaRecord>;

  /** Starts at the beginning of a file. */
  constructor(options: FastaOptions = {}) {
    const settings = withDefaults(options);
    const { [DRAFT]: makeSink, reread } = options as InternalOptions;
    this.#parser = new ChunkParser((cursor) => {
      const start = (): FastaReader => new FastaReader(cursor, settings, makeSink);
      return reread ? new Rereader(cursor, start, reread) : start();
    }, FastaError);
  }

  /**
   * The bytes of the chunk that follow the latest record and the mark of the next header.
   *
   * @internal
   */
  get unread(): number {
    return this.#parser.unread;
  }

  /** Yields the records that a chunk completes. Take them all, or the next call throws. */
  push(chunk: Uint8Array): Generator<FastaRecord> {
    return this.#parser.push(chunk);
  }

  /** Yields the last record, if there is one. The parser is then ready for another file. */
  finish(): Generator<FastaRecord> {
    return this.#parser.finish();
  }
}

/**
 * The records of a whole FASTA file.
 *
 * @example
 * parseFasta('>chr1 a test\nacgt\nNN\n')[0].name; // 'chr1'
 */
export function parseFasta(fasta: string | Uint8Array): FastaRecord[] {
  return parseWhole(new FastaParser(), fasta);
}
