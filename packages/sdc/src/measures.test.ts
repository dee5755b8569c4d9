import { allWords } from '@pal/testkit';
import { expect, test } from 'vitest';
import { isSmooth, logSum } from './index';

test('logSum adds log2(value + 1)', () => {
  expect(logSum([])).toBe(0);
  expect(logSum([0, 1, 3, 2])).toBeCloseTo(3 + Math.log2(3));
});

test('isSmooth follows the definition on every small array', () => {
  for (const values of allWords(6, 6)) {
    const smooth = values.every(
      (a, i) => a < values.length && values.every((b, j) => j <= i || Math.min(a, b) <= j - i),
    );
    if (isSmooth(values) !== smooth) expect.fail(`${values}`);
  }
});
