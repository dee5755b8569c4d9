import { manacher } from '@pal/runs';
import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from './index';

/** The first center at which an index differs from `radii`, by query or by decoding, or -1. */
function firstFault(index, radii) {
  for (let center = 0; center < radii.length; center++) {
    if (index.radius(center) !== radii[center]) return center;
  }
  return kit.firstDifference(index.toArray(), radii);
}

describe.each(['packed', 'paper', 'replay'])('%s', (layout) => {
  test.each([
    ['every short binary word', () => kit.allWords(2, kit.sized(12, 16))],
    ['every short ternary word', () => kit.allWords(3, kit.sized(7, 10))],
    ['short grown words', () => kit.grownWords(1, kit.sized(500, 1500), 700)],
    ['long grown words', () => kit.grownWords(2, kit.sized(16, 48), 12_000)],
  ])('equals brute force on %s', (_, words) => {
    for (const word of words()) {
      const fault = firstFault(CompactManacher.from(word, { layout }), kit.radiiSlow(word));
      if (fault >= 0) expect.fail(`center ${fault} of ${word}`);
    }
  });

  test.each(kit.paperExamples())('equals the example $text', ({ text, radii }) => {
    expect(firstFault(CompactManacher.from(text, { layout }), radii)).toBe(-1);
  });

  test('equals plain Manacher where radii pass 4,096', () => {
    const generated = Object.values(kit.WORDS).map((make) => make(kit.sized(33_001, 70_001)));
    // Nine more symbols force a recolored witness.
    const recolored = generated.map((word) => [...word, 9, 10, 11, 12, 13, 14, 15, 16, 17]);
    const grown = kit.grownWords(3, kit.sized(8, 24), 120_000);
    for (const word of [...generated, ...recolored, ...grown]) {
      expect(firstFault(CompactManacher.from(word, { layout }), manacher(word))).toBe(-1);
    }
  });

  test('is right for radii around 8, 32 and 64, across the edges of words and blocks', () => {
    const random = kit.seeded(4);
    for (const letters of [4, 1000]) {
      for (const radius of [7, 8, 9, 31, 32, 33, 63, 64, 65]) {
        for (let center = 2044; center < 2052; center++) {
          const word = Array.from({ length: 1100 }, () => random(letters));
          word[1000] = letters; // One rare symbol, for a sparse plane.
          for (let i = (center >> 1) - radius; 2 * i < center; i++) word[center - 1 - i] = word[i];
          expect(firstFault(CompactManacher.from(word, { layout }), kit.radiiSlow(word))).toBe(-1);
        }
      }
    }
  });

  test('gives the same index for every kind of input', () => {
    const word = kit.grownWord(kit.seeded(5), 9000, 20);
    const expected = CompactManacher.from(word, { layout }).toData();
    const alphabet = [...'abcdefghijklmnop😀🎉é', '\ud800'];
    for (const text of [
      Uint8Array.from(word),
      Buffer.from(word),
      Uint16Array.from(word, (symbol) => symbol * 3000),
      Uint32Array.from(word, (symbol) => ~symbol),
      String.fromCharCode(...word),
      word.map((symbol) => alphabet[symbol]).join(''),
    ]) {
      expect(CompactManacher.from(text, { layout }).toData()).toEqual(expected);
    }
  });

  test('tells apart late symbols that share their low byte with early ones', () => {
    const random = kit.seeded(3);
    for (const late of [66, 233, 0x141, 0x10041]) {
      const word = Array.from({ length: 9000 }, () => 65 + 2 * random(2));
      word[5000 + random(4000)] = late;
      for (const text of [word, Uint32Array.from(word), String.fromCodePoint(...word)]) {
        expect(firstFault(CompactManacher.from(text, { layout }), manacher(word))).toBe(-1);
      }
    }
  });

  test('keeps no hold on its input, and survives a structured clone of its data', () => {
    for (const word of kit.grownWords(6, 16, 20_000)) {
      const radii = manacher(word);
      const index = CompactManacher.from(word, { layout });
      word.fill(0);
      expect(firstFault(CompactManacher.fromData(structuredClone(index.toData())), radii)).toBe(-1);
    }
  });

  test('reports progress that rises to 1, also when a late symbol forces recoloring', () => {
    const word = kit.randomWord(2_300_000, 8);
    word[word.length - 1] = 8;
    const seen = [];
    CompactManacher.from(word, { layout, onProgress: (fraction) => seen.push(fraction) });
    expect(seen.length).toBeGreaterThan(4);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
  });

  test('errors name the value and the range', () => {
    const index = CompactManacher.from('abba', { layout });
    expect(() => index.radius(9)).toThrow(
      new RangeError('center must be an integer from 0 to 8, got 9'),
    );
    for (const bad of [-1, 0.5, NaN, '2', null]) {
      for (const query of ['radius', 'lengthAt', 'palindromeAt', 'explain', 'longest', 'top']) {
        expect(() => index[query](bad)).toThrow(RangeError);
      }
      expect(() => index.radii([0, bad])).toThrow(RangeError);
      expect(() => index.palindromes({ minLength: bad })).toThrow(RangeError);
    }
    expect(() => index.isPalindrome(3, 2)).toThrow(/end must be an integer from 3 to 4, got 2/);
    expect(() => index.radii([1, 2], new Uint32Array(1))).toThrow(/out.length/);
    expect(() => CompactManacher.from([0.5], { layout })).toThrow(/symbol 0/);
    expect(() => CompactManacher.from(new Float32Array(2), { layout })).toThrow(TypeError);
    expect(() => CompactManacher.from(new Uint8Array(2 ** 30), { layout })).toThrow(/at most/);
  });
});

test('refuses an unknown layout', () => {
  expect(() => CompactManacher.from('a', { layout: 'tiny' })).toThrow(
    /"packed" or "paper" or "replay", got "tiny"/,
  );
  expect(() => CompactManacher.from('a', 'paper')).toThrow(TypeError);
});
