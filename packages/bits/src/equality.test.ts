import assert from 'node:assert';
import { inspect, isDeepStrictEqual } from 'node:util';
import { transferAll } from '@pal/testkit';
import { expect, test } from 'vitest';
import { BitVector, EliasFano, PackedArray } from './index';

const ZEROS = Array(200).fill(0);

test.each([
  [BitVector, [1, 0], [0, 1]],
  [BitVector, [...ZEROS, 1, 0], [...ZEROS, 0, 1]],
  [BitVector, [1], [1, 0]],
  [PackedArray, [1, 2], [2, 1]],
  [PackedArray, [1], [1, 0]],
  [EliasFano, [2, 9], [3, 9]],
  [EliasFano, [1, 9], [5, 9]],
  [EliasFano, [1, 2 ** 50], [2 ** 40 + 1, 2 ** 50]],
])('equals and deep comparisons go by the items (%#)', (type, items, others) => {
  const [one, same, other] = [items, items, others].map((each) => type.from(each));
  // This builds the directories of only one.
  same.toData();
  expect([one.equals(same), one.equals(other), other.equals(one)]).toEqual([true, false, false]);
  expect([isDeepStrictEqual(one, same), isDeepStrictEqual(one, other)]).toEqual([true, false]);
  assert.deepEqual(one, same);
  assert.notDeepEqual(one, other);
  expect(one).toEqual(same);
  expect(one).not.toEqual(other);
});

test('nothing of another kind is equal', () => {
  const all = [BitVector, PackedArray, EliasFano].map((type) => type.from([0, 1]));
  for (const one of all) {
    const candidates = [...all, [0, 1], one.toData(), null, undefined, 2];
    expect(candidates.filter((other) => one.equals(other))).toEqual([one]);
  }
});

test('packed arrays are equal by their values, and not by their words', () => {
  const packed = (values, width) => PackedArray.from(values, { width });
  expect(packed([1, 2], 2).equals(packed([1, 2], 9))).toBe(true);
  expect(packed([0, 1], 2).equals(packed([4, 0], 3))).toBe(false);
});

test('a structure prints its first items, and keeps its arrays out of JSON', () => {
  const bits = BitVector.from([1, 0, 0, 1, 1]);
  expect(inspect({ bits })).toBe('{ bits: BitVector(length 5, ones 3) [10011] }');
  expect(inspect(PackedArray.from([3, 6]))).toBe('PackedArray(length 2, width 3) [3, 6]');
  expect(`${EliasFano.from([])}`).toBe('EliasFano(length 0) []');
  expect(`${EliasFano.from(ZEROS)}`).toMatch(/^EliasFano\(length 200\) \[(0, ){99}0 …\]$/);
  expect(JSON.stringify(bits)).toBe('{"length":5,"ones":3}');
});

test.each([BitVector, PackedArray, EliasFano])(
  'a transferred one prints but does not compare (%#)',
  (type) => {
    const [gone, whole] = [type.from([0, 1]), type.from([0, 1])];
    transferAll(gone.toData());
    expect(inspect(gone)).toMatch(/\) transferred$/);
    expect(() => gone.equals(whole)).toThrow(/transferred/);
    expect(() => whole.equals(gone)).toThrow(/transferred/);
  },
);
