import { expect, test } from 'vitest';
import { fold } from './fold';

const ROOM = { pairs: 25, loop: 9 };

function folded(bases: string, cigar: string, isMinus = false) {
  const stem = fold({ cigar, length: bases.length, symbolAt: (i) => bases[i], isMinus }, ROOM);
  const side = (key: 'left' | 'right') => stem.pairs.map((pair) => pair[key] || '-').join('');
  return { top: side('left'), bottom: side('right'), loop: stem.loop.join(''), ...stem.counts };
}

test('a bulge has a base on one side only', () => {
  expect(folded('GATTACAGGCTTAGCAAAAGCTAAGCACTGTAATC', '8=1D7=')).toMatchObject({
    ...{ top: 'GATTACAG-GCTTAGC', bottom: 'CTAATGTCACGAATCG', loop: 'AAAA' },
    ...{ match: 15, bulge: 1, gap: 0 },
  });
});

test('a hit of the minus strand folds as its reverse complement does', () => {
  expect(folded('CGATCTTTGTCA', '1M2=1I1=', true)).toEqual(folded('TGACAAAGATCG', '1M2=1D1='));
});

test('a long hit keeps its ends and its flaws, and counts what is left out', () => {
  const bases = `${'A'.repeat(500)}C${'A'.repeat(499)}${'G'.repeat(50)}${'T'.repeat(1000)}`;
  const { top, loop, gap, mismatch } = folded(bases, '500=1X499=');
  expect(top).toMatch(/^A+…A+CA+…A+$/);
  expect(top.length).toBeLessThanOrEqual(ROOM.pairs);
  expect(gap).toBe(1000 - (top.length - 2));
  expect([loop, mismatch]).toEqual(['GGGG…GGGG', 1]);
});

test('a loop is whole if it fits, and else is cut well short', () => {
  const loopOf = (length: number) =>
    fold({ cigar: '1=', length: length + 2, symbolAt: () => 'A' }, { pairs: 9, loop: 36 }).loop;
  expect(loopOf(36).join('')).toMatch(/^A{36}$/);
  expect(loopOf(37).join('')).toMatch(/^A{10}…A{10}$/);
});

test('too many flaws to show leave only the ends', () => {
  expect(folded('A'.repeat(4002), `${'1=1X'.repeat(1000)}1=`).top).toMatch(/^A{12}…A{12}$/);
});
