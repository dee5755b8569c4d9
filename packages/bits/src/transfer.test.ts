import { transferAll } from '@pal/testkit';
import { expect, test } from 'vitest';
import { BitVector, EliasFano, PackedArray } from './index';

const TRANSFERRED = /buffers of this structure were transferred/;
const SINGLE = ['rank', 'select', 'next', 'previous'].flatMap((name) => [`${name}0`, `${name}1`]);

function expectRefusals(structure, queries) {
  for (const query of queries) expect(() => structure[query](1), query).toThrow(TRANSFERRED);
  expect(() => [...structure]).toThrow(TRANSFERRED);
  expect(() => structure.toData()).toThrow(TRANSFERRED);
}

test.each([
  [2, undefined],
  [2, []],
  [200, undefined],
  [5000, undefined],
])('a vector with a one in %i bits throws after a transfer, directories %j', (gap, directories) => {
  const vector = BitVector.fromPositions([0, gap, 2 * gap], 3 * gap).prepare(directories);
  const whole = vector.not();
  const positions = vector.positions();
  expect(BitVector.fromData(transferAll(vector.toData(directories))).select1(2)).toBe(2 * gap);
  expectRefusals(vector, [...SINGLE, 'get', 'positions', 'not']);
  for (const query of [
    () => vector.ranks1([1]),
    () => vector.selects1([1]),
    () => vector.and(whole),
    () => whole.and(vector),
    () => [...positions],
  ]) {
    expect(query).toThrow(TRANSFERRED);
  }
});

test('so do a packed array and an Elias–Fano sequence', () => {
  const [array, sequence] = [PackedArray, EliasFano].map((type) => type.from([2, 3, 50]));
  expect([...PackedArray.fromData(transferAll(array.toData()))]).toEqual([2, 3, 50]);
  expect([...EliasFano.fromData(transferAll(sequence.toData()))]).toEqual([2, 3, 50]);
  expectRefusals(array, ['get']);
  expectRefusals(sequence, ['get', 'rank', 'predecessor', 'successor', 'values']);
});

test('an empty structure is not taken for a transferred one, and shares no buffer with another', () => {
  for (const type of [BitVector, PackedArray, EliasFano]) {
    transferAll(type.from([]).toData());
    expect([...type.fromData(transferAll(type.from([]).toData()))]).toEqual([]);
  }
});
