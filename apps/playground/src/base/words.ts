/** Numbers and symbols as the page writes them. */
import type { Span } from '@pal/manacher-compact';
import { escapeControls, escapeField, rangeOf, type IndexedRecord } from '@pal/pipeline';
import { glyphAt } from '@pal/pipeline/picture';

export { counted, grouped } from '@pal/drawing';
export { glyphAt };

/** A range as it reads, with its middle left out if it has more than `most` places. */
export function excerpt(record: IndexedRecord, { start, end }: Span, most: number): string {
  const half = most >> 1;
  const text =
    end - start <= most
      ? record.slice(start, end)
      : `${record.slice(start, start + half)}…${record.slice(end - half, end)}`;
  return record.mode === 'bytes'
    ? escapeField(text, true).replace('\\u2026', '…')
    : escapeControls(text);
}

/** Some symbols, each made visible, with the middle left out if they are more than `most`. */
export function spelled(record: IndexedRecord, { start, end }: Span, most: number): string {
  const glyphs = (from: number, length: number): string =>
    Array.from({ length }, (_, i) => glyphAt(record, from + i)).join('');
  const half = most >> 1;
  if (end - start <= most) return glyphs(start, end - start);
  return `${glyphs(start, half)}…${glyphs(end - half, half)}`;
}

/** Where some symbols are. In a mode that skips or joins characters, that has two answers. */
export function located(record: IndexedRecord, symbols: Span): string {
  const [inText, inSymbols] = [record.toPlaces(symbols), symbols].map(rangeOf);
  return inText === inSymbols ? inText : `characters ${inText}, which are symbols ${inSymbols}`;
}
