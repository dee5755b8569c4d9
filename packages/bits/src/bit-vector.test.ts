import { allWords, firstDifference, REPEATABLE, seeded, sized, tabulate } from '@pal/testkit';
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
  return firstBulkFault(bits, vector);
}

/** The batches and `positions`, once the single queries are known to be right. */
function firstBulkFault(bits, vector) {
  const step = Math.ceil((bits.length + 1) / 2000);
  const sample = [];
  for (let i = bits.length; i >= 0; i -= step) sample.push(i);
  const ranks = vector.ranks1(sample);
  if (sample.some((position, i) => ranks[i] !== vector.rank1(position))) return 'ranks1';
  const ones = vector.selects1(Array(vector.ones + 1).keys());
  if (ones.some((position, k) => position !== vector.select1(k))) return 'selects1';
  for (const from of bits.length < 300 ? sample : [0, 33, bits.length >> 1, bits.length]) {
    const expected = ones.subarray(vector.rank1(from), -1);
    if (firstDifference([...vector.positions(from)], expected) >= 0) return `positions(${from})`;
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
    fc.assert(property, { ...REPEATABLE, numRuns: sized(60, 200) });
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

describe('a sparse vector', () => {
  const sizeOf = (vector) => vector.prepare(['select1']).byteLength / (vector.length / 8);

  test('selects where samples lie just within and beyond 16 bits of each other', () => {
    for (const gap of [65_534, 65_535, 65_536, 65_537]) {
      // One in two is sampled, so that the second and third samples lie `gap` apart.
      const ones = [0, 1, 5, 4 + gap, ...Array.from({ length: 30 }, (_, i) => 5 + gap + i)];
      const vector = BitVector.fromPositions(ones, 100_000);
      expect(vector.toData().select1.shift).toBe(1);
      expect(ones.map((_, k) => vector.select1(k))).toEqual(ones);
    }
  });

  test('pays 16 bits a one for select1, which its data leaves out', () => {
    const ones = Array.from({ length: 10_000 }, (_, i) => 100 * i);
    const vector = BitVector.fromPositions(ones, 1_000_000);
    expect(sizeOf(vector)).toBeCloseTo(1.29, 2);
    const copy = BitVector.fromData(vector.toData(['select1']));
    expect(vector.byteLength - copy.byteLength).toBe(2 * ones.length);
    expect([...copy.selects1(ones.keys())]).toEqual(ones);
  });
});

describe('batches', () => {
  const vector = BitVector.from([1, 0, 0, 1, 1]);

  test('agree with single queries on a vector large enough to be fetched ahead', () => {
    const random = seeded(8);
    const words = new Uint32Array(2 ** 17).map((_, w) => (w % 5000 < 4000 ? random(2 ** 32) : 0));
    const large = BitVector.fromWords(words, 2 ** 22);
    const queries = new Uint32Array(1003).map(() => random(large.length + 1));
    expect(large.ranks1(queries)).toEqual(queries.map((position) => large.rank1(position)));
    expect([...large.selects1(queries)]).toEqual([...queries].map((k) => large.select1(k)));
  });

  test('take any iterable, and fill the start of out', () => {
    for (const queries of [[2, 0, 5], Int8Array.of(2, 0, 5), new Set([2, 0, 5])]) {
      expect(vector.ranks1(queries, Uint32Array.of(9, 9, 9, 9))).toEqual(
        Uint32Array.of(1, 0, 3, 9),
      );
      expect(vector.selects1(queries, new Int32Array(3))).toEqual(Int32Array.of(4, 0, -1));
    }
    expect(vector.selects1([2 ** 32, 2 ** 40 + 1])).toEqual(Float64Array.of(-1, -1));
    expect(vector.ranks1([])).toHaveLength(0);
  });

  test('may write over their own arguments', () => {
    const same = Uint32Array.of(5, 4, 1);
    expect([...vector.ranks1(same, same)]).toEqual([3, 2, 1]);
    const shifted = Uint32Array.of(5, 4, 1, 0);
    expect([...vector.ranks1(shifted.subarray(0, 3), shifted.subarray(1))]).toEqual([3, 2, 1]);
    const wide = new Float64Array(3);
    const ks = new Uint32Array(wide.buffer, 0, 3);
    ks.set([1, 2, 3]);
    expect([...vector.selects1(ks, wide)]).toEqual([3, 4, -1]);
  });

  test('refuse a bad argument before they write', () => {
    const out = Uint32Array.of(9, 9);
    expect(() => vector.ranks1(Uint32Array.of(1, 6), out)).toThrow(/from 0 to 5, got 6/);
    expect([...out]).toEqual([9, 9]);
    for (const bad of [-1, 1.5, NaN, '1']) {
      expect(() => vector.ranks1([bad])).toThrow(RangeError);
      expect(() => vector.selects1([bad])).toThrow(RangeError);
    }
    expect(() => vector.ranks1(3)).toThrow(/positions must be iterable, got 3/);
    expect(() => vector.ranks1([1, 2, 3], out)).toThrow(/out.length/);
    expect(() => vector.selects1([1], out)).toThrow(/to hold -1 .* got Uint32Array/);
  });
});

describe('and, andNot, or, xor and not', () => {
  test.each([0, 1, 31, 32, 33, 127, 128, 129, 1000])('on %i bits', (length) => {
    const random = seeded(length);
    const [a, b] = [0, 1].map(() => tabulate(length, () => random(2)));
    const [left, right] = [a, b].map((bits) => BitVector.from(bits));
    const cases = [
      [left.and(right), (i) => a[i] & b[i]],
      [left.andNot(right), (i) => a[i] & ~b[i]],
      [left.or(right), (i) => a[i] | b[i]],
      [left.xor(right), (i) => a[i] ^ b[i]],
      [left.not(), (i) => 1 - a[i]],
      [left, (i) => a[i]],
      [right, (i) => b[i]],
    ];
    for (const [vector, bitAt] of cases) {
      expect(firstFault(tabulate(length, bitAt), vector)).toBeUndefined();
    }
  });

  test('refuse another length, or what is no vector', () => {
    const vector = BitVector.from([1, 0]);
    expect(() => vector.or(BitVector.from([1]))).toThrow(/must have 2 bits, got 1/);
    expect(() => vector.and([1, 0])).toThrow(/must be a BitVector, got Array/);
    expect(() => vector.xor()).toThrow(TypeError);
  });
});

describe('construction', () => {
  test('fromPositions takes any order and repeats, and nothing outside the vector', () => {
    expect(firstFault([1, 0, 0, 1, 0], BitVector.fromPositions([3, 0, 3], 5))).toBeUndefined();
    expect(firstFault([], BitVector.fromPositions([], 0))).toBeUndefined();
    for (const positions of [[5], Uint32Array.of(5), new Set([-1]), [0.5]]) {
      expect(() => BitVector.fromPositions(positions, 5)).toThrow(/position .* from 0 to 4/);
    }
    expect(() => BitVector.fromPositions([1])).toThrow(/length/);
  });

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
  expect(() => vector.positions(4)).toThrow(/from must be an integer from 0 to 3, got 4/);
  expect(() => BitVector.from([]).get(0)).toThrow(/empty/);
  expect(() => BitVector.from([0, 2])).toThrow(/bit 1 must be 0, 1 or a boolean, got 2/);
  expect(() => BitVector.from(5)).toThrow(TypeError);
  expect(() => BitVector.fromWords(new Uint32Array(1), 33)).toThrow(/from 0 to 32, got 33/);
  expect(() => BitVector.fromData({ ...vector.toData(), length: 999 })).toThrow(/words/);
});
