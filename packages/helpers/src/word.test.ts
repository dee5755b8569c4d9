import { seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import * as word from './word';

test('the word tricks agree with a loop over the bits', () => {
  const random = seeded(1);
  const words = [0, 1, 2 ** 31, 2 ** 32 - 1];
  for (let i = 0; i < 2000; i++)
    words.push((random(2 ** 32) & (i % 2 ? -1 : random(2 ** 32))) >>> 0);
  for (const value of words) {
    const ones = [...Array(32).keys()].filter((bit) => (value >>> bit) & 1);
    expect(word.popcount(value)).toBe(ones.length);
    expect(word.popcount2(value, -1)).toBe(ones.length + 32);
    expect(word.lowestOne(value)).toBe(ones[0] ?? -1);
    expect(word.highestOne(value)).toBe(ones.at(-1) ?? -1);
    expect(ones.map((_, k) => word.selectInWord(value, k))).toEqual(ones);
    expect(word.reverseBits(value)).toBe(ones.reduce((all, bit) => all | (1 << (31 - bit)), 0));
  }
});
