/** A typed text, read and indexed as the command would. */
import { parseFasta } from '@pal/dna';
import { countWhile } from '@pal/helpers';
import type { LayoutName, Span, SymbolSequence } from '@pal/manacher-compact';
import {
  InputError,
  indexRecord,
  isSequenceMode,
  isTextMode,
  type Mode,
  type IndexedRecord,
} from '@pal/pipeline';
import { describeRun, palindromicRuns, type PalindromicRun } from '@pal/runs';
import { normalizeText } from '@pal/text';
import { MAX_TYPED } from '../base/link';
import { grouped } from '../base/words';

const [LETTER_T, LETTER_U] = [0x54, 0x55];
/** Symbols from here on are no letters, and can each be used once. */
export const UNIQUE = 256;

/** The same text in each layout. */
export type Model = Record<LayoutName, IndexedRecord>;

function contentOf(text: string, mode: Mode): string | Uint8Array {
  if (mode === 'bytes') return new TextEncoder().encode(text);
  if (isTextMode(mode)) return normalizeText(text);
  const records = parseFasta(text);
  if (records.length > 1) throw new InputError('This has several records: open it under Files.');
  return records[0]?.sequence ?? new Uint8Array(0);
}

export function modelOf(text: string, mode: Mode): Model {
  if (text.length > MAX_TYPED) {
    throw new InputError(
      `This has more than ${grouped(MAX_TYPED)} characters: open it under Files.`,
    );
  }
  const index = (layout: LayoutName): IndexedRecord =>
    indexRecord('text', mode, contentOf(text, mode), { layout });
  return { packed: index('packed'), paper: index('paper'), replay: index('replay') };
}

/** The bytes of an index, and of each of its parts. What range queries have built does not count. */
export function partsOf({ index }: IndexedRecord): { bytes: number; parts: [string, number][] } {
  const parts = Object.entries(index.sizes()).filter(([part]) => part !== 'ranges');
  return { bytes: parts.reduce((sum, [, bytes]) => sum + bytes, 0), parts };
}

/** How many places of a record come before a code unit of its text. */
function placesBefore(record: IndexedRecord, text: string, unit: number): number {
  const before = text.slice(0, unit);
  // The period keeps the line ends before it.
  const length = isTextMode(record.mode)
    ? [...normalizeText(`${before}.`)].length - 1
    : contentOf(before, record.mode).length;
  return Math.min(length, record.length);
}

/** The symbols under a selection in the text box, which counts in code units. */
export function selectedSymbols(record: IndexedRecord, text: string, units: Span): Span {
  const [start, end] = [units.start, units.end].map((unit) => placesBefore(record, text, unit));
  return record.toSymbols({ start, end });
}

/** The code units of the text box that hold a range of places. */
export function unitsOf(record: IndexedRecord, text: string, { start, end }: Span): Span {
  if (start === end) return { start: 0, end: 0 };
  const unitAt = (place: number): number =>
    countWhile(text.length, (unit) => placesBefore(record, text, unit + 1) <= place);
  // What follows a base is no part of it, but the marks that follow a letter are.
  return {
    start: unitAt(start),
    end: isSequenceMode(record.mode) ? unitAt(end - 1) + 1 : unitAt(end),
  };
}

/**
 * The symbols of the maximal palindrome at a center, by the rules of the mode, or undefined if it has
 * none. The index may hold more or less, since it compares plain symbols.
 */
export function palindromeAt(record: IndexedRecord, center: number): Span | undefined {
  if (!isSequenceMode(record.mode)) return record.index.palindromeAt(center);
  const [left, right] = [Math.floor(center / 2), Math.ceil(center / 2)];
  const around = (arm: number): Span => ({ start: left - arm, end: right + arm });
  const room = Math.min(left, record.length - right);
  const span = around(countWhile(room, (arm) => record.isPalindrome(around(arm + 1))));
  return record.isPalindrome(span) ? span : undefined;
}

/** The symbols of a record. In mode `mirror`, U is written as T if the two are the same base. */
export function symbolsOf(record: IndexedRecord): SymbolSequence {
  const symbols = record.symbols({ start: 0, end: record.index.length });
  if (record.mode !== 'mirror' || record.alphabet === 'protein') return symbols;
  return (symbols as Uint8Array).map((letter) => (letter === LETTER_U ? LETTER_T : letter));
}

/** The same, but in mode `mirror` each unknown symbol is unlike any other, so that it matches nothing. */
export function comparableSymbolsOf(record: IndexedRecord): SymbolSequence {
  if (record.mode !== 'mirror') return symbolsOf(record);
  return Uint32Array.from(symbolsOf(record) as Uint8Array, (letter, start) =>
    record.isPalindrome({ start, end: start + 1 }) ? letter : UNIQUE + start,
  );
}

/**
 * A run of the indexed symbols as a run of bases, if its two parts are reverse-complement
 * palindromes. Every second base is indexed complemented, so an odd period stands for twice that.
 */
function asBases({ start, end, period: indexed, q0: first }: PalindromicRun): PalindromicRun[] {
  const period = indexed % 2 ? 2 * indexed : indexed;
  const q0 = first % 2 ? first + indexed : first;
  const run = describeRun(start, end, period, q0);
  return q0 % 2 === 0 && run.repeats >= 2 ? [run] : [];
}

export function runsOf({ packed }: Model): PalindromicRun[] {
  const { index } = packed;
  if (packed.mode === 'dna') return palindromicRuns(index.symbols()).flatMap(asBases);
  return palindromicRuns(comparableSymbolsOf(packed));
}
