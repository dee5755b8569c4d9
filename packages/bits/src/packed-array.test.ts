import { seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { PackedArray } from './index';

test('holds any values at every width', () => {
  const random = seeded(2);
  for (let width = 1; width <= 32; width++) {
    const values = [2 ** width - 1, 0, ...Array.from({ length: 126 }, () => random(2 ** width))];
    const array = PackedArray.fromData(structuredClone(PackedArray.from(values).toData()));
    expect([array.width, array.byteLength]).toEqual([width, 16 * width + 8]);
    expect([...array]).toEqual(values);
  }
});

test('refuses what does not fit', () => {
  expect([...PackedArray.from([])]).toEqual([]);
  expect(() => PackedArray.from([8], { width: 3 })).toThrow(/from 0 to 7, got 8/);
  expect(() => PackedArray.from([-1])).toThrow(RangeError);
  expect(() => PackedArray.from([1], { width: 33 })).toThrow(/width/);
  expect(() => PackedArray.from([1]).get(1)).toThrow(RangeError);
});
