import { allWords, fewestPalindromesSlow, grownWords, isPalindromeSlow, WORDS } from '@pal/testkit';
import { expect, test } from 'vitest';
import { factorize } from './index';

function isFewest(word) {
  const spans = factorize(word);
  const tiles = spans.every(
    ({ start, end }, i) => start === (spans[i - 1]?.end ?? 0) && isPalindromeSlow(word, start, end),
  );
  const covered = spans.at(-1)?.end ?? 0;
  return tiles && covered === word.length && spans.length === fewestPalindromesSlow(word);
}

/** Palindromes of about the length at which `factorize` changes its method. */
const BLOCKS = [[0, ...Array(9).fill(1), 0], Array(7).fill(1), [0]];
const inBlocks = (word) => word.flatMap((letter) => BLOCKS[letter]);
/** A start that takes the number of pieces to where its low byte wraps around. */
const afterPieces = (word, i) => [
  ...Array.from({ length: 240 + (i % 16) }, (_, j) => 9 + j),
  ...word,
];
const inOneByte = (word) =>
  Array.from(word, (letter) => (letter === 0 ? 0 : 128 * 256 ** (letter % 4)));

test.each([
  ['every word of up to 14 symbols over 2 letters', () => allWords(2, 14)],
  ['every word of up to 9 symbols over 3 letters', () => allWords(3, 9)],
  ['words rich in long palindromes', () => grownWords(3, 300, 400)],
  ['every word of up to 7 blocks', () => Array.from(allWords(3, 7), inBlocks)],
  ['words of about 256 pieces', () => Array.from(grownWords(4, 100, 200), afterPieces)],
  ['words whose symbols differ in one byte', () => Array.from(grownWords(5, 100, 100), inOneByte)],
  ['periodic and random words', () => Object.values(WORDS).map((word) => word(1100))],
])('cuts %s into the fewest palindromes', (_, words) => {
  expect([...words()].find((word) => !isFewest(word))).toBeUndefined();
});

test('counts a string in code points', () => {
  expect(factorize('😀a😀b')).toEqual([
    { start: 0, end: 3 },
    { start: 3, end: 4 },
  ]);
});

test('refuses what is no text', () => {
  expect(() => factorize(null)).toThrow(TypeError);
  expect(() => factorize([1, -1])).toThrow(/symbol 1/);
});
