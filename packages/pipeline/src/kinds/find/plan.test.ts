import { invertedRepeatsSlow, randomWord, REPEATABLE } from '@pal/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { find } from '../../../test/harness';
import { SCREENFUL } from './screenful';

const spans = ({ rows }) => rows.map(({ start, end }) => [start, end]);

test('DNA rows equal brute force, over records, in order or best first', async () => {
  const bases = fc.string({ unit: fc.constantFrom(...'AATTCGN'), maxLength: 40, size: 'max' });
  const query = fc.record({
    minArm: fc.integer({ min: 1, max: 3 }),
    maxLoop: fc.nat(6),
    minLength: fc.integer({ min: 1, max: 9 }),
  });
  const records = fc.array(bases, { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(records, query, fc.nat(9), async (records, query, top) => {
      const fasta = records.map((sequence, i) => `>r${i}\n${sequence}\n`).join('');
      const expected = records.flatMap((sequence, i) =>
        invertedRepeatsSlow(sequence, query)
          .map((hit) => ({
            ...hit,
            record: `r${i}`,
            length: hit.end - hit.start,
            sequence: sequence.slice(hit.start, hit.end),
          }))
          .filter(({ length }) => length >= query.minLength),
      );
      expect((await find(fasta, query)).rows).toEqual(expected);
      expect((await find(fasta, { ...query, top })).rows).toEqual(
        expected.sort((a, b) => b.arm - a.arm).slice(0, top),
      );
    }),
    REPEATABLE,
  );
});

test('letters reports places in the original, in code points', async () => {
  const { rows } = await find('😀 x\n  Été, l’ETE!', { minLength: 4 }, { mode: 'letters' });
  expect(rows).toEqual([
    { record: 'text', start: 6, end: 16, length: 7, line: 2, column: 3, text: 'Été, l’ETE' },
  ]);
});

test('with no threshold it shows a screenful, and prefers words to rules', async () => {
  const noise = String.fromCharCode(...randomWord(20_000, 4).map((letter) => 97 + letter));
  const { rows } = await find(`${'='.repeat(80)}\n${noise}`, {});
  expect(rows).toHaveLength(SCREENFUL);
  expect(rows.filter(({ text, length }) => text.includes('=') || length < 9)).toEqual([]);
  expect(spans(await find('abba', {}))).toEqual([[0, 4]]);
});

test('a screenful never hides a hit behind one with shorter arms', async () => {
  const { rows } = await find('>h\nACAGGGGAAACTTCGGTTTCCCCACT\n', { maxLoop: 30 });
  expect(rows).toContainEqual(expect.objectContaining({ start: 3, end: 23, arm: 8, loop: 4 }));
});

test('a screenful shows a tandem repeat once', async () => {
  expect(spans(await find(`>r\n${'AT'.repeat(60_000)}`, {}))).toEqual([[0, 120_000]]);
});

const REGIONS = '>chr:1\nGAATTC\n>chr\nCCGAATTCCCAAGCTTCC\n';

test.each([
  ['chr', ['2-8', '10-16']],
  ['{chr:1}', ['0-6']],
  ['{chr}:1', ['2-8', '10-16']],
  ['chr:3-8', ['2-8']],
  ['chr:4-1,000', ['10-16']],
  ['chr:4', ['10-16']],
  ['chr:-15', ['2-8']],
  ['chr:1:1-1k', ['0-6']],
])('the region %s reads as in samtools', async (region, expected) => {
  const found = spans(await find(REGIONS, { minArm: 3, region }));
  expect(found.map((span) => span.join('-'))).toEqual(expected);
});

test.each([
  ['chr:0-5', /count from 1/],
  ['chr:5-2', /ends before it starts/],
  ['chr:19-20', /only 18 positions/],
  ['chr:a-b', /NAME:FROM-TO/],
  ['chrY', /no record is named "chrY"; the input has "chr:1", "chr"/],
])('the region %s is refused', async (region, why) => {
  await expect(find(REGIONS, { region })).rejects.toThrow(why);
});
