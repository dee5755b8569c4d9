import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { Spelling } from '../bases/spelling';
import { DnaIndex } from '../index';
import { MAX_PLACES } from './slide/band';
import { PADDING, Planes } from './stems/planes';
import { Slide } from './slide/slide';

function planesOf(letters) {
  const dna = DnaIndex.from(letters);
  const spelling = Spelling.fromBytes(dna.spelling, dna.length);
  return new Planes({ text: dna.index, spelling }, 0, dna.length, true);
}

function candidates(planes, shape, minArm, from, to) {
  const found = [];
  new Slide(planes, shape, minArm, (left, right) => found.push(left * 2 ** 20 + right)).scan(
    from,
    to,
  );
  return Float64Array.from(found).sort();
}

function check(...search) {
  const found = candidates(...search);
  const expected = kit.withoutWasm(() => candidates(...search));
  expect([found.length, kit.firstDifference(found, expected)]).toEqual([expected.length, -1]);
  return found.length;
}

test('the vector kernel gives the candidates that its twin does', () => {
  const random = kit.seeded(1);
  const pick = (...choices) => choices[random(choices.length)];
  let total = 0;
  for (let round = 0; round < 300; round++) {
    const length = pick(5, 130, 1000, 3000);
    const planes = planesOf(kit.grownDna(random, length, pick('ACGT', 'AT', 'ACGTACGTRYN')));
    const maxMismatches = pick(0, 1, 2, 4, 5, 15, 16, 100);
    const minLoop = pick(0, 1, random(40));
    const firstLoop = minLoop + pick(0, 0, random(9));
    const maxLoop = firstLoop + pick(0, 1, 10, 300);
    const shape = { rule: random(4), maxMismatches, minLoop, firstLoop, maxLoop };
    const from = PADDING + pick(0, random(length));
    const to = pick(planes.end, from + random(planes.end - from));
    total += check(planes, shape, 1 + random(3 * maxMismatches + 16), from, to);
  }
  expect(total).toBeGreaterThan(100_000);
});

test('and in the largest band, with the widest counters and with more finds than one call holds', () => {
  const planes = planesOf(kit.grownDna(kit.seeded(2), 15_000, 'ACGT'));
  for (const [maxMismatches, minArm] of [
    [100, 300],
    [0, 5],
  ]) {
    const shape = { rule: 1, maxMismatches, minLoop: 0, firstLoop: 0, maxLoop: 4200 };
    expect(check(planes, shape, minArm, 5023, 5023 + MAX_PLACES)).toBeGreaterThan(1000);
  }
});
