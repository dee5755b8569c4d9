/**
 * A short cut through the bulk of an annotation: rows as programs write them, with single tabs, plain
 * digits and no stray spaces. Whatever it leaves is read by `Row`, and so is everything where
 * WebAssembly is off.
 */
import { FIRST_ADDRESS, sharedKernel } from '@pal/helpers';
import type { Annotation } from './annotation';
import { KEYS } from './attributes';
import { STRANDS, type Segment } from './feature';
import type { FeatureList } from './feature-list';
import code from './plain-rows.as.ts?wasm';
import { textOf } from './text';
import type { FeatureType } from './types';

/** The most bytes that the kernel takes at a time, and the most lines that it reads. */
export const MAX_WINDOW = 1 << 18;
const MOST_ROWS = 1 << 8;
const VECTOR = 16;
const LF = 0x0a;

/** The words of the result for a line. Places are addresses. It is alike if it has the last one's record and type. */
const LINE = 0;
const IS_PLAIN = 1;
const IS_ALIKE = 2;
const RECORD_END = 3;
const TYPE_START = 4;
const TYPE_END = 5;
const START = 6;
const END = 7;
const STRAND = 8;
const ESCAPES = 9;
/** A bit for each key, which is followed by the start and the end of each value. */
const GIVEN = 10;
const RESULT = 32;

const KEY_TABLE = FIRST_ADDRESS;
const RESULTS = KEY_TABLE + VECTOR * VECTOR;
const INPUT = RESULTS + 4 * RESULT * (MOST_ROWS + 1);

const kernel = /* @__PURE__ */ sharedKernel<{
  readRows(
    at: number,
    end: number,
    results: number,
    most: number,
    isGff: boolean,
    keys: number,
  ): number;
}>(code, INPUT + MAX_WINDOW + 3 * VECTOR);

/** What the kernel needs to know of a format, and what reads the lines that it leaves. */
export interface RowFormat {
  isGff: boolean;
  /** That of rows which give none. */
  type: string;
  unescape?: (record: string) => string;
}

/** Takes the lines one by one. Both kinds of line count. */
export interface LineReader {
  line: number;
  /** Reads the line at a place, and tells whether more rows may follow. */
  readOther(bytes: Uint8Array, at: number): boolean;
}

function addRows(
  annotation: Annotation,
  format: RowFormat,
  reader: LineReader,
  { bytes, words }: { bytes: Uint8Array; words: Int32Array },
  count: number,
): boolean {
  const { attributes, types } = annotation;
  const segment: Segment = { start: 0, end: 0, strand: '.' };
  const segments = [segment];
  let list: FeatureList | undefined;
  let type: FeatureType | undefined;
  for (let at = RESULTS / 4, last = at + count * RESULT; at < last; at += RESULT) {
    if (words[at + IS_PLAIN] === 0) {
      if (reader.readOther(bytes, words[at + LINE])) continue;
      return false;
    }
    if (words[at + IS_ALIKE] === 0 || list === undefined || type === undefined) {
      list = annotation.listOf(
        textOf(bytes, words[at + LINE], words[at + RECORD_END]),
        format.unescape,
      );
      type = types.named(
        textOf(bytes, words[at + TYPE_START], words[at + TYPE_END]) || format.type,
      );
    }
    segment.start = words[at + START];
    segment.end = words[at + END];
    segment.strand = STRANDS[words[at + STRAND]];
    attributes.borrow(bytes, words, at + GIVEN, words[at + ESCAPES]);
    list.add(type, attributes, segments);
    reader.line++;
  }
  return true;
}

/** Reads whole lines, and tells whether more rows may follow. It gives nothing if it cannot take them. */
export function readPlainRows(
  annotation: Annotation,
  format: RowFormat,
  reader: LineReader,
  lines: Uint8Array,
): boolean | undefined {
  const wasm = kernel();
  if (wasm === undefined || lines.length > MAX_WINDOW) return undefined;
  const { bytes, words } = wasm;
  const end = INPUT + lines.length;
  for (const [i, key] of KEYS.entries())
    bytes.set(new TextEncoder().encode(key.padEnd(VECTOR, '\0')), KEY_TABLE + i * VECTOR);
  bytes.set(lines, INPUT);
  bytes[end] = LF;
  for (let at = INPUT; at < end;) {
    const count = wasm.readRows(at, end, RESULTS, MOST_ROWS, format.isGff, KEY_TABLE);
    if (!addRows(annotation, format, reader, wasm, count)) return false;
    at = words[RESULTS / 4 + count * RESULT + LINE];
  }
  return true;
}
