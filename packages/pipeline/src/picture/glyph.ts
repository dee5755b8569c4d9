import type { RecordView } from '../index/indexed-record';

const VISIBLE: Record<string, string> = { ' ': '␣', '\n': '↵', '\t': '⇥' };

/** One symbol, made visible when it stands alone. */
export function glyphAt(record: RecordView, symbol: number): string {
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
