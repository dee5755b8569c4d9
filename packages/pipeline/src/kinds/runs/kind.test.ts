import { grownDna, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { search } from '../../../test/harness';
import { RUNS } from './kind';

const runs = async (given, query, options = {}) => (await search(RUNS, given, query, options)).rows;
const rotations = (motif) => [...motif].map((_, i) => motif.slice(i) + motif.slice(0, i));
const otherStrand = (motif) =>
  [...motif]
    .reverse()
    .map((base) => 'TGCA'['ACGT'.indexOf(base)])
    .join('');

test.each([
  ['CA', 'AC'],
  ['GT', 'AC'],
  ['TG', 'AC'],
  ['TTC', 'AAG'],
  ['uuc', 'AAG'],
])('the canonical motif of %s is %s', async (motif, canonical) => {
  const query = { canonical: true, minPeriod: motif.length };
  expect(await runs(`>a\n${motif.repeat(3)}\n`, query)).toMatchObject([{ canonical }]);
});

test.each(['dna', 'mirror'])('in mode %s it is the first of all its spellings', async (mode) => {
  const random = seeded(8);
  const motifs = Array.from({ length: 300 }, () => grownDna(random, 1 + random(12), 'AACGT'));
  const fasta = `>a\n${motifs.map((motif) => motif.repeat(2)).join('')}\n`;
  const rows = await runs(fasta, { canonical: true, minCopies: 2 }, { mode });
  const first = ({ motif }) =>
    (mode === 'dna' ? [motif, otherStrand(motif)] : [motif]).flatMap(rotations).sort()[0];
  expect(rows.length).toBeGreaterThan(300);
  expect(rows.map(({ canonical }) => canonical)).toEqual(rows.map(first));
});

test('a search in pieces gives the runs of a search of the whole', async () => {
  const random = seeded(9);
  const parts = Array.from({ length: 600 }, (_, i) =>
    grownDna(random, 1 + random(20), 'AACGTN').repeat(i % 100 ? 1 + random(5) : 3000),
  );
  const fasta = `>a\n${parts.join('')}\n`;
  const places = (rows) => rows.map(({ start, end, period }) => [start, end, period].join());
  const whole = await runs(fasta, { minLength: 4 }, { mode: 'dna' });
  // So long a period makes a piece about 31,000 bases.
  const divided = await runs(fasta, { minLength: 4, maxPeriod: 256 }, { mode: 'dna' });
  expect(fasta.length).toBeGreaterThan(150_000);
  expect(places(divided)).toEqual(places(whole.filter(({ period }) => period <= 256)));
});

test.each([
  [{ minCopies: [10, 6, 5, 5, 5, 5] }, 'dna'],
  [{ minCopies: '2.5, 40,3', minPeriod: 2 }, 'dna'],
  [{ minCopies: [4, 3, 3, 3], maxPeriod: 2, minLength: 7 }, 'text'],
])('%j has the least copies of each period, in mode %s', async (query, mode) => {
  const random = seeded(10);
  const parts = Array.from({ length: 400 }, () =>
    grownDna(random, 1 + random(8), 'ACGT').repeat(1 + random(12)),
  );
  const fasta = `>a\n${parts.join('')}\n`;
  const least = String(query.minCopies).split(',');
  const all = await runs(fasta, { ...query, minCopies: 2 }, { mode });
  const wanted = all.filter(({ length, period }) => length / period >= least[period - 1]);
  expect(wanted.length).toBeGreaterThan(20);
  expect(await runs(fasta, query, { mode })).toEqual(wanted);
});

test.each([
  [{ minCopies: '10,,5' }, /or a list/],
  [{ minCopies: '1,000' }, /or a list/],
  [{ minCopies: [5, 5], minPeriod: 3 }, /only up to period 2/],
])('%j is refused', async (query, message) => {
  await expect(runs('>a\nAAAA\n', query)).rejects.toThrow(message);
});
