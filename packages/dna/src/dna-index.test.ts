import { readFileSync } from 'node:fs';
import * as kit from '@pal/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from '@pal/manacher-compact';
import { DnaIndex, parseFasta } from './index';

const PAIRS = { A: 'T', C: 'G', G: 'C', T: 'A', N: 'N' };
const reverseComplement = (bases) =>
  [...bases]
    .reverse()
    .map((base) => PAIRS[base])
    .join('');
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Random bases grown by hairpins, tandem repeats and runs of N. */
function grownDna(random, length) {
  const noise = (count) => Array.from({ length: count }, () => 'AAATTTCGN'[random(9)]).join('');
  let bases = noise(3);
  while (bases.length < length) {
    const suffix = bases.slice(-1 - random([4, 30, 700][random(3)]));
    bases += [
      noise(9),
      noise(random(12)) + reverseComplement(suffix),
      suffix.slice(-3).repeat(random(30)),
    ][random(3)];
  }
  return bases.slice(0, length);
}

describe.each(['packed', 'paper'])('%s', (layout) => {
  const [lambda] = parseFasta(readFileSync(kit.dataPath('lambda.fa')));

  test.each(kit.lambdaVectors())(
    'lambda, arm $minArm, loop $maxLoop: as Biostrings',
    ({ rows, ...filter }) => {
      const hits = [...DnaIndex.from(lambda.sequence, { layout }).invertedRepeats(filter)];
      expect(hits.map(({ start, end }) => `${start}\t${end}`)).toEqual(rows);
    },
  );

  test('inverted repeats, top and longest equal brute force', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = kit.seeded(seed);
      const bases = grownDna(random, random([12, 200, 2500][random(3)]));
      const maxLoop = [0, 1, 2, 7, 8, 60, 400][random(7)];
      const filter = {
        minArm: [1, 2, 4, 15, 16, 40][random(6)],
        maxLoop,
        minLoop: random(2) * random(maxLoop + 1),
      };
      const start = random(2) * random(bases.length >> 1);
      const end = bases.length - random(2) * random(bases.length >> 1);
      const dna = DnaIndex.from(bases, { layout });
      expect(dna.sequence(start, end)).toBe(bases.slice(start, end));

      const expected = kit
        .invertedRepeatsSlow(bases, filter)
        .filter((hit) => hit.start >= start && hit.end <= end);
      expect(same([...dna.invertedRepeats({ ...filter, start, end })], expected)).toBe(true);
      expect(dna.top(7, { ...filter, start, end })).toEqual(
        expected.sort((a, b) => b.arm - a.arm).slice(0, 7),
      );

      const inside = kit.invertedRepeatsSlow(bases.slice(start, end), { minArm: 1 });
      const [best = { start: 0, arm: 0 }] = inside.sort((a, b) => b.arm - a.arm);
      expect(dna.longest(start, end)).toMatchObject({ start: start + best.start, arm: best.arm });
    });
    fc.assert(property, kit.REPEATABLE);
  });
});

test('every sequence of up to 6 letters', () => {
  for (const word of kit.allWords(5, 6)) {
    const bases = word.map((letter) => 'ACGTN'[letter]).join('');
    const dna = DnaIndex.from(bases);
    const filter = { minArm: 1, maxLoop: 4 };
    if (!same([...dna.invertedRepeats(filter)], kit.invertedRepeatsSlow(bases, filter)))
      expect.fail(bases);
    const palindrome = bases === reverseComplement(bases) && !bases.includes('N');
    if (dna.isPalindrome(0, bases.length) !== palindrome) expect.fail(bases);
  }
});

test('keeps its order with more hits than are sorted at once', () => {
  const random = kit.seeded(1);
  const hairpin = (loop, arm = grownDna(random, 900).replaceAll('N', 'C')) =>
    arm + loop + reverseComplement(arm);
  const bases = hairpin('AAA') + grownDna(random, 150_000) + hairpin('CCCC') + hairpin('');
  const filter = { minArm: 1, maxLoop: 20 };
  const hits = [...DnaIndex.from(bases).invertedRepeats(filter)];
  expect(hits.length).toBeGreaterThan(400_000);
  expect(hits.some(({ arm, loop }) => arm > 512 && loop > 0)).toBe(true);
  expect(same(hits, kit.invertedRepeatsSlow(bases, filter))).toBe(true);
});

test('case does not matter, U is T, and other letters pair with nothing', () => {
  const dna = DnaIndex.from('gaAUucRYnn-');
  expect(dna.sequence()).toBe('GAATTCNNNNN');
  expect([...dna.invertedRepeats({ minArm: 1 })]).toEqual([{ start: 0, end: 6, arm: 3, loop: 0 }]);
  expect([dna.radius(6), dna.radius(17)]).toEqual([3, 0]);
  expect([...DnaIndex.from('ATGCATGCAT').invertedRepeats({ minArm: 3 })].length).toBe(3);
});

test('a paper index needs its sequence again for loops', () => {
  const { index } = DnaIndex.from('GGGAACCC', { layout: 'paper' });
  expect(() => DnaIndex.fromIndex(index).invertedRepeats({ maxLoop: 2 })).toThrow(
    /pass the sequence/,
  );
  expect(DnaIndex.fromIndex(index, 'GGGAACCC').top(1, { maxLoop: 2 })).toEqual([
    { start: 0, end: 8, arm: 3, loop: 2 },
  ]);
  expect(() => DnaIndex.fromIndex(index, 'GG')).toThrow(RangeError);
  expect(() => DnaIndex.fromIndex(index, 'AAAAAAAA')).toThrow(/must be the one indexed/);
});

test('refuses bad arguments', () => {
  for (const text of ['GAATTC', 'more than eight symbols']) {
    expect(() => DnaIndex.fromIndex(CompactManacher.from(text))).toThrow(/other symbols/);
  }
  expect(() => DnaIndex.from([1])).toThrow(TypeError);
  expect(() => DnaIndex.from('ACé')).toThrow(/position 2/);
  expect(() => DnaIndex.from('AT').invertedRepeats({ minLoop: 3 })).toThrow(
    /minLoop .* from 0 to 0, got 3/,
  );
});
