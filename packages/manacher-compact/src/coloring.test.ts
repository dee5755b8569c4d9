import { manacher } from '@pal/runs';
import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { CompactManacher } from './index';

test('packed holds a short text of any symbols, whatever was built before', () => {
  const random = kit.seeded(15);
  for (const length of [1, 31, 32, 33, 40, 127, 128, 129, 1023, 1024, 1025]) {
    for (let letters = 1; letters <= 10; letters++) {
      // Many of them share their lowest byte.
      const alphabet = Array.from({ length: letters }, (_, i) => i * 2 ** 28 + random(3));
      const word = Array.from({ length }, () => alphabet[random(letters)]);
      const index = CompactManacher.from(word);
      expect(kit.firstDifference(index.toArray(), kit.radiiSlow(word))).toBe(-1);
      expect(index.holdsText).toBe(new Set(word).size <= 8);
      if (index.holdsText) expect([...index.symbols()]).toEqual(word);
    }
  }
});

test('packed finds a lone long palindrome wherever two chunks of a recolored text meet', () => {
  const chunk = 4032;
  for (let center = 2 * (chunk - 40); center < 2 * (chunk + 8); center++) {
    const word = kit.randomWord(chunk + 100, 26);
    const start = (center >> 1) - 33;
    for (let i = start; 2 * i < center; i++) word[center - 1 - i] = word[i];
    word[start - 1] = 26;
    expect(CompactManacher.from(word).radius(center), `${center}`).toBe(33);
  }
});

test('packed is exact on many letters with doubles, triples and indents, as in prose', () => {
  const random = kit.seeded(17);
  for (let round = 0; round < 60; round++) {
    const word = [];
    while (word.length < 9000) {
      const length = random(5) ? 1 : 1 + random([3, 70][+(random(8) === 0)]);
      word.push(...Array(length).fill(random(9 + round)));
    }
    expect(kit.firstDifference(CompactManacher.from(word).toArray(), manacher(word))).toBe(-1);
  }
});
