import { ByteBuffer } from './byte-buffer';

export const LF = 0x0a;
export const CR = 0x0d;
/** Stands for a byte where a chunk has no more. */
export const END = -1;

/** Longer lines are cut. They are usually a sequence that lost its line break. */
const MAX_LINE = 1 << 20;

export function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR;
}

/** A place in a file that comes in chunks. It counts lines of any ending, and keeps the current one. */
export class Cursor {
  chunk: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.chunk.buffer);
  at = 0;
  /** Counted from 1. */
  line = 1;
  /** Where the line starts in the chunk, which is below 0 if it started in an earlier one. */
  #start = 0;
  /** The line's bytes from earlier chunks. */
  readonly #carried = new ByteBuffer();
  /** The last byte of the chunks so far, which may be half of a CRLF. */
  #lastByte = LF;

  /** The bytes of the line so far. */
  get width(): number {
    return this.at - this.#start;
  }

  /** The bytes of the chunk that are still to be read. */
  get unread(): number {
    return this.chunk.length - this.at;
  }

  /** Moves on to a chunk. */
  enter(chunk: Uint8Array): void {
    // A Buffer's views are slow to make, and its `slice` does not copy.
    this.chunk = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    this.view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    this.#start -= this.at;
    this.at = 0;
    if (this.#lastByte === CR && chunk[0] === LF) this.startAfter();
    this.#lastByte = chunk.at(-1) ?? this.#lastByte;
  }

  /** Keeps what is still needed of a chunk that has been read. */
  leave(): void {
    this.#gather();
  }

  /** What must be read at the end of a file, so that its last line has an end. */
  missingLineEnd(): Uint8Array {
    return new Uint8Array(isLineEnd(this.#lastByte) ? [] : [LF]);
  }

  /** Passes one byte, and takes the line to start after it. */
  startAfter(): void {
    this.#start = ++this.at;
  }

  /** Moves to the line end. Tells whether the chunk holds it. */
  toLineEnd(): boolean {
    const { chunk } = this;
    let { at } = this;
    while (at < chunk.length && (chunk[at] > CR || !isLineEnd(chunk[at]))) at++;
    this.at = at;
    return at < chunk.length;
  }

  /** Passes the line end that the cursor is on. */
  nextLine(): void {
    const { chunk } = this;
    if (chunk[this.at++] === CR && this.at < chunk.length && chunk[this.at] === LF) this.at++;
    this.#start = this.at;
    this.line++;
  }

  /** Passes some bytes, which hold `lines` line ends and leave the line at this width. */
  pass(bytes: number, lines: number, width: number): void {
    this.at += bytes;
    this.line += lines;
    this.#start = this.at - width;
  }

  /** The line up to the cursor, valid until that moves. */
  lineBytes(): Uint8Array {
    const start = this.#start;
    if (start >= 0) return this.chunk.subarray(start, Math.min(this.at, start + MAX_LINE));
    this.#gather();
    return this.#carried.bytes.subarray(0, this.#carried.length);
  }

  /** Adds this chunk's part of the line to what is carried. */
  #gather(): void {
    const from = Math.max(0, this.#start);
    const carried = this.#carried;
    carried.length = Math.min(from - this.#start, MAX_LINE);
    const part = this.chunk.subarray(from, Math.min(this.at, from + MAX_LINE - carried.length));
    carried.reserve(part.length);
    carried.bytes.set(part, carried.length);
    carried.length += part.length;
  }
}
