import { isDeepStrictEqual } from 'node:util';
import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { CompactManacher } from './index';

/** Lends one buffer for every read, and counts the bytes that were asked for. */
function partsOf(text) {
  const buffer = Buffer.alloc(text.length);
  return {
    size: text.length,
    asked: 0,
    read(offset, length) {
      expect(offset >= 0 && length > 0 && offset + length <= text.length).toBe(true);
      this.asked += length;
      buffer.set(text.subarray(offset, offset + length));
      return buffer.subarray(0, length);
    },
  };
}

function withPalindrome(length, start, end) {
  const text = kit.randomWord(length, 26);
  for (let i = start; 2 * i < start + end; i++) text[start + end - 1 - i] = text[i];
  return text;
}

/** Nine more letters keep a text from being its own witness, so that the build compares its bytes. */
function widened(text) {
  text.set([11, 12, 13, 14, 15, 16, 17, 18, 19]);
  return text;
}

function expectSame(text, layout) {
  const parts = partsOf(text);
  const [paged, whole] = [
    CompactManacher.fromParts(parts, { layout }),
    CompactManacher.from(text, { layout }),
  ];
  expect(isDeepStrictEqual(paged.toData(), whole.toData())).toBe(true);
  expect(parts.asked).toBeLessThanOrEqual(6 * text.length);
}

test.each(['packed', 'paper', 'replay'])('%s is the same around the edge of a page', (layout) => {
  for (const length of [0, 1, 47, 65_535, 65_536, 65_537])
    expectSame(withPalindrome(length, length >> 2, length), layout);
  expectSame(kit.randomWord(140_000, 4), layout);
});

test.each([
  ['a palindrome', () => withPalindrome(1_400_000, 0, 1_399_001)],
  ['one letter', () => widened(new Uint8Array(1_400_000))],
  ['Fibonacci', () => widened(kit.WORDS.Fibonacci(1_400_000))],
])('%s that is longer than the cache is read only a few times', (_, make) => {
  for (const layout of ['packed', 'replay']) expectSame(make(), layout);
});

test('a wrong source or a short read is an error that says where', () => {
  const text = kit.randomWord(100_000, 26);
  const read = (offset, length) => text.subarray(offset, offset + length);
  const build = (parts) => () => CompactManacher.fromParts(parts);
  expect(build({ size: 100_001, read })).toThrow('34465 bytes at offset 65536, got 34464');
  expect(build({ size: 5, read: async () => text })).toThrow('got Promise at offset 0');
  expect(build({ size: 2 ** 30, read })).toThrow(/size must be .* got 1073741824/);
  expect(build({ read })).toThrow(/size must be .* got undefined/);
  expect(build(text)).toThrow('parts must have size and read, got Uint8Array');
});
