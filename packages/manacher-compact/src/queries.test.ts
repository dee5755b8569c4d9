import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from './index';

const size = ({ start, end }) => end - start;
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

function firstRangeFault(word, index, start, end) {
  const inside = kit.palindromesSlow(word.slice(start, end));
  const prefix = size(inside.findLast((span) => span.start === 0));
  const suffix = size(inside.find((span) => span.end === end - start));
  if (!same(index.longest(start, end), kit.longestSlow(word, start, end))) return 'longest';
  if (!same(index.longestPrefix(start, end), { start, end: start + prefix })) return 'prefix';
  if (!same(index.longestSuffix(start, end), { start: end - suffix, end })) return 'suffix';
  const count = inside.reduce((sum, span) => sum + Math.ceil(size(span) / 2), 0);
  if (index.count(start, end) !== BigInt(count)) return 'count';
  if (index.isPalindrome(start, end) !== kit.isPalindromeSlow(word, start, end)) return 'check';
  return undefined;
}

describe.each(['packed', 'paper', 'replay'])('%s', (layout) => {
  test('every range of every short binary word', () => {
    for (const word of kit.allWords(2, kit.sized(7, 8))) {
      const index = CompactManacher.from(word, { layout });
      let count = 0n;
      for (let start = 0; start <= word.length; start++) {
        for (let end = start; end <= word.length; end++) {
          const fault = firstRangeFault(word, index, start, end);
          if (fault) expect.fail(`${fault}(${start}, ${end}) of ${word}`);
          if (end > start && kit.isPalindromeSlow(word, start, end)) count++;
        }
      }
      expect(index.count()).toBe(count);
    }
  });

  test('ranges long enough to use the trees', () => {
    const random = kit.seeded(7);
    const plain = ['Fibonacci', 'ruler', 'random, 4 letters', '(a^66 b)^k'].map((name) => [
      ...kit.WORDS[name](20_000),
    ]);
    for (const word of [...plain, ...kit.grownWords(8, 10, 24_000)]) {
      const index = CompactManacher.from(word, { layout });
      for (let i = 0; i < kit.sized(3, 10); i++) {
        const start = random(word.length >> 1);
        const end = start + random(word.length - start + 1);
        expect(firstRangeFault(word, index, start, end), `${start}, ${end}`).toBeUndefined();
      }
    }
  });

  test('palindromes, top and radii under random filters', () => {
    const random = kit.seeded(9);
    for (const word of kit.grownWords(10, kit.sized(60, 150), 3000)) {
      const index = CompactManacher.from(word, { layout });
      const all = kit.palindromesSlow(word);
      if (random(2)) index.longest();
      const start = random(word.length >> 1);
      const end = word.length - random(word.length >> 1);
      const minLength = [0, 1, 2, 7, 64, 65, 200][random(7)];
      const maxLength = [Infinity, 5, 100][random(3)];
      const parity = [undefined, 'even', 'odd'][random(3)];
      const clip = random(2) === 1;
      const spans = clip
        ? kit
            .palindromesSlow(word.slice(start, end))
            .map((s) => ({ start: s.start + start, end: s.end + start }))
        : all.filter((span) => span.start >= start && span.end <= end);
      const expected = spans
        .filter((span) => size(span) >= minLength && size(span) <= maxLength)
        .filter((span) => !parity || parity === ['even', 'odd'][size(span) % 2]);
      const filter = { minLength, maxLength, start, end, parity, clip };
      expect(same([...index.palindromes(filter)], expected)).toBe(true);
      const byStart = expected.toSorted((a, b) => a.start - b.start || a.end - b.end);
      expect(same([...index.palindromes({ ...filter, order: 'start' })], byStart)).toBe(true);
      const k = [0, 1, 5, 1e9, Infinity][random(5)];
      expect(
        same(index.top(k, filter), expected.sort((a, b) => size(b) - size(a)).slice(0, k)),
      ).toBe(true);

      const centers = Array.from({ length: 300 }, () => random(all.length));
      expect([...index.radii(centers)]).toEqual(centers.map((center) => size(all[center]) >> 1));
      expect(centers.map((center) => index.palindromeAt(center))).toEqual(
        centers.map((c) => all[c]),
      );
    }
  });

  test('a filter may inherit its options, in either order', () => {
    const index = CompactManacher.from('abbaxyzzyxnoon', { layout });
    const inherited = Object.create({ start: 4, end: 10, minLength: 2 });
    const getters = new (class {
      minLength = 2;
      get start() {
        return 4;
      }
      get end() {
        return 10;
      }
    })();
    for (const filter of [inherited, getters]) {
      for (const order of ['center', 'start']) {
        const query = Object.assign(filter, { order });
        expect([...index.palindromes(query)]).toEqual([{ start: 4, end: 10 }]);
      }
      expect(index.top(Infinity, filter)).toEqual([{ start: 4, end: 10 }]);
    }
  });

  test('count checks its range', () => {
    const index = CompactManacher.from('abba', { layout });
    expect(index.count(1)).toBe(4n);
    expect(() => index.count(3, 2)).toThrow('end must be an integer from 3 to 4, got 2');
    expect(() => index.count(-1)).toThrow('start must be an integer from 0 to 4, got -1');
  });

  test('orders by start when there are too many palindromes to sort at once', () => {
    const index = CompactManacher.from(
      kit.grownWord(kit.seeded(11), kit.sized(150_000, 400_000), 3),
      { layout },
    );
    const expected = [...index.palindromes()].sort((a, b) => a.start - b.start || a.end - b.end);
    const found = [...index.palindromes({ order: 'start' })];
    expect(found).toEqual(expected);
  });

  test('finds a lone palindrome after a long barren stretch', () => {
    const word = kit.randomWord(200_000, 4).fill(1, 180_000, 180_100).fill(2, 179_999, 180_000);
    word[180_100] = 3;
    const found = [...CompactManacher.from(word, { layout }).palindromes({ minLength: 100 })];
    expect(found).toEqual([{ start: 180_000, end: 180_100 }]);
  });

  test('counts past 2^32, and its trees add at most 0.15 bits a symbol', () => {
    const n = 200_000;
    const index = CompactManacher.from(new Uint8Array(n), { layout });
    expect(index.count()).toBe(BigInt((n * (n + 1)) / 2));
    const before = index.byteLength;
    for (const query of ['longest', 'longestPrefix', 'longestSuffix']) {
      expect(index[query](5, n - 9)).toEqual({ start: 5, end: n - 9 });
    }
    expect(index.byteLength - before).toBe(index.sizes().ranges);
    expect((index.sizes().ranges * 8) / n).toSatisfy((bits) => bits > 0 && bits < 0.15);
  });
});

test('occurrences marks a symbol in any range, through dense and sparse planes', () => {
  const random = kit.seeded(9);
  for (const rare of [0, 3, 900]) {
    const text = Array.from({ length: 3000 }, () =>
      random(3000) < rare ? 40 + random(3) : 7 * random(4),
    );
    const index = CompactManacher.from(text);
    for (let round = 0; round < 60; round++) {
      const symbol = [0, 7, 14, 21, 40, 41, 99][round % 7];
      const start = random(3001);
      const end = round % 5 ? start + random(3001 - start) : 3000;
      const expected = new Uint32Array(Math.ceil((end - start) / 32));
      text
        .slice(start, end)
        .forEach((each, i) => (expected[i >>> 5] |= Number(each === symbol) << i));
      expect(index.occurrences(symbol, start, end)).toEqual(expected);
    }
  }
  expect(() => CompactManacher.from('ab', { layout: 'paper' }).occurrences(97)).toThrow(
    /holds its text/,
  );
});
