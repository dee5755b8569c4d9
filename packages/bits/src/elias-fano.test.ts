import { REPEATABLE, sized } from '@pal/testkit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { EliasFano, PackedArray } from './index';

test('agrees with a sorted array, dense or sparse, with repeats', () => {
  const lists = fc
    .constantFrom(0, 5, 1000, 2 ** 32 - 1, 2 ** 33, 2 ** 38, 2 ** 45, 2 ** 53 - 1)
    .chain((max) => fc.array(fc.integer({ min: 0, max }), { maxLength: 80, size: 'max' }));
  const property = fc.property(lists, (values) => {
    values.sort((a, b) => a - b);
    const sequence = EliasFano.fromData(structuredClone(EliasFano.from(values).toData()));
    expect([...sequence]).toEqual(values);
    for (let i = 0; i <= values.length; i++) {
      expect([...sequence.values(i)].join()).toBe(values.slice(i).join());
    }
    for (const x of [
      0,
      2 ** 32,
      2 ** 40,
      2 ** 53,
      1e300,
      ...values.flatMap((v) => [Math.max(0, v - 1), v, v + 1]),
    ]) {
      expect(sequence.rank(x)).toBe(values.filter((v) => v < x).length);
      expect(sequence.has(x)).toBe(values.includes(x));
      expect(sequence.predecessor(x)).toBe(values.findLast((v) => v <= x) ?? -1);
      expect(sequence.successor(x)).toBe(values.find((v) => v >= x) ?? -1);
    }
  });
  const edges = [31, 32, 33, 52].flatMap((bits) => [[2 ** bits - 1], [2 ** bits], [0, 2 ** bits]]);
  const examples = [[], [2 ** 53 - 1], ...edges].map((values) => [values]);
  fc.assert(property, { ...REPEATABLE, numRuns: sized(80, 200), examples });
});

test('takes about 2.3 + log2(u / n) bits a value', () => {
  const sequence = EliasFano.from(Array.from({ length: 50_000 }, (_, i) => i * 1025));
  sequence.predecessor(9999);
  expect((sequence.byteLength * 8) / sequence.length).toBeLessThan(12.3);
});

test.each([1025, 2 ** 20, 2 ** 32, 2 ** 37 + 1])(
  'values %i apart come from any iterable',
  (gap) => {
    const values = Array.from({ length: 50_000 }, (_, i) => i * gap);
    for (const input of [values, Float64Array.from(values), values.values()]) {
      const sequence = EliasFano.from(input);
      expect([...sequence].join()).toBe(values.join());
      expect((sequence.byteLength * 8) / values.length).toBeLessThan(2.5 + Math.log2(gap));
    }
  },
);

test.each([2 ** 53, -1, 0.5, NaN, '1', 1n])('refuses the value %s', (value) => {
  for (const input of [[value], new Set([value])]) {
    expect(() => EliasFano.from(input)).toThrow(/value must be .* from 0 to 9007199254740991/);
  }
});

test('refuses data whose middle bits do not fit the rest', () => {
  const data = EliasFano.from([1, 2 ** 50]).toData();
  const other = EliasFano.from([2 ** 50]).toData();
  expect(() => EliasFano.fromData({ ...data, middle: other.middle })).toThrow(/middle.length/);
  expect(() => EliasFano.fromData({ ...data, middle: data.low })).toThrow(/middle.width/);
});

test('refuses values that decrease', () => {
  expect(() => EliasFano.from([1, 5, 4])).toThrow(/got 4 after 5 at index 2/);
});

test('values crosses a long gap, and checks its index at the call', () => {
  const values = [...Array(20_000).fill(7), 2 ** 32 - 1];
  const sequence = EliasFano.from(values);
  expect([...sequence.values(19_999)]).toEqual([7, 2 ** 32 - 1]);
  expect(() => sequence.values(20_002)).toThrow(/fromIndex .* from 0 to 20001, got 20002/);
});

test('intersect keeps each value as often as both have it, at any size of value', () => {
  const list = fc.array(fc.nat(150), { maxLength: 200, size: 'max' });
  const scale = fc.constantFrom(1, 1000, 2 ** 32 - 1, 2 ** 45 + 1);
  const property = fc.property(list, list, fc.nat(200), scale, (first, second, count, unit) => {
    const [a, b] = [first, second.slice(0, count)].map((values) =>
      values.map((value) => value * unit).sort((x, y) => x - y),
    );
    const shared = a.filter((value, i) => b[b.indexOf(value) + i - a.indexOf(value)] === value);
    const [left, right] = [a, b].map((values) => EliasFano.from(values));
    expect([...left.intersect(right)]).toEqual(shared);
    expect(right.intersect(left).equals(EliasFano.from(shared))).toBe(true);
  });
  fc.assert(property, REPEATABLE);
  expect(() => EliasFano.from([1]).intersect([1])).toThrow('must be an EliasFano, got Array');
});

test('intersect skips the values that lie between those of a short sequence', () => {
  const long = EliasFano.from(Array.from({ length: 50_000 }, (_, i) => 3 * i));
  const short = EliasFano.from([9, 70_000, 149_997]);
  const reads = vi.spyOn(PackedArray.prototype, 'get');
  const both = [long.intersect(short), short.intersect(long)];
  expect(reads.mock.calls.length).toBeLessThan(100);
  reads.mockRestore();
  for (const shared of both) expect([...shared]).toEqual([9, 149_997]);
});
