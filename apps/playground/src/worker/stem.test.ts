import { indexRecord } from '@pal/pipeline';
import { randomWord } from '@pal/testkit';
import { expect, test } from 'vitest';
import { stemOf } from './stem';

const opposite = (base: string) => 'TGCA'['ACGT'.indexOf(base)];
const dna = (bases: string) => indexRecord('x', 'dna', new TextEncoder().encode(bases), {});

test('a long stem is cut short, but not at its few mismatches', () => {
  const arm = Array.from(randomWord(60, 4), (base) => 'ACGT'[base]);
  for (let first = 1; first < 57; first++) {
    for (const wrong of [[first], [first, 58], [first, 57, 58]]) {
      const other = arm.map((base, i) => (wrong.includes(i) ? base : opposite(base))).reverse();
      const hit = { start: 0, end: 120, length: 120, arm: 60, loop: 0, mismatches: wrong.length };
      const { pairs } = stemOf(dna([...arm, ...other].join('')), hit, {});
      const shown = pairs.filter(({ bond }) => bond === 'mismatch').map(({ left }) => left);
      expect(shown).toEqual(wrong.map((i) => arm[i]));
      expect(pairs.length).toBeLessThanOrEqual(25);
      expect([pairs[0].left, pairs[pairs.length - 1].left]).toEqual([arm[0], arm[59]]);
    }
  }
});

test('a hit of the minus strand is drawn on that strand, where its wobble pair is G and T', () => {
  const query = { wobble: true, strand: 'minus', minArm: 5, maxLoop: 3 } as const;
  const record = dna('GACGCAAGGCGCC');
  const [hit] = record.hits({ ...query, start: 0, end: record.length });
  const { pairs, loop } = stemOf(record, hit, query);
  expect(pairs.map(({ left, right }) => left + right)).toEqual(['GC', 'GT', 'CG', 'GC', 'CG']);
  expect(pairs[1].bond).toBe('loose');
  expect(loop.join('')).toBe('CTT');
});

test('a stem with too many mismatches to show them all keeps its two ends', () => {
  const hit = { start: 0, end: 202, length: 202, arm: 101, loop: 0, mismatches: 50 };
  const { pairs, loop } = stemOf(dna(`${'AC'.repeat(50)}AT${'CT'.repeat(50)}`), hit, {});
  expect(pairs.map(({ left }) => left).join('')).toBe('ACACACACACAC…CACACACACACA');
  expect(loop).toEqual([]);
});
