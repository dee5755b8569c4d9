import { expect, test } from 'vitest';
import { arrange } from './arrange';
import { Random } from './random';

test('gives each place of a long list the same chance of a rare symbol, and the exact counts', () => {
  const [counts, random] = [Int32Array.of(1, 0, 597, 2), new Random().seed(1, 2, 3)];
  const [out, rareByThird] = [new Uint8Array(610), [0, 0, 0]];
  for (let round = 0; round < 1000; round++) {
    const list = out.subarray(5, arrange(counts, out, 5, random));
    const rare = [...list.keys()].filter((at) => list[at] !== 2);
    expect(rare.map((at) => list[at]).sort()).toEqual([0, 3, 3]);
    for (const at of rare) rareByThird[Math.floor(at / 200)]++;
  }
  for (const count of rareByThird) expect(Math.abs(count - 1000)).toBeLessThan(100);
});
