import { checkArray } from '@pal/helpers';
import { Cursor } from './cursor';
import { GZIPPED, isGzip, SequenceFileError } from './sequence-file';

/** Reads one file in one format, from the cursor that it was made with. */
export interface Reader<T> {
  /** The next record, or nothing once the chunk is used up. */
  next(): T | undefined;
  /** The record that the end of the file completes, if any. It throws if one is cut off. */
  end(): T | undefined;
}

/**
 * The `push` and `finish` of every parser. Both do their work only as their records are taken, and
 * by the next call the caller may have filled its chunk again. So bytes that were given and never
 * read cannot be read late, and are an error.
 */
export class ChunkParser<T> {
  readonly #startFile: (cursor: Cursor) => Reader<T>;
  readonly #Fault: typeof SequenceFileError;
  #cursor = new Cursor();
  #reader: Reader<T>;
  #isFileStart = true;
  /** The bytes of all files that `push` has been given, and those up to the end of the cursor's chunk. */
  #given = 0;
  #entered = 0;

  constructor(startFile: (cursor: Cursor) => Reader<T>, Fault = SequenceFileError) {
    this.#startFile = startFile;
    this.#Fault = Fault;
    this.#reader = startFile(this.#cursor);
  }

  /** The bytes of the latest chunk that are still to be read. */
  get unread(): number {
    return this.#cursor.unread;
  }

  push(chunk: Uint8Array): Generator<T> {
    checkArray('chunk', chunk, Uint8Array);
    const before = this.#given;
    this.#given += chunk.length;
    return this.#read(chunk, before, this.#given);
  }

  finish(): Generator<T> {
    return this.#end(this.#given);
  }

  /** `start` and `end` are the chunk's place among the bytes given. */
  *#read(chunk: Uint8Array, start: number, end: number): Generator<T> {
    const [cursor, reader] = [this.#cursor, this.#reader];
    if (this.#entered - cursor.unread !== start)
      throw new Error('records were left unread: take all that push() yields before the next call');
    this.#entered = end;
    if (this.#isFileStart && isGzip(chunk)) throw new this.#Fault(1, GZIPPED);
    this.#isFileStart &&= chunk.length === 0;
    cursor.enter(chunk);
    try {
      for (let record; (record = reader.next());) yield record;
    } catch (error) {
      cursor.at = chunk.length;
      throw error;
    }
    cursor.leave();
  }

  *#end(given: number): Generator<T> {
    let record;
    try {
      yield* this.#read(this.#cursor.missingLineEnd(), given, given);
      record = this.#reader.end();
    } finally {
      this.#cursor = new Cursor();
      this.#reader = this.#startFile(this.#cursor);
      this.#isFileStart = true;
      this.#entered = given;
    }
    if (record) yield record;
  }
}
