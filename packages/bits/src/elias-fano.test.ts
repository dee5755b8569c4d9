import { REPEATABLE } from '@pal/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EliasFano } from './index';

test('agrees with a sorted array, dense or sparse, with repeats', () => {
  const lists = fc
    .constantFrom(0, 5, 1000, 2 ** 32 - 1)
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
      ...values.flatMap((v) => [Math.max(0, v - 1), v, v + 1]),
    ]) {
      expect(sequence.rank(x)).toBe(values.filter((v) => v < x).length);
      expect(sequence.predecessor(x)).toBe(values.findLast((v) => v <= x) ?? -1);
      expect(sequence.successor(x)).toBe(values.find((v) => v >= x) ?? -1);
    }
  });
  fc.assert(property, { ...REPEATABLE, examples: [[[]], [[2 ** 32 - 1]]] });
});

test('takes about 2.3 + log2(u / n) bits a value', () => {
  const sequence = EliasFano.from(Array.from({ length: 50_000 }, (_, i) => i * 1025));
  sequence.predecessor(9999);
  expect((sequence.byteLength * 8) / sequence.length).toBeLessThan(12.3);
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
