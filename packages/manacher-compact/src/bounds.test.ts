/** The bounds that docs/layouts.md proves, and each step of their argument. */
import { manacher } from '@pal/runs';
import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { CompactManacher } from './index';

const TENT_BITS = (n) => 2.48 * n + 2600;
const BITS = { packed: (n) => 5.48 * n + 3200, replay: (n) => 6.06 * n + 3700 };

function* words() {
  yield* kit.allWords(2, 6);
  yield* kit.grownWords(1, 200, 3000);
  yield* kit.grownWords(2, 24, 40_000);
  for (const make of Object.values({ ...kit.WORDS, ...kit.WORST_WORDS })) yield make(50_000);
  // Runs just long enough for three tents.
  for (let zeros = 62; zeros < 70; zeros++) {
    yield kit.tabulate(20_000, (i) => +(i % (zeros + 1) === zeros));
  }
}

test('three long centers within 64 of each other are evenly spaced', () => {
  let triples = 0;
  for (const word of words()) {
    const long = [];
    manacher(word).forEach((radius, center) => radius >= 32 && long.push(center));
    for (let i = 2; i < long.length; i++) {
      if (long[i] - long[i - 2] > 64) continue;
      triples++;
      if (long[i] - long[i - 1] !== long[i - 1] - long[i - 2]) expect.fail(`center ${long[i]}`);
    }
  }
  expect(triples).toBeGreaterThan(0);
});

test.each(['packed', 'replay'])(
  'no word passes the bound for %s, or for a part of it',
  (layout) => {
    for (const word of words()) {
      const index = CompactManacher.from(word, { layout });
      const { directory, far } = index.toData().tents;
      const records = Array.from(directory.subarray(1), (count, block) => count - directory[block]);
      expect(Math.max(0, ...records)).toBeLessThanOrEqual(96);
      expect(far.length / 2).toBeLessThanOrEqual(3 * records.length);
      const { tents, planes, tokens, tables } = index.sizes();
      expect(8 * tents).toBeLessThanOrEqual(TENT_BITS(word.length));
      if (layout === 'packed') expect(8 * planes).toBeLessThanOrEqual(3 * word.length + 544);
      else expect(8 * (tokens + tables)).toBeLessThanOrEqual(3.5 * word.length + 960);
      expect(8 * index.byteLength).toBeLessThanOrEqual(BITS[layout](word.length));
    }
  },
);
