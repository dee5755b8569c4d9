import { inspect, isDeepStrictEqual } from 'node:util';
import { firstDifference, REPEATABLE, seeded, transferAll } from '@pal/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logSum, SdcArray, SdcBuilder } from './index';

function expectHolds(array, values) {
  expect(array.length).toBe(values.length);
  const inBulk = new SdcBuilder().pushAll(Uint32Array.from(values)).build();
  expect(inBulk.toData()).toEqual(array.toData());
  expect(
    firstDifference(
      values.map((_, i) => (array.prefetch(i), array.get(i))),
      values,
    ),
  ).toBe(-1);
  expect(firstDifference([...array], values)).toBe(-1);
  expect(firstDifference(array.toArray(), values)).toBe(-1);
}

test('holds the values on both sides of every power of two', () => {
  const values = [...Array(33).keys()].flatMap((bit) => [2 ** bit - 2, 2 ** bit - 1, 2 ** bit]);
  const valid = values.filter((value) => value >= 0 && value < 2 ** 32);
  expectHolds(SdcArray.from(valid), valid);
});

test.each([0, 1, 63, 64, 65, 1023, 1024, 1025, 5000])('holds %i equal values', (length) => {
  for (const value of [0, 1, 2 ** 32 - 2, 2 ** 32 - 1]) {
    const values = Array(length).fill(value);
    expectHolds(SdcArray.from(values), values);
  }
});

test('holds values of mixed widths, within the stated size', () => {
  const property = fc.property(fc.nat(), fc.nat(4000), fc.nat(32), (seed, length, widest) => {
    const random = seeded(seed);
    const values = Array.from({ length }, () => random(2 ** random(widest + 1)));
    const array = SdcArray.fromData(structuredClone(SdcArray.from(values).toData()));
    expectHolds(array, values);
    const start = random(length + 1);
    const end = start + random(length - start + 1);
    expect(firstDifference(array.toArray(start, end), values.slice(start, end))).toBe(-1);
    expect(array.byteLength * 8).toBeLessThan(2 * logSum(values) + 1.3 * length + 200);
  });
  fc.assert(property, REPEATABLE);
});

test('the builder can go on after a build', () => {
  const builder = new SdcBuilder().push(9).push(0);
  const first = builder.build();
  expectHolds(builder.push(70_000).build(), [9, 0, 70_000]);
  expectHolds(first, [9, 0]);
});

test('refuses bad values and indexes', () => {
  for (const bad of [-1, 0.5, 2 ** 32, NaN, '1'])
    expect(() => SdcArray.from([bad])).toThrow(RangeError);
  expect(() => SdcArray.from([1, 2]).get(2)).toThrow(/from 0 to 1, got 2/);
  expect(() => SdcArray.from([1, 2]).toArray(0, 2, new Uint32Array(1))).toThrow(/out.length/);
  expect(() => SdcArray.from(null)).toThrow(TypeError);
});

test('an array throws once its buffers are transferred, and its builder goes on', () => {
  const builder = new SdcBuilder().pushAll([4, 0, 9]);
  const array = builder.build();
  expectHolds(SdcArray.fromData(transferAll(array.toData())), [4, 0, 9]);
  for (const query of ['get', 'toArray', 'toData']) {
    expect(() => array[query](1)).toThrow(/buffers of this structure were transferred/);
  }
  expect(() => [...array]).toThrow(/transferred/);
  expectHolds(builder.push(1).build(), [4, 0, 9, 1]);
});

test.each([
  [
    [1, 5],
    [2, 5],
  ],
  [
    [0, 1],
    [1, 0],
  ],
  [[1], [1, 0]],
  [[], [0]],
])('equals, deep comparison and printing tell %j from %j', (values, others) => {
  const [one, other] = [SdcArray.from(values), SdcArray.from(others)];
  const same = new SdcBuilder().pushAll(Uint32Array.from(values)).build();
  expect([same, other, values, null].map((each) => one.equals(each))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect([isDeepStrictEqual(one, same), isDeepStrictEqual(one, other)]).toEqual([true, false]);
  expect(inspect(one)).toBe(`SdcArray(length ${values.length}) [${values.join(', ')}]`);
});
