/** The bounds that docs/layouts.md states, and each step of their proofs. */
import { manacher } from '@pal/runs';
import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { CompactManacher } from './index';

const BITS = { packed: (n) => 4.81 * n + 672, replay: (n) => 5.39 * n + 1124 };

function* words() {
  yield* kit.allWords(2, 6);
  yield* kit.grownWords(1, 200, 3000);
  yield* kit.grownWords(2, 24, 40_000);
  for (const make of Object.values({ ...kit.WORDS, ...kit.WORST_WORDS })) yield make(50_000);
  // Runs just long enough for three tents, and for three far entries.
  for (const zeros of [62, 63, 64, 65, 66, 67, 68, 69, 8192, 8193, 8194]) {
    yield kit.tabulate(50_000, (i) => +(i % (zeros + 1) === zeros));
  }
}

/** The long centers of a word, split wherever two lie more than 32 apart. */
function clustersOf(word) {
  const clusters = [];
  manacher(word).forEach((radius, center) => {
    if (radius < 32) return;
    if (center - clusters.at(-1)?.at(-1) <= 32) clusters.at(-1).push(center);
    else clusters.push([center]);
  });
  return clusters;
}

const marginOf = ([first, second]) => (second ? Math.max(14, 42 - (second - first)) : 14);

test('two gaps in a row between long centers are equal, or add up to more than 64', () => {
  let triples = 0;
  for (const word of words()) {
    const long = clustersOf(word).flat();
    for (let i = 2; i < long.length; i++) {
      if (long[i] - long[i - 2] > 64) continue;
      triples++;
      if (long[i] - long[i - 1] !== long[i - 1] - long[i - 2]) expect.fail(`center ${long[i]}`);
    }
  }
  expect(triples).toBeGreaterThan(0);
});

test('the margins of two clusters fit between them', () => {
  let neighbors = 0;
  for (const word of words()) {
    const clusters = clustersOf(word);
    for (let i = 1; i < clusters.length; i++) {
      const [left, right] = [clusters[i - 1], clusters[i]];
      if (left.length > 1 && right.length > 1) neighbors++;
      if (marginOf(left) + marginOf(right) > right[0] - left.at(-1)) expect.fail(`${right[0]}`);
    }
  }
  expect(neighbors).toBeGreaterThan(0);
});

test.each(['packed', 'replay'])(
  'no word passes the bound for %s, or for a part of it',
  (layout) => {
    for (const word of words()) {
      const n = word.length;
      const index = CompactManacher.from(word, { layout });
      const { records, far } = index.toData().tents;
      const series = clustersOf(word).reduce((sum, { length }) => sum + Math.min(length, 3), 0);
      // A block may start one more, and up to two more if it lies inside a run that needs far entries.
      const perBlock = far.length > 0 ? 3 : 1;
      expect(records.length / 3).toBeLessThanOrEqual(series + (perBlock * n) / 1024);
      expect(records.length / 3).toBeLessThanOrEqual(n / 14 + n / 1024);
      expect(far.length / 2).toBeLessThanOrEqual(n / 1792);
      const { tents, planes, tokens, tables, directory } = index.sizes();
      expect(8 * tents).toBeLessThanOrEqual(1.81 * n + (layout === 'packed' ? 128 : 96));
      if (layout === 'packed') expect(8 * planes).toBeLessThanOrEqual(3 * n + 544);
      else expect(8 * (tokens + tables + directory)).toBeLessThanOrEqual(3.58 * n + 1028);
      expect(8 * index.byteLength).toBeLessThanOrEqual(BITS[layout](n));
    }
  },
);

test('the suffixes before which a new symbol stands more than double in length', () => {
  for (const word of [...kit.allWords(3, 8), ...kit.grownWords(3, 200, 70)]) {
    const radii = manacher(word);
    const shortest = new Map();
    for (let length = 0; length < word.length; length++) {
      const before = word[word.length - length - 1];
      const isPalindrome = radii[2 * word.length - length] >= length >> 1;
      if (isPalindrome && !shortest.has(before)) shortest.set(before, length);
    }
    [...shortest.values()].forEach((length, i, lengths) => {
      if (i > 0 && length <= 2 * lengths[i - 1]) expect.fail(word.join(' '));
    });
  }
});

test.each([
  [60, 1],
  [70, 2],
])('a second plane that %i%% of the blocks need leaves %i dense', (percent, dense) => {
  const word = kit.randomWord(256_000, 2);
  for (let block = 0; block < 1000; block++) if (block % 100 < percent) word[256 * block + 100] = 2;
  expect(CompactManacher.from(word).toData().witness.planes).toMatchObject({ count: 2, dense });
});
