import { listHits, PLAN, searchPiece, topHits } from '@pal/driver';
import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { DnaIndex } from '../index';

/** Cuts each piece again at random, and searches the parts out of order on one of two kernels. */
function recutting(random, kernels) {
  return function* ({ pieces }) {
    for (const piece of pieces) {
      const parts = [];
      for (let { from } = piece; from < piece.to; from = parts.at(-1).to) {
        const width = 1 + random([2, 30, 3000][random(3)]);
        parts.push({ ...piece, from, to: Math.min(piece.to, from + width) });
      }
      const batches = new Map();
      for (const part of random(2) ? parts : parts.toReversed())
        batches.set(part, searchPiece(kernels[random(2)], part));
      for (const part of parts) yield [part, batches.get(part)];
    }
  };
}

function recut(letters, filter, random) {
  const [plan, other] = [0, 1].map(() => DnaIndex.from(letters)[PLAN]('repeats', filter));
  return { ...plan, run: recutting(random, [plan.kernel, other.kernel]) };
}

/** Holds the list and the best of a search to brute force, and gives the number of hits. */
function expectSlowHits(letters, filter, random) {
  const expected = kit.invertedRepeatsSlow(letters, filter);
  const plan = recut(letters, filter, random);
  const label = `${JSON.stringify(filter)} ${letters}`;
  expect([...listHits(plan, plan.hitOf)], label).toEqual(expected);
  const k = [1, 7, 500][random(3)];
  const best = expected.toSorted((a, b) => b.arm - a.arm).slice(0, k);
  expect(Array.from(topHits(plan, k), plan.hitOf), label).toEqual(best);
  return expected.length;
}

test('any cut into pieces gives the same hits in the same order', () => {
  const random = kit.seeded(18);
  const pick = (...choices) => choices[random(choices.length)];
  let total = 0;
  for (let round = 0; round < 250; round++) {
    const letters = kit.grownDna(random, random(pick(30, 600)), pick('ACGT', 'AT', 'AACGTTRN'));
    const maxMismatches = pick(undefined, undefined, 1, 3);
    const filter = {
      ...pick({}, { mirror: true }, { wobble: true, strand: 'both' }),
      ...{ iupac: pick(false, false, true), circular: pick(false, true) },
      ...{ outermost: pick(false, true), maxMismatches, maxLoop: pick(0, 0, 7, 90, Infinity) },
      minArm: pick(2, 4, 7) * (1 + (maxMismatches ?? 0)),
    };
    total += expectSlowHits(letters, filter, random);
  }
  expect(total).toBeGreaterThan(10_000);
});

test('nested hits are those of brute force, in any cut and within any limits', () => {
  const random = kit.seeded(21);
  const pick = (...choices) => choices[random(choices.length)];
  let total = 0;
  for (let round = 0; round < 400; round++) {
    const letters = kit.grownDna(random, random(pick(20, 130)), pick('ACGT', 'AT', 'AACGTTRN'));
    const maxMismatches = pick(undefined, undefined, 1, 3);
    const start = random(letters.length + 1);
    const filter = {
      ...pick({}, {}, { mirror: true }, { wobble: true, strand: 'both' }),
      ...pick({}, {}, { start, end: start + random(letters.length - start + 1) }),
      ...pick({}, { maxLength: 2 + random(30) }, { maxArm: 9 }, { minLength: 12 }),
      ...pick({}, {}, { maxLoop: 7 }, { minLoop: 3, maxLoop: 40 }),
      ...{ iupac: pick(false, false, true), circular: pick(false, false, true) },
      ...{ nested: true, outermost: pick(false, false, true), maxMismatches },
      minArm: pick(1, 2, 4) + (maxMismatches ?? 0),
    };
    total += expectSlowHits(letters, filter, random);
  }
  expect(total).toBeGreaterThan(5000);
});

test.each([0, 2])('a stem may be far longer than its piece (%i mismatches)', (maxMismatches) => {
  const random = kit.seeded(1);
  const arm = Array.from({ length: 9000 }, () => 'ACGT'[random(4)]).join('');
  const letters = `CC${arm}AAA${kit.reverseComplement(arm)}CC`;
  const plan = recut(letters, { minArm: 5000, maxLoop: 3, maxMismatches }, random);
  expect([...listHits(plan, plan.hitOf)]).toMatchObject([{ start: 2, end: 18_005, arm: 9000 }]);
});

test.each([{}, { circular: true }, { wobble: true, strand: 'both' }])(
  'the best outermost hits with any loop are those of the full list: %j',
  (options) => {
    const random = kit.seeded(2);
    const dna = DnaIndex.from(Array.from({ length: 1500 }, () => 'ACGT'[random(4)]).join(''));
    const filter = { minArm: 1, maxLoop: Infinity, outermost: true, ...options };
    const all = [...dna.invertedRepeats(filter)].sort((a, b) => b.arm - a.arm);
    for (const k of [3, 30, 3000]) expect(dna.top(k, filter)).toEqual(all.slice(0, k));
  },
);
