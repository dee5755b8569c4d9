import { allWords, firstDifference, REPEATABLE, seeded, tabulate } from '@pal/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BitVector, BitVectorBuilder } from './index';

/** Compares every query at every position with a plain walk. Gives the first that differs. */
function firstFault(bits, vector = BitVector.from(bits)) {
  if (vector.length !== bits.length || firstDifference([...vector], bits) >= 0) return 'bits';
  for (const bit of [0, 1]) {
    const [rank, select, next, previous] = ['rank', 'select', 'next', 'previous'].map((name) =>
      vector[name + bit].bind(vector),
    );
    const places = [];
    for (let i = 0; i < bits.length; i++) if (bits[i] === bit) places.push(i);
    for (let i = 0, seen = 0; i <= bits.length; i++) {
      if (rank(i) !== seen) return `rank${bit}(${i})`;
      if (next(i) !== (places[seen] ?? -1)) return `next${bit}(${i})`;
      if (previous(i - 1) !== (places[seen - 1] ?? -1)) return `previous${bit}(${i - 1})`;
      if (bits[i] === bit && select(seen++) !== i) return `select${bit}(${seen - 1})`;
    }
    if (select(places.length) !== -1 || select(2 ** 40) !== -1) return `select${bit} past the end`;
  }
  return undefined;
}

describe('queries', () => {
  test('every vector of up to 11 bits, the empty one included', () => {
    for (const bits of allWords(2, 11)) expect(firstFault(bits)).toBeUndefined();
  });

  test.each([31, 32, 33, 128, 255, 256, 257, 512, 65_535, 65_536, 65_537, 131_072])(
    'length %i: all zeros, all ones, bit 31 only, random',
    (length) => {
      const random = seeded(length);
      for (const bitAt of [() => 0, () => 1, (i) => +(i % 32 === 31), () => random(2)]) {
        expect(firstFault(tabulate(length, bitAt))).toBeUndefined();
      }
    },
  );

  test('stretches of any length and density', () => {
    const stretch = fc.tuple(fc.nat(6000), fc.constantFrom(0, 1, 10, 500, 990, 999, 1000));
    const property = fc.property(fc.array(stretch, { maxLength: 6 }), (stretches) => {
      const random = seeded(3);
      const bits = stretches.flatMap(([length, perMille]) => [
        ...tabulate(length, () => +(random(1000) < perMille)),
      ]);
      expect(firstFault(bits)).toBeUndefined();
    });
    fc.assert(property, REPEATABLE);
  });

  test.each([0, 1])('clusters of %is between long gaps, which spill', (bit) => {
    const bits = tabulate(2_200_000, (i) =>
      i % 1_000_000 < 3001 || i % 170_001 === 0 ? bit : 1 - bit,
    );
    const vector = BitVector.from(bits);
    expect(vector.toData()[`select${bit}`].spill.length).toBeGreaterThan(0);
    expect(firstFault(bits, vector)).toBeUndefined();
  });
});

describe('construction', () => {
  test('ignores stray bits past the length, and keeps no hold on the words', () => {
    const words = new Uint32Array(20).fill(0xffffffff);
    const vector = BitVector.fromWords(words, 37);
    expect(words[1]).toBe(0xffffffff);
    words.fill(0);
    expect(firstFault(Array(37).fill(1), vector)).toBeUndefined();
  });

  test('the builder appends bits and stretches, and can go on after a build', () => {
    const builder = new BitVectorBuilder().push(true).push(0, 70).push(1, 65).push(1, 0);
    const bits = [1, ...Array(70).fill(0), ...Array(65).fill(1)];
    const first = builder.build();
    expect(firstFault([...bits, 0], builder.push(false).build())).toBeUndefined();
    expect(firstFault(bits, first)).toBeUndefined();
  });

  test('refuses 2^32 bits, where its counters would wrap', () => {
    expect(() => new BitVectorBuilder().push(1, 2 ** 32)).toThrow(/at most 4294967295 bits/);
    expect(() => BitVector.fromWords(new Uint32Array(2 ** 27), 2 ** 32)).toThrow(/to 4294967295/);
  });

  test('survives a structured clone of its data, with or without directories', () => {
    const bits = tabulate(3000, (i) => +(i % 7 === 0));
    for (const directories of [undefined, [], ['select0']]) {
      const data = structuredClone(BitVector.from(bits).toData(directories));
      expect(firstFault(bits, BitVector.fromData(data))).toBeUndefined();
    }
  });
});

test('directories are paid for when used, and add at most 15%', () => {
  const words = new Uint32Array(2 ** 20).fill(0xffffffff, 2 ** 19);
  const vector = BitVector.fromWords(words, 2 ** 25);
  const sizes = [
    () => vector.get(5),
    () => vector.rank1(5),
    () => vector.select1(5),
    () => vector.select0(5),
  ].map((query) => (query(), vector.byteLength / words.byteLength));
  expect(sizes[0]).toBeLessThan(1.001);
  expect(new Set(sizes).size).toBe(4);
  expect(sizes[3]).toBeLessThan(1.15);
});

test('errors name the value and the range', () => {
  const vector = BitVector.from([1, 0, 1]);
  expect(() => vector.get(3)).toThrow(
    new RangeError('position must be an integer from 0 to 2, got 3'),
  );
  for (const bad of [-1, 1.5, NaN, Infinity, '1', 1n, undefined]) {
    for (const query of ['get', 'rank1', 'rank0', 'select1', 'select0', 'next1']) {
      expect(() => vector[query](bad)).toThrow(RangeError);
    }
  }
  expect(() => BitVector.from([]).get(0)).toThrow(/empty/);
  expect(() => BitVector.from([0, 2])).toThrow(/bit 1 must be 0, 1 or a boolean, got 2/);
  expect(() => BitVector.from(5)).toThrow(TypeError);
  expect(() => BitVector.fromWords(new Uint32Array(1), 33)).toThrow(/from 0 to 32, got 33/);
  expect(() => BitVector.fromData({ ...vector.toData(), length: 999 })).toThrow(/words/);
});
