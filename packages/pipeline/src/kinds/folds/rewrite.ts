/** `--reads`: writes the reads again, with the folded ones cut or left out. */
import type { Span } from '@pal/driver';
import { concatenate } from '@pal/helpers';
import { InputError } from '../../base/input-error';
import type { Original } from '../../read/records';
import { lacksLineEnd, writePieces } from './pieces';
import type { FoldsSpec, Read } from './plan';

const LINE_END = /* @__PURE__ */ Uint8Array.of(0x0a);
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** The stretches between the folds of a read. */
function spansOf({ folds, length }: Read): Span[] {
  const ends = [...folds.map(({ position }) => position), length];
  return ends.map((end, i) => ({ start: ends[i - 1] ?? 0, end }));
}

/** The first of the longest. */
function longestOf(spans: Span[]): Span {
  return spans.reduce((best, span) =>
    span.end - span.start > best.end - best.start ? span : best,
  );
}

function withoutMark(bytes: Uint8Array): Uint8Array {
  const hasMark = BYTE_ORDER_MARK.every((byte, at) => bytes[at] === byte);
  return hasMark ? bytes.subarray(BYTE_ORDER_MARK.length) : bytes;
}

/** Joins the reads of any number of inputs into one file. */
export class ReadWriter {
  readonly #action: FoldsSpec['reads'];
  #format: Original['format'] | undefined;
  /** What was written last. */
  #last: Uint8Array | undefined;

  constructor(action: FoldsSpec['reads']) {
    this.#action = action;
  }

  write(reads: Read[]): Uint8Array {
    const parts: Uint8Array[] = [];
    for (const read of reads) {
      const own = this.#partsOf(read);
      if (own.length === 0) continue;
      // The end of one input and the start of the next may meet here.
      if (this.#last && lacksLineEnd(this.#last)) parts.push(LINE_END);
      if (this.#last) own[0] = withoutMark(own[0]);
      for (const part of own) parts.push((this.#last = part));
    }
    return concatenate(parts);
  }

  #partsOf(read: Read): Uint8Array[] {
    const original = this.#originalOf(read);
    if (read.folds.length === 0) {
      // Bases with no header would run on from the read before them.
      const needsHeader = !original.hasHeader && this.#last !== undefined;
      return needsHeader
        ? [new TextEncoder().encode(`>${read.name}\n`), original.bytes]
        : [original.bytes];
    }
    if (this.#action === 'drop') return [];
    const spans = this.#action === 'split' ? spansOf(read) : [longestOf(spansOf(read))];
    return [...writePieces(original, read.name, spans)];
  }

  #originalOf({ original, file = 'the input' }: Read): Original {
    if (original === undefined)
      throw new InputError(`--reads writes FASTQ or FASTA, and ${file} is neither`);
    if ((this.#format ??= original.format) === original.format) return original;
    const [own, first] = [original.format, this.#format].map((format) => format.toUpperCase());
    throw new InputError(
      `--reads writes one format, but ${file} is ${own} and the reads before it are ${first}: give them apart`,
    );
  }
}
