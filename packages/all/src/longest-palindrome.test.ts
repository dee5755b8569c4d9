import { allWords, longestSlow, sized } from '@pal/testkit';
import { expect, test } from 'vitest';
import { longestPalindrome } from './index';

/** Pieces of text, each with the symbol that it counts as, if any. */
const PIECES = [
  [{}, { a: 'a', '😀': '😀', '😁': '😁', '\ud83d': 'lone' }],
  [{ graphemes: true }, { a: 'a', '👍🏽': '👍🏽', '👍': '👍', 'e\u0301': 'é' }],
  [{ letters: true }, { E: 'e', 'e\u0301': 'e', '𐐀': '𐐨', '😀 ': undefined }],
];

test.each(PIECES)(
  'with %o, gives the leftmost longest of every short string',
  (options, symbols) => {
    for (const word of allWords(4, sized(4, 5))) {
      const pieces = word.map((i) => Object.keys(symbols)[i]);
      const kept = [...pieces.keys()].filter((i) => symbols[pieces[i]]);
      const best = longestSlow(
        kept.map((i) => symbols[pieces[i]]),
        0,
        kept.length,
      );
      const offsetOf = (piece) => (kept.length ? pieces.slice(0, piece).join('').length : 0);
      const [start, end] = [offsetOf(kept[best.start]), offsetOf(kept[best.end - 1] + 1)];
      const string = pieces.join('');
      expect(longestPalindrome(string, options)).toEqual({
        text: string.slice(start, end),
        start,
        end,
      });
    }
  },
);

test('refuses what is no string, and both options at once', () => {
  expect(() => longestPalindrome([1, 2, 1])).toThrow(TypeError);
  expect(() => longestPalindrome('a', { letters: true, graphemes: true })).toThrow(RangeError);
});
