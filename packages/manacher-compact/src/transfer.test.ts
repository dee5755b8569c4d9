import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from './index';

const move = (index) => CompactManacher.fromData(kit.transferAll(index.toData()));

const TEXTS = ['', 'abba', kit.randomWord(9000, 4), kit.grownWord(kit.seeded(1), 9000, 26)];

const RADII = TEXTS.map((text) => kit.radiiSlow(text));

describe.each(['packed', 'paper', 'replay'])('%s', (layout) => {
  test('every query throws once the buffers have been transferred', () => {
    for (const text of TEXTS) {
      const index = CompactManacher.from(text, { layout });
      index.longest();
      move(index);
      for (let center = 0; center <= 2 * text.length; center += 37) {
        for (const query of ['radius', 'lengthAt', 'palindromeAt', 'explain']) {
          expect(() => index[query](center)).toThrow(/lost its buffers/);
        }
      }
      for (const query of [
        ...['count', 'toArray', 'toData', 'symbols', 'inspect'],
        ...['longest', 'longestPrefix', 'longestSuffix'],
      ]) {
        expect(() => index[query](), query).toThrow(/lost its buffers/);
      }
      expect(() => index.isPalindrome(0, 0)).toThrow(TypeError);
      expect(() => index.radii([0])).toThrow(TypeError);
      expect(() => index.top(1)).toThrow(TypeError);
      expect(() => [...index.palindromes({ order: 'start' })]).toThrow(TypeError);
    }
  });

  test('so does a search that was under way', () => {
    const index = CompactManacher.from('abbaxnoon', { layout });
    const spans = index.palindromes();
    spans.next();
    move(index);
    expect(() => spans.next()).toThrow(/lost its buffers/);
  });

  test('the receiver, and other indexes of the same text, are whole', () => {
    for (const [i, text] of TEXTS.entries()) {
      const earlier = CompactManacher.from(text, { layout });
      const moved = move(CompactManacher.from(text, { layout }));
      for (const index of [moved, move(earlier), CompactManacher.from(text, { layout })]) {
        expect(kit.firstDifference(index.toArray(), RADII[i])).toBe(-1);
      }
    }
  });
});
