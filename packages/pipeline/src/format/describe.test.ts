import { CompactManacher } from '@pal/manacher-compact';
import { randomWord } from '@pal/testkit';
import { expect, test } from 'vitest';
import { describeStep } from './describe';

test('the centers that a token is said to pass are there, and have radius 0', () => {
  let seen = 0;
  for (const text of [
    'abaaabaabaaabaabaa',
    'xabacabay',
    'aa',
    Uint8Array.from(randomWord(900, 9)),
  ]) {
    const index = CompactManacher.from(text, { layout: 'replay' });
    for (let center = 0; center <= 2 * index.length; center += 1 + (index.length >> 2)) {
      for (const sentence of index.explain(center).map(describeStep)) {
        const [, count, next] =
          /After (\d+) centers? of radius 0.* center (\d+)/.exec(sentence) ?? [];
        if (count === undefined) continue;
        expect([...index.toArray(+next - +count, +next)]).toEqual(Array(+count).fill(0));
        if (sentence.startsWith('Token 1 ')) expect(count).toBe(next);
        seen++;
      }
    }
  }
  expect(seen).toBeGreaterThan(100);
});
