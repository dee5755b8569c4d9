import { gzipSync } from 'node:zlib';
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
