import { gzipSync } from 'node:zlib';
import { twoBitFile } from '@pal/testkit';
import { expect, test } from 'vitest';
import { build, find, raw } from '../../test/harness';
import { entriesOf, openInput, select, type Entry } from '../index';

const ALLELES = ['>A*01:01\nCCGAATTC\n', '>A*01:01:01\nGGATCC\n'];

test.each([[ALLELES], [[...ALLELES].reverse()]])(
  'a region with two readings needs braces: %#',
  async (records) => {
    for (const file of [records.join(''), await build(records.join(''))]) {
      await expect(find(file, { region: 'A*01:01:01' })).rejects.toThrow(
        'ambiguous, so write {A*01:01:01} for that record or {A*01:01}:01',
      );
      const best = async (region) => (await find(file, { region, top: 1 })).rows[0].sequence;
      expect(await best('{A*01:01:01}')).toBe('GGATCC');
      expect(await best('A*01:01:01:1-6')).toBe('GGATCC');
      expect(await best('{A*01:01}:01')).toBe('GAATTC');
      expect(await best('A*01:01')).toBe('GAATTC');
    }
  },
);

test('a whole name is found after a record that is named as its first part', async () => {
  const { rows } = await find('>a\nAT\n>a:b\nGC\n', { region: 'a:b', top: 1 });
  expect(rows[0].record).toBe('a:b');
});

test('a made-up name does not stand in for a later real one', async () => {
  await expect(find('>a\nAT\n>a\nGC\n>a_2\nTA\n', { region: 'a_2' })).rejects.toThrow(/made up/);
});

test('a region outlasts the records that are read after it', async () => {
  for (const mode of ['dna', 'mirror'] as const) {
    for (const layout of ['packed', 'paper'] as const) {
      const query = { region: 'a', top: 1 };
      const { rows } = await find('>a\nCATATG\n>b\nCCCCCC\n', query, { mode, layout });
      expect(rows[0].sequence).toBe(mode === 'dna' ? 'CATATG' : 'ATA');
    }
  }
});

test('a region waits for the gzip checksum', async () => {
  const inflated = Buffer.from(`>a\nGAATTC\n>b\n${'ACGTT'.repeat(50_000)}\n`);
  const file = gzipSync(inflated);
  async function* gunzip() {
    yield inflated;
    throw new Error('incorrect data check');
  }
  await expect(find(file, { region: 'a' }, { gunzip })).rejects.toThrow(/gzip data is damaged/);
});

test('only the record that a region names is indexed', async () => {
  const input = await openInput(raw('>a\nAT\n>b\nGC\n>c\nTA\n'), {
    gunzip: (chunks) => chunks,
    note() {},
  });
  const loaded = [];
  async function* batches(): AsyncGenerator<Entry[]> {
    for await (const entry of entriesOf(input))
      yield [{ ...entry, load: () => (loaded.push(entry.name), entry.load()) }];
  }
  await select([{ ...input, batches: batches() }], { region: 'b' }).next();
  expect(loaded).toEqual(['b']);
});

test.each(['1,500-2,000', '1.5k-2K', '0.0015M-0.002m', '1.5e3-2e3', '15E2-2e+3', '1500e0-2000'])(
  'positions may be written as %s',
  async (range) => {
    const options = { gunzip: (chunks) => chunks, note() {} };
    for (const [file, region] of [
      [`>c\n${'ACGT'.repeat(999)}\n`, `c:${range}`],
      ['Some words. '.repeat(999), range],
    ]) {
      const { value } = await select([await openInput(raw(file), options)], { region }).next();
      expect([value.start, value.end]).toEqual([1499, 2000]);
    }
  },
);

test.each(['1e-2', '1.5-3', 'e1-3', '1e0k-3', '1e999'])('%s is no range', async (range) => {
  await expect(find('>c\nGAATTC\n', { region: `c:${range}` })).rejects.toThrow(/bad region/);
});

test('of a plain 2bit file, only the record that a region names is read', async () => {
  const long = 'ACGTT'.repeat(40_000);
  const bytes = twoBitFile([
    ['a', long],
    ['b', 'CGAATTCC'],
    ['c', long],
  ]);
  let taken = 0;
  const read = (at, length) => ((taken += length), bytes.subarray(at, at + length));
  const file = { ...raw(bytes), file: { size: bytes.length, read } };
  const input = await openInput(file, { gunzip: (chunks) => chunks, note() {} });
  const { value } = await select([input], { region: 'b' }).next();
  expect(value.record.slice(0, 8)).toBe('CGAATTCC');
  expect(taken).toBeLessThan(long.length / 4);
});
