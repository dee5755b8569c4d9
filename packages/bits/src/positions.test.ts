import { expect, test } from 'vitest';
import { BitVector } from './index';

test('positions ends even if a forged directory points back', () => {
  const data = BitVector.fromPositions([5, 90_000], 100_000).toData();
  data.select1.samples[1] = 5;
  let count = 0;
  for (const position of BitVector.fromData(data).positions()) {
    expect(position).toBeLessThan(100_000);
    expect(++count).toBeLessThanOrEqual(2);
  }
});
