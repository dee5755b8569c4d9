import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from './model';
import { forestOf, type Branch } from './tree-model';

const reversed = (word: string) => [...word].reverse().join('');
const complemented = (word: string) => word.replace(/./g, (base) => 'TGCA?'['ACGTN'.indexOf(base)]);

test.each([
  ['text', 'abc', (word: string) => word === reversed(word)],
  ['dna', 'AATTCGN', (word: string) => word === complemented(reversed(word))],
  [
    'mirror',
    'AACCN',
    (word: string) => word === reversed(word) && word !== 'N' && !/N.*N/.test(word),
  ],
] as const)('in mode %s the tree has each palindrome under its middle', (mode, letters, isOne) => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...letters), maxLength: 40 }), (text) => {
      const counts: Record<string, number> = {};
      for (let end = 1; end <= text.length; end++) {
        for (let start = 0; start < end; start++) {
          const word = text.slice(start, end);
          if (isOne(word)) counts[word] = (counts[word] ?? 0) + 1;
        }
      }
      const found: Record<string, number> = {};
      const visit = ({ start, end, count, children, link }: Branch, parent: string) => {
        const word = text.slice(start, end);
        const suffixes = [...word].map((_, i) => word.slice(i + 1));
        expect(word.slice(1, -1).replace(/^N$/, '')).toBe(parent);
        expect(link ? text.slice(link.start, link.end) : '').toBe(suffixes.find(isOne));
        found[word] = count;
        children.forEach((child) => visit(child, word));
      };
      for (const most of [4, 100]) {
        const { odd, even, size } = forestOf(modelOf(text, mode).packed, most);
        [...odd, ...even].forEach((branch) => visit(branch, ''));
        expect(size).toBe(Object.keys(counts).length);
        expect(Object.keys(found)).toHaveLength(Math.min(most, size));
      }
      expect(found).toEqual(counts);
    }),
    { seed: 1 },
  );
});
