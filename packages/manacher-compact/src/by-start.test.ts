import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { CompactManacher } from './index';

const flat = (spans) => spans.flatMap(({ start, end }) => [start, end]);

test('palindromes of every length keep their order by start, when many have to wait', () => {
  // Stretches of one symbol give lengths on both sides of any limit, early and late in the text.
  const text = kit.randomWord(200_000, 2).fill(0, 10, 3000).fill(1, 194_000, 199_000);
  const index = CompactManacher.from(text);
  for (const filter of [{}, { maxLength: 1023 }, { minLength: 0, end: 198_000, clip: true }]) {
    const sorted = [...index.palindromes(filter)].sort((a, b) => a.start - b.start);
    const found = [...index.palindromes({ ...filter, order: 'start' })];
    expect(kit.firstDifference(flat(found), flat(sorted))).toBe(-1);
  }
});
