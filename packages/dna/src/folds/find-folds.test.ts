import { BOTH_WAYS, partnerArm, randomDna, reverseComplement, seeded } from '@pal/testkit';
import { simulateRead, SMRTBELL, withErrors } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { findFolds } from './find-folds';

const random = seeded(29);
const dna = (length: number) => randomDna(random, length);
const TEMPLATE = dna(12_000);
const ARM = TEMPLATE.slice(0, 600);
const FOLDED = ARM + reverseComplement(ARM);
const positions = (...args: Parameters<typeof findFolds>) =>
  findFolds(...args).map(({ position }) => position);
/** A loop that cannot pair with itself. */
const loop = (length: number) => randomDna(random, length, 'AC');

describe('an exact read', () => {
  test.each(BOTH_WAYS)('folds at its middle, however it is spelled, %s', (_, run) => {
    const spellings = [FOLDED.toLowerCase(), FOLDED.replaceAll('T', 'U'), Buffer.from(FOLDED)];
    for (const read of [FOLDED, ...spellings])
      expect(run(() => findFolds(read))).toEqual([
        { position: 600, arm: 600, loop: 0, identity: 100 },
      ]);
  });

  test('folds wherever the shorter arm has the least length', () => {
    for (const minArm of [10, 12, 30, 100]) {
      const arm = dna(minArm);
      const folded = `${arm}NNN${reverseComplement(arm)}`;
      const fold = { arm: minArm, loop: 3, identity: 100 };
      expect(findFolds(folded + dna(500), { minArm })).toEqual([{ position: minArm + 1, ...fold }]);
      expect(findFolds(dna(500) + folded, { minArm })).toEqual([
        { position: minArm + 501, ...fold },
      ]);
      expect(findFolds(dna(500) + folded, { minArm: minArm + 1 })).toEqual([]);
    }
  });

  test('has N as a mismatch', () => {
    const read = `${FOLDED.slice(0, 100)}NNNNNN${FOLDED.slice(106)}`;
    expect(findFolds(read)).toEqual([{ position: 600, arm: 600, loop: 0, identity: 99 }]);
  });

  test('folds at the middle of a microsatellite in its loop', () => {
    const arm = ARM + 'AT'.repeat(12);
    expect(findFolds(arm + reverseComplement(arm))).toEqual([
      { position: 624, arm: 624, loop: 0, identity: 100 },
    ]);
  });

  test.each([
    [[2000, 2000, 2000, 2000]],
    [[3000, 500, 3000]],
    [[500, 1000, 2000, 3000]],
    [[3000, 2000, 1000, 500]],
    [Array<number>(30).fill(400)],
  ])('has a fold between each two of the passes %j', (lengths) => {
    const adapter = loop(40);
    const { bases, folds } = simulateRead(TEMPLATE, { lengths, start: 4000, adapter }, random);
    const found = findFolds(bases);
    expect(found.map(({ position }) => position)).toEqual(folds);
    found.forEach(({ arm, identity }, i) => {
      expect(Math.abs(arm - Math.min(lengths[i], lengths[i + 1]))).toBeLessThan(20);
      expect(identity).toBeGreaterThan(98);
    });
  });
});

describe('a noisy read', () => {
  test('has each of its folds found within 50 bases', () => {
    for (let round = 0; round < 60; round++) {
      const lengths = Array.from({ length: 1 + (round % 4) }, () => 400 + random(2000));
      const [adapter, errorPercent] = [random(2) ? SMRTBELL : '', 1 + random(12)];
      const read = simulateRead(TEMPLATE, { lengths, start: 5000, adapter, errorPercent }, random);
      const offsets = positions(read.bases).map((position, i) =>
        Math.abs(position - read.folds[i]),
      );
      expect(offsets.map((offset) => offset <= 50)).toEqual(read.folds.map(() => true));
    }
  });

  test('has an arm that goes on past a stretch of bad signal', () => {
    const arm = TEMPLATE.slice(0, 4000);
    const back = reverseComplement(arm);
    const read = arm + back.slice(0, 700) + dna(400) + back.slice(1000);
    const [fold, ...others] = findFolds(withErrors(read, 5, random));
    expect([fold.arm > 3900, others]).toEqual([true, []]);
  });
});

describe('is no fold', () => {
  const alu = dna(300);
  const older = partnerArm(alu, 20, random);
  const ends = { 'between other bases': [dna(2000), dna(2000)], 'at an end': [dna(2000), ''] };

  test.each([
    ['a long palindrome inside a read', dna(1000) + FOLDED + dna(1000)],
    ['two Alus inside a read', dna(2000) + alu + dna(20) + older + dna(2000)],
    ['two Alus far apart at an end', dna(2000) + alu + dna(400) + older],
    ['three Alus in turn', dna(2000) + alu + older + partnerArm(older, 20, random) + dna(2000)],
    ['a gap', 'N'.repeat(5000) + 'T'.repeat(300)],
    ['nothing', ''],
  ])('%s', (_, read) => expect(findFolds(read)).toEqual([]));

  test.each(Object.entries(ends))('a tandem repeat %s', (_, [before, after]) => {
    const half = dna(30);
    const palindromic = ['AT', 'CTAG', half + reverseComplement(half)].map((unit) =>
      unit.repeat(3000 / unit.length),
    );
    for (const tandem of [...palindromic, 'CA'.repeat(100) + 'TG'.repeat(100)])
      for (const percent of [0, 3, 12])
        expect(findFolds(withErrors(before + tandem + after, percent, random))).toEqual([]);
  });
});

describe('the options', () => {
  test('limit the loop and the identity', () => {
    const arm = TEMPLATE.slice(0, 2000);
    const read = arm + 'N'.repeat(1500) + partnerArm(arm, 5, random);
    expect(positions(read)).toEqual([]);
    const [fold] = findFolds(read, { maxLoop: Infinity });
    expect(findFolds(read, { maxLoop: fold.loop, minIdentity: fold.identity })).toEqual([fold]);
    expect(findFolds(read, { maxLoop: fold.loop - 1 })).toEqual([]);
    expect(findFolds(read, { maxLoop: 2000, minIdentity: fold.identity + 0.01 })).toEqual([]);
  });

  test('take the arms of an old repeat for a fold only if the identity is lowered', () => {
    const arm = TEMPLATE.slice(0, 4000);
    const read = dna(1000) + arm + partnerArm(arm, 30, random);
    expect([positions(read).length, positions(read, { minIdentity: 60 }).length]).toEqual([0, 1]);
  });

  test('leave a fold that runs to one that they drop', () => {
    const { bases, folds } = simulateRead(TEMPLATE, { lengths: [3000, 1000, 300] }, random);
    expect(positions(bases, { minArm: 500 })).toEqual([folds[0]]);
  });

  test('and the bases are checked', () => {
    expect(() => findFolds(FOLDED, { minArm: 0 })).toThrow('minArm must be an integer');
    expect(() => findFolds(FOLDED, { minIdentity: 101 })).toThrow('from 0 to 100, got 101');
    expect(() => findFolds(FOLDED, { minarm: 5 } as object)).toThrow('the nearest is "minArm"');
    expect(() => findFolds(5 as never)).toThrow(TypeError);
    expect(() => findFolds(`>read\n${FOLDED}`)).toThrow('parseFasta');
  });
});
