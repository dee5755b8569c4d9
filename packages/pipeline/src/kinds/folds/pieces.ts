/** Writes parts of a read as records of their own, in the manner of its file. */
import { FastaParser, FastqParser, type FastaRecord, type FastqRecord } from '@pal/dna';
import type { Span } from '@pal/driver';
import type { Original } from '../../read/records';

const [LF, CR, SPACE] = [0x0a, 0x0d, 0x20];
const CASE_BIT = 0x20;
const [UPPER_A, UPPER_Z] = [0x41, 0x5a];

/** A read as it was written. */
interface Written {
  /** The header after its mark. It is kept as bytes, since its encoding is not known. */
  header: Uint8Array;
  letters: Uint8Array;
  quality: Uint8Array | undefined;
  lineEnd: Uint8Array;
  /** The letters of a line, or `Infinity` if it was not wrapped. */
  width: number;
}

function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR;
}

function inOwnCase({ sequence, mask = new Uint32Array(0) }: FastaRecord | FastqRecord): Uint8Array {
  for (let i = 0; i < mask.length; i += 2) {
    for (let at = mask[i]; at < mask[i + 1]; at++)
      if (sequence[at] >= UPPER_A && sequence[at] <= UPPER_Z) sequence[at] |= CASE_BIT;
  }
  return sequence;
}

function lineEndOf(bytes: Uint8Array): Uint8Array {
  const at = bytes.findIndex(isLineEnd);
  return ascii(bytes[at] !== CR ? '\n' : bytes[at + 1] === LF ? '\r\n' : '\r');
}

/** The letters on the first line that has nothing else, unless that holds them all. */
function widthOf(bytes: Uint8Array, letters: number): number {
  const [line] = /^[a-z]+(?= *$)/im.exec(new TextDecoder().decode(bytes)) ?? [''];
  return line.length > 0 && line.length < letters ? line.length : Infinity;
}

function parseWritten({ format, bytes }: Original): Written {
  // A parser decodes the "+" line of FASTQ too.
  const lines: Uint8Array[] = [];
  const options = { mask: true, decodeHeader: (line: Uint8Array) => (lines.push(line), '') };
  const parser = format === 'fasta' ? new FastaParser(options) : new FastqParser(options);
  const [record] = [...parser.push(bytes), ...parser.finish()];
  const letters = inOwnCase(record);
  return {
    header: lines[0] ?? ascii(''),
    letters,
    quality: 'quality' in record ? record.quality : undefined,
    lineEnd: lineEndOf(bytes),
    // Many programs refuse wrapped FASTQ.
    width: format === 'fasta' ? widthOf(bytes, letters.length) : Infinity,
  };
}

/** The first word of a header, or else the name that was made up for it, and the rest. */
function splitHeader(header: Uint8Array, madeUp: string): [name: Uint8Array, rest: Uint8Array] {
  const start = header.findIndex((byte) => byte > SPACE);
  if (start < 0) return [ascii(madeUp), ascii('')];
  const space = header.findIndex((byte, at) => at > start && byte <= SPACE);
  const end = space < 0 ? header.length : space;
  return [header.subarray(start, end), header.subarray(end)];
}

/** Yields the bytes of a record for each span. Its name ends in that span, as samtools writes one. */
export function* writePieces(
  original: Original,
  name: string,
  spans: Span[],
): Generator<Uint8Array> {
  const { header, letters, quality, lineEnd, width } = parseWritten(original);
  const [word, rest] = splitHeader(header, name);
  for (const { start, end } of spans) {
    yield* [ascii(quality ? '@' : '>'), word, ascii(`:${start + 1}-${end}`), rest, lineEnd];
    for (let at = start; at < end; at += width)
      yield* [letters.subarray(at, Math.min(at + width, end)), lineEnd];
    if (quality) yield* [ascii('+'), lineEnd, quality.subarray(start, end), lineEnd];
  }
}

/** Whether some bytes lack the end of their last line. */
export function lacksLineEnd(bytes: Uint8Array): boolean {
  return !isLineEnd(bytes.findLast((byte) => byte !== SPACE) ?? LF);
}
