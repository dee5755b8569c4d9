/** Numbers and symbols as the page writes them. */
import type { Span } from '@pal/manacher-compact';
import { escapeControls, escapeField, type IndexedRecord } from '@pal/pipeline';

const VISIBLE: Record<string, string> = { ' ': '␣', '\n': '↵', '\t': '⇥' };

export function grouped(count: number): string {
  return count.toLocaleString('en');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** One symbol, made visible when it stands alone. */
export function glyphAt(record: IndexedRecord, symbol: number): string {
  const { start, end } = record.toPlaces({ start: symbol, end: symbol + 1 });
  const character = record.slice(start, end);
  const code = character.codePointAt(0) ?? 0;
  if (character in VISIBLE) return VISIBLE[character];
  const isHidden = /^[\p{C}\p{Z}\p{Variation_Selector}]+$/u.test(character);
  if (isHidden || (record.mode === 'bytes' && code > 0x7f)) {
    return code.toString(16).toUpperCase().padStart(2, '0');
  }
  return /^\p{M}/u.test(character) ? `◌${character}` : character;
}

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
