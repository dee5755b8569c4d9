/** Inputs that may hold one record on each line. */
import { concatenate } from '@pal/helpers';
import type { Note } from './notes';
import { checkSize, MAX_TEXT, type Chunks } from './raw-input';
import type { Source, SourceRecord } from './records';

const [LF, CR, HEADER, SEMICOLON, HASH, LOWER_A, LOWER_Z] = [...'\n\r>;#az'].map((sign) =>
  sign.charCodeAt(0),
);
const CASE_BIT = 0x20;
/** Programs wrap a sequence at this width or more, and nearly always at a multiple of ten. */
const MIN_WRAP = 50;

export interface Line {
  /** Counted from 1. */
  number: number;
  /** They are valid until the next line is asked for. */
  bytes: Uint8Array;
}

/** Cuts chunks into lines of any ending, and leaves out the empty ones. */
export class LineSplitter {
  #number = 1;
  #pieces: Uint8Array[] = [];
  #size = 0;
  #last = LF;

  *push(chunk: Uint8Array): Generator<Line> {
    let start = 0;
    for (let end; (end = lineEndFrom(chunk, start)) < chunk.length; start = end + 1) {
      if (chunk[end] === LF && (end > 0 ? chunk[end - 1] : this.#last) === CR) continue;
      yield* this.finish(chunk.subarray(start, end));
    }
    checkSize((this.#size += chunk.length - start), MAX_TEXT, 'a line');
    if (start < chunk.length) this.#pieces.push(new Uint8Array(chunk.subarray(start)));
    this.#last = chunk.at(-1) ?? this.#last;
  }

  /** Ends a line with these bytes. */
  *finish(rest: Uint8Array = new Uint8Array(0)): Generator<Line> {
    const bytes = this.#size > 0 ? concatenate([...this.#pieces.splice(0), rest]) : rest;
    const number = this.#number++;
    this.#size = 0;
    if (bytes.length > 0) yield { number, bytes };
  }
}

function lineEndFrom(chunk: Uint8Array, start: number): number {
  let at = start;
  while (at < chunk.length && chunk[at] !== LF && chunk[at] !== CR) at++;
  return at;
}

/** Each line of any input as a record of bytes. */
export async function* byteLineBatches(chunks: Chunks): Source['batches'] {
  const splitter = new LineSplitter();
  function* records(lines: Iterable<Line>): Generator<SourceRecord> {
    for (const { number, bytes } of lines)
      yield { name: String(number), content: new Uint8Array(bytes) };
  }
  for await (const chunk of chunks) yield records(splitter.push(chunk));
  yield records(splitter.finish());
}

/** Each line of a text as a record. */
export function* textLines(text: string): Generator<SourceRecord> {
  for (let [start, number] = [0, 1]; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield { name: String(number), content: text.slice(start, end) };
    start = end + 1;
  }
}

/** Measures the lines before a file's first header by their letters. */
class LineWidths {
  /** The lines that have letters, and the letters of the first of them and of the last. */
  count = 0;
  first = 0;
  last = 0;
  /** Whether one is longer than the first, or a shorter one is not the last. */
  areUneven = false;
  hasHeader = false;
  #letters = 0;
  #isComment = false;

  add(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length && !this.hasHeader; at++) {
      const [byte, lower] = [chunk[at], chunk[at] | CASE_BIT];
      if (lower >= LOWER_A && lower <= LOWER_Z) this.#letters++;
      else if (byte === LF || byte === CR) this.endLine();
      else if (this.#letters > 0 || this.#isComment) continue;
      else if (byte === HEADER) this.hasHeader = true;
      else this.#isComment = byte === SEMICOLON || byte === HASH;
    }
  }

  endLine(): void {
    const width = this.#isComment ? 0 : this.#letters;
    [this.#letters, this.#isComment] = [0, false];
    if (width === 0) return;
    this.first ||= width;
    this.areUneven ||= width > this.first || (this.count > 0 && this.last < this.first);
    this.last = width;
    this.count++;
  }
}

function remarkOn({ count, first, last, areUneven }: LineWidths): string | undefined {
  const isWrapped = first >= MIN_WRAP && (first % 10 === 0 || count > 2);
  if (count < 2 || (isWrapped && !areUneven)) return undefined;
  const advice = 'were joined into one sequence: --each-line makes each a record';
  if (areUneven || last < first) return `warning: lines of uneven length ${advice}`;
  return `${count} lines ${advice}`;
}

/** Passes on sequence that has no header, and says so if its lines do not look like one wrapped sequence. */
export async function* watchLines(chunks: Chunks, note: Note): Chunks {
  const widths = new LineWidths();
  for await (const chunk of chunks) {
    if (!widths.areUneven) widths.add(chunk);
    yield chunk;
  }
  widths.endLine();
  const remark = remarkOn(widths);
  if (remark) note(remark);
}
