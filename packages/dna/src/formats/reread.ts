/**
 * Gives a short FASTA record a second reading, if it has a fault or more than plain bases. That is how
 * the command takes `5'-rGrCrA-3'` for three bases, at no cost to the loops that read a genome.
 */
import { ByteBuffer } from './byte-buffer';
import { isLineEnd, type Cursor } from './cursor';
import type { Reader } from './chunk-parser';
import { isBlank } from './letters';
import { countLetters } from './residues';
import { SequenceFileError } from './sequence-file';

/**
 * Gets a record as it is written, header and all, and the number of its first line. It gives nothing
 * if the first reading stands, be that a record or an error.
 */
export type Reread<T> = (written: Uint8Array, line: number) => T | undefined;

const HEADER_MARK = 0x3e;
const GAP = 0x2d;
/** The most bytes of a record that are kept for a second reading. */
const MAX_WRITTEN = 1 << 16;
/** A sound record with more letters than this is no oligo. */
const MAX_LETTERS = 1000;

export class Rereader<T extends { sequence: Uint8Array }> implements Reader<T> {
  readonly #cursor: Cursor;
  readonly #startReader: () => Reader<T>;
  readonly #reread: Reread<T>;
  #reader: Reader<T>;
  /** The record's bytes from earlier chunks, and how many there were. */
  readonly #kept = new ByteBuffer();
  #size = 0;
  /** Where the record starts in this chunk, and on which line. */
  #start = 0;
  #line = 1;
  #fault: SequenceFileError | undefined;
  #isAtLineStart = false;

  constructor(cursor: Cursor, startReader: () => Reader<T>, reread: Reread<T>) {
    this.#cursor = cursor;
    this.#startReader = startReader;
    this.#reread = reread;
    this.#reader = startReader();
  }

  next(): T | undefined {
    const cursor = this.#cursor;
    const record = this.#fault ? undefined : this.#read();
    // A reader stops just after the mark of the next header.
    if (record) return this.#settle(record, cursor.at - 1);
    if (this.#fault && this.#skipToHeader()) return this.#settle(undefined, cursor.at);
    this.#keep(cursor.at);
    this.#start = 0;
    if (this.#fault && this.#size > MAX_WRITTEN) throw this.#fault;
    return undefined;
  }

  end(): T | undefined {
    let record;
    try {
      record = this.#fault ? undefined : this.#reader.end();
    } catch (error) {
      this.#hold(error);
    }
    return record || this.#fault ? this.#settle(record, 0) : undefined;
  }

  #read(): T | undefined {
    try {
      return this.#reader.next();
    } catch (error) {
      // A line of words is found only once the mark of the next header has been passed.
      this.#isAtLineStart = this.#hold(error).line < this.#cursor.line;
      if (this.#isAtLineStart) this.#cursor.at--;
      return undefined;
    }
  }

  #hold(error: unknown): SequenceFileError {
    if (!(error instanceof SequenceFileError)) throw error;
    return (this.#fault = error);
  }

  /** Passes the rest of a faulty record. Tells whether the chunk holds the next header. */
  #skipToHeader(): boolean {
    const cursor = this.#cursor;
    while (cursor.unread > 0) {
      const byte = cursor.chunk[cursor.at];
      if (byte === HEADER_MARK && this.#isAtLineStart) return true;
      this.#isAtLineStart = isLineEnd(byte) || (this.#isAtLineStart && isBlank(byte));
      if (isLineEnd(byte)) cursor.nextLine();
      else cursor.at++;
    }
    return false;
  }

  #keep(end: number): void {
    const [kept, count] = [this.#kept, end - this.#start];
    if ((this.#size += count) > MAX_WRITTEN) return;
    kept.reserve(count);
    kept.bytes.set(this.#cursor.chunk.subarray(this.#start, end), kept.length);
    kept.length += count;
  }

  /** Ends a record at a place in the chunk. `record` is its first reading, if that had no fault. */
  #settle(record: T | undefined, end: number): T {
    let settled = record;
    if (record === undefined || mayHaveMarks(record.sequence)) {
      this.#keep(end);
      if (this.#size <= MAX_WRITTEN)
        settled = this.#reread(this.#kept.take(true), this.#line) ?? record;
    }
    if (settled === undefined) throw this.#fault;
    if (this.#fault) this.#reader = this.#startReader();
    this.#fault = undefined;
    this.#kept.length = this.#size = 0;
    this.#start = end;
    this.#line = this.#cursor.line;
    return settled;
  }
}

/** A run of gaps shows a row of an alignment. */
function mayHaveMarks(sequence: Uint8Array): boolean {
  const { length } = sequence;
  if (length > MAX_LETTERS || countLetters(sequence).plain === length) return false;
  for (let i = 1; i < length; i++) if (sequence[i] === GAP && sequence[i - 1] === GAP) return false;
  return true;
}
