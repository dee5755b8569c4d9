/** A typed text, read and indexed as the command would. */
import { parseFasta } from '@pal/dna';
import type { LayoutName, Span } from '@pal/manacher-compact';
import { InputError, indexRecord, isTextMode, type Mode, type IndexedRecord } from '@pal/pipeline';
import { describeRun, palindromicRuns, type PalindromicRun } from '@pal/runs';
import { normalizeText } from '@pal/text';
import { grouped } from '../base/words';

/** The most characters that are indexed at each key press. */
const MAX_TYPED = 100_000;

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

/** The symbols under a selection in the text box, which counts in code units. */
export function selectedSymbols(record: IndexedRecord, text: string, { start, end }: Span): Span {
  const isText = isTextMode(record.mode);
  const placesBefore = (unit: number): number => {
    const before = text.slice(0, unit);
    const { length } = isText ? [...before.normalize('NFC')] : contentOf(before, record.mode);
    return Math.min(length, record.length);
  };
  return record.toSymbols({ start: placesBefore(start), end: placesBefore(end) });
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
  return palindromicRuns(packed.symbols({ start: 0, end: index.length }));
}
