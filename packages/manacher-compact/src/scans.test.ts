import { manacher } from '@pal/runs';
import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from './index';

/** Random letters with stretches of some rare ones, which get sparse planes, and of a common one. */
function withGaps(random, letters, rare) {
  const word = Array.from({ length: 30_000 }, () => random(letters));
  for (let i = 0; i < 12; i++) {
    const length = [1, 14, 127, 128, 129, 200, 700][random(7)];
    // The sample that ranks the letters sees only the first 256 of each 4,096.
    const start = 4096 * random(7) + 256 + random(3000);
    word.fill(i < 9 ? letters + random(rare) : 0, start, start + length);
  }
  return word.fill(letters, word.length - random(300));
}

function* words() {
  const random = kit.seeded(12);
  for (const letters of [2, 4]) {
    for (const rare of [1, 1, 1, 2, 4]) yield withGaps(random, letters, rare);
  }
  for (const letters of [3, 8, 26]) yield kit.randomWord(9000, letters);
  for (const make of Object.values({ ...kit.WORDS, ...kit.WORST_WORDS })) yield make(9000);
  yield* kit.grownWords(13, kit.sized(16, 32), 9000);
}

function checkRanges(layout) {
  const random = kit.seeded(14);
  for (const word of words()) {
    const index = CompactManacher.from(word, { layout });
    const radii = manacher(word);
    for (const most of [0, 10, 70, 300, 5000, word.length]) {
      const start = most === word.length ? 0 : random(word.length);
      const end = Math.min(word.length, start + most);
      const count = manacher(word.slice(start, end)).reduce((sum, r) => sum + r, end - start);
      expect(index.count(start, end), `${start}, ${end}`).toBe(BigInt(count));

      const [from, to] = [2 * start + random(2), 2 * end + 1];
      const out = index.toArray(from, to, new Uint32Array(to - from + 70).fill(9));
      const expected = [...radii.subarray(from, to), ...Array(70).fill(9)];
      expect(kit.firstDifference(out, expected), `${from}, ${to}`).toBe(-1);
    }
  }
}

describe('count and toArray over ranges that cut words, batches and long palindromes', () => {
  test.each(['packed', 'paper', 'replay'])('%s', checkRanges);
  test('packed, without WebAssembly', () => kit.withoutWasm(() => checkRanges('packed')));
});

test('a packed index is the same data with and without WebAssembly', () => {
  const spread = (word) => Uint8Array.from(word, (letter) => 37 * letter + 130);
  for (const word of [...words()].flatMap((word) => [word, spread(word)])) {
    const build = () => CompactManacher.from(word).toData();
    expect(build()).toEqual(kit.withoutWasm(build));
  }
});

test.each(kit.BOTH_WAYS)('the sieve misses no palindrome, %s', (_, run) => {
  for (const word of words()) {
    const index = CompactManacher.from(word);
    const lengths = manacher(word).map((radius, center) => 2 * radius + (center & 1));
    for (const [minLength, parity] of [[7], [10, 'even'], [15, 'odd'], [19], [64], [67]]) {
      const isWanted = (length) =>
        length >= minLength && parity !== (length % 2 === 0 ? 'odd' : 'even');
      const found = run(() => [...index.palindromes({ minLength, parity })]);
      const expected = [...lengths.keys()].filter((center) => isWanted(lengths[center]));
      const centers = found.map(({ start, end }) => start + end);
      expect(centers.join()).toBe(expected.join());
    }
  }
});

test('packed gives every radius in and around gaps, singly and in a batch', () => {
  for (const word of words()) {
    const index = CompactManacher.from(word);
    const radii = manacher(word);
    const centers = radii.map((_, center) => center);
    const singly = centers.map((center) => index.radius(center));
    expect(kit.firstDifference(singly, radii)).toBe(-1);
    expect(kit.firstDifference(index.radii(centers), radii)).toBe(-1);
  }
});

test('packed is exact in gaps long enough for its table of slopes', () => {
  const random = kit.seeded(16);
  const gap = (length) => Array(length).fill(4);
  const bases = [...kit.randomWord(5000, 4)];
  for (const parts of [
    [gap(150_000), bases, gap(98_304), bases, gap(140_001)],
    [bases, gap(200_000), bases.toReversed()],
    [[...kit.randomWord(500, 26)], gap(150_000), [5], gap(150_000)],
    [gap(2 ** 17), [...kit.repeated(150_000, [4, 0])]],
  ]) {
    const word = Uint8Array.from(parts.flat());
    const index = CompactManacher.fromData(CompactManacher.from(word).toData());
    const radii = manacher(word);
    const centers = radii.map((_, center) => center);
    const singly = centers.map((center) => index.radius(center));
    expect(kit.firstDifference(singly, radii)).toBe(-1);
    expect(kit.firstDifference(index.radii(centers), radii)).toBe(-1);

    const [start, end] = [random(100_000), word.length - random(100_000)];
    const count = manacher(word.subarray(start, end)).reduce((sum, r) => sum + r, end - start);
    expect(index.count(start, end)).toBe(BigInt(count));
  }
});
