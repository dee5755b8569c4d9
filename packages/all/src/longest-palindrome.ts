import { CompactManacher } from '@pal/manacher-compact';
import { SymbolText, type SymbolTextOptions } from '@pal/text';

/** A part of a string. Its offsets are in UTF-16 units, so `string.slice(start, end)` is `text`. */
export interface Substring {
  text: string;
  start: number;
  end: number;
}

/**
 * The longest palindrome in a string, the leftmost on ties, or an empty text if there is none. It
 * compares code points. With `letters` it compares only letters and digits, without case or accents,
 * and with `graphemes` what a reader sees as one character.
 *
 * @example
 * longestPalindrome('😀 bananas'); // { text: 'anana', start: 4, end: 9 }
 * longestPalindrome('Yes, a Toyota!', { letters: true }).text; // 'a Toyota'
 */
export function longestPalindrome(string: string, options: SymbolTextOptions = {}): Substring {
  const source = SymbolText.from(string, options);
  const symbols = CompactManacher.from(source.symbols).longest();
  if (symbols.start === symbols.end) return { text: '', start: 0, end: 0 };
  const position = source.positionOf(symbols.start);
  const text = source.slice(position, source.endOf(symbols.end - 1));
  const start = source.slice(0, position).length;
  return { text, start, end: start + text.length };
}
