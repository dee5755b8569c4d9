import { readFileSync } from 'node:fs';
import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { build, search } from '../../../test/harness';
import { COUNT } from './kind';

async function counts(given, query = {}, options = {}) {
  const { rows } = await search(COUNT, given, query, options);
  return rows.map((row) => `${row.sequence ?? row.text} ${row.count}`);
}

test('adds up the records, with no palindrome across two of them', async () => {
  const { rows } = await search(COUNT, '>a\nGAATTCGA\n>b\nTCgaattc\n', { minLength: 4 });
  expect(rows).toEqual([
    { sequence: 'AATT', length: 4, count: 2, expected: 2, ratio: 1 },
    { sequence: 'TCGA', length: 4, count: 2, expected: 2, ratio: 1 },
    { sequence: 'GAATTC', length: 6, count: 2, expected: 2, ratio: 1 },
  ]);
});

test('a saved index gives the same rows, or asks for its source', async () => {
  const fasta = '>a\nGAATTCNNAUGCAUGC\n';
  for (const mode of ['dna', 'mirror']) {
    expect(await counts(await build(fasta, { mode }))).toEqual(await counts(fasta, {}, { mode }));
  }
  await expect(counts(await build(fasta, { layout: 'replay' }))).rejects.toThrow(/--source/);
});

test('crosses the origin only on the whole of a circle', async () => {
  const [fasta, sites] = ['>a\nTTCCCGAA\n', { minLength: 6, circular: true }];
  expect(await counts(fasta, sites)).toEqual(['GAATTC 1']);
  expect(await counts(fasta, { ...sites, region: 'a' })).toEqual(['GAATTC 1']);
  expect(await counts(fasta, { ...sites, region: 'a:2-8' })).toEqual([]);
  expect(await counts(fasta, { minLength: 6 })).toEqual([]);
});

test('counts an occurrence once, however many intervals hold it', async () => {
  const regions = new Map([
    [
      'a',
      [
        { start: 0, end: 5 },
        { start: 1, end: 7 },
      ],
    ],
  ]);
  expect(await counts('>a\nAATTATAT\n', { regions })).toEqual(['AT 2', 'TA 2', 'AATT 1', 'TATA 1']);
});

test('stops at a default length on a long repeat, and says so only if it left something out', async () => {
  const run = (length, query) => search(COUNT, 'a'.repeat(length), query);
  const long = await run(100_000, {});
  expect(long.rows).toHaveLength(1000);
  expect(long.rows.at(-1)).toMatchObject({ length: 1000, count: 99_001 });
  expect(long.notes).toMatch(/more than 1000 symbols are left out/);
  expect((await run(100_000, { minLength: 5000 })).rows.at(-1).length).toBe(6000);
  for (const query of [{ maxLength: 1200 }, { minCount: 600 }])
    expect((await run(1500, query)).notes).not.toMatch(/left out/);
  expect((await run(1000, {})).notes).not.toMatch(/left out/);
});

test.each([{ sort: 'ratio' }, { loop: 1 }, { minCount: 0, maxLength: 4 }])(
  '%o is only for DNA',
  async (query) => {
    await expect(counts('banana', query)).rejects.toThrow(/for mode dna/);
  },
);

test('writes a spacer as N, whatever it holds', async () => {
  const query = { loop: 1, minLength: 5, maxLength: 5 };
  expect(await counts('>a\nGACTCCGAATCCGANTC\n', query)).toEqual(['GANTC 3', 'TCNGA 2']);
  await expect(counts('>a\nGACTC\n', { ...query, loop: 2 })).rejects.toThrow(/--max-length 6/);
});

test('lists the sites that lambda lacks, unless there could be too many', async () => {
  const lambda = readFileSync(dataPath('lambda.fa'));
  const rows = await counts(lambda, { minLength: 6, maxLength: 6, minCount: 0 });
  expect(rows).toHaveLength(64);
  expect(rows).toContain('ACTAGT 0');
  for (const maxLength of [undefined, 22])
    await expect(counts(lambda, { minCount: 0, maxLength })).rejects.toThrow(/at most 20/);
});
