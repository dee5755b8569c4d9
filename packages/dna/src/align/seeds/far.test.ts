import { alignedRepeatsSlow, armsOverlapSlow, partnerArm, plantRepeats } from '@pal/testkit';
import { randomDna, reverseComplement, seeded } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { align, placeOf } from '../../../test/alignments';

/** An arm with `gap` random bases after each `every` of its own. */
function withInsertions(arm: string, every: number, gap: number): string {
  const random = seeded(every);
  return arm.replace(new RegExp(`.{${every}}`, 'g'), (part) => part + randomDna(random, gap));
}

test.each([2800, 300_000])('finds imperfect arms of 200 that lie %i apart', (apart) => {
  const [sequence, planted] = plantRepeats(seeded(6), {
    count: 100,
    arm: 200,
    identity: 90,
    apart,
  });
  const hits = align(sequence, { maxSpan: apart + 1000, minScore: 200 });
  expect(planted.filter((each) => !hits.some((hit) => armsOverlapSlow(hit, each)))).toEqual([]);
  expect(hits).toHaveLength(100);
});

test('gives one row for long arms with a long gap', () => {
  const random = seeded(7);
  const arm = randomDna(random, 30_000);
  const partner = partnerArm(arm.slice(0, 10_000) + arm.slice(10_300), 0.3, random);
  const hits = align(arm + randomDna(random, 500) + partner, { maxSpan: 1e6, minScore: 1000 });
  expect(hits).toHaveLength(1);
  expect(hits[0].end - hits[0].start).toBeGreaterThan(60_000);
});

test('folds a long tandem repeat in the middle', () => {
  const hits = align('CTAG'.repeat(3000), { maxSpan: Infinity });
  expect(hits.map(({ cigar }) => cigar)).toContain('6000=');
  expect(hits.length).toBeLessThan(40);
});

test('crosses gaps as well as the plain table does', () => {
  const random = seeded(10);
  const arm = randomDna(random, 220);
  for (const gap of [16, 22]) {
    const partner = partnerArm(withInsertions(arm, 110, gap), 2, random);
    const [exact] = alignedRepeatsSlow(arm + 'N'.repeat(20) + partner, { minScore: 250 }).sort(
      (a, b) => b.score - a.score,
    );
    const [far] = align(arm + 'N'.repeat(3020) + partner, { minScore: exact.score, maxSpan: 5000 });
    expect(placeOf(far)).toEqual({
      ...exact,
      rightStart: exact.rightStart + 3000,
      end: exact.end + 3000,
    });
  }
});

describe('a higher least score keeps the hits that reach it', () => {
  const random = seeded(11);
  const dna = (length: number): string => randomDna(random, length);
  const apart = (arm: string, partner: string): string => arm + dna(900) + partner;
  const noisy = (unit: string, count: number): string => partnerArm(unit.repeat(count), 2, random);
  const [arm, unit] = [dna(16_000), dna(171)];
  const [copy, satellite] = [arm.slice(0, 3400), noisy(unit, 60)];
  const cases: [name: string, sequence: string, best: number][] = [
    ['fused telomeres', 'TTAGGG'.repeat(850) + 'CCCTAA'.repeat(850), 15_300],
    ['fused telomeres with errors', noisy('TTAGGG', 900) + noisy('CCCTAA', 800), 12_000],
    ['(AT)n', 'AT'.repeat(5000), 15_000],
    [
      'a satellite and a part of it',
      apart(satellite, reverseComplement(satellite.slice(500, 9500))),
      27_000,
    ],
    ['arms of 75% identity', apart(arm, partnerArm(arm, 25, random)), 15_000],
    ['many short gaps', apart(arm, reverseComplement(withInsertions(arm, 220, 40))), 10_000],
    ['long gaps', apart(arm, reverseComplement(withInsertions(arm, 1500, 300))), 10_000],
    ['twelve copies of one arm', apart(`${copy}N`.repeat(12), reverseComplement(copy)), 10_200],
  ];
  test.each(cases)('%s', (_, sequence, best) => {
    // Below this score the exhaustive search would run too, which is slow in an array.
    const low = align(sequence, { minScore: 4600, maxSpan: 1e6 });
    const high = align(sequence, { minScore: 10_000, maxSpan: 1e6 });
    expect(high).toEqual(low.filter(({ score }) => score >= 10_000));
    expect(Math.max(...high.map(({ score }) => score))).toBeGreaterThanOrEqual(best);
  });
});

test('folds an array that is longer than the span across the whole span', () => {
  const hits = align('AT'.repeat(12_000), { minScore: 10_000, maxSpan: 8000 });
  expect(hits.map(({ cigar }) => cigar)).toContain('4000=');
});
