import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { build, find, raw } from '../../test/harness';

const FASTA = '>one first\nACGTGAATTC\nNNGGATCCAA\n>two\nTTAAGCTTAC\n';
const PROSE = 'Ésope reste ici et se repose.\nété – “kayak”\n\nlevel\n';
const PROSE_1252 = Buffer.from(
  PROSE.replace('–', '\x96').replace('“', '\x93').replace('”', '\x94'),
  'latin1',
);
const utf16 = (text) => Buffer.from(text, 'utf16le');

const ANY_FILE = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n').replace(/\n$/, '\r'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'decomposed accents': (text) => text.normalize('NFD'),
  'no last newline': (text) => text.trimEnd(),
  'blank lines at the end': (text) => `${text}\n\n`,
  gzip: gzipSync,
  'gzip of several members': (text) =>
    Buffer.concat([text.slice(0, 15), text.slice(15), ''].map((part) => gzipSync(part))),
};
const FASTA_ONLY = {
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
  comments: (text) => `; made by hand\n# for a test\n${text}`,
  'a title': (text) => `Downloaded from NCBI, 5' -> 3'\r\n\n${text}`,
  'spaces and numbers': (text) => text.replace(/^([ACGTN]{5})/gm, '   11 $1 '),
  '> in a description': (text) => text.replace('first', "5'->3' >first"),
  'one line a record': (text) => text.replace('C\nN', 'CN'),
  'lower case and U': (text) => text.replace('GAATTC', 'gaauuc'),
  'ambiguity codes': (text) => text.replace('NN', 'RY'),
};

describe.each([
  ['FASTA', FASTA, { ...ANY_FILE, ...FASTA_ONLY }, 'dna', 5],
  ['prose', PROSE, { ...ANY_FILE, 'Windows-1252': () => PROSE_1252 }, 'text', 5],
])('%s gives the clean result', (_, clean, variants, mode, least) => {
  test.each(Object.entries(variants))('with %s', async (_, change) => {
    const expected = await find(clean, { minLength: 3 });
    expect(expected.rows.length).toBeGreaterThanOrEqual(least);
    for (const chunk of [1, 7, 4096]) {
      const got = await find(change(clean), { minLength: 3 }, { chunk });
      expect([got.mode, got.rows]).toEqual([mode, expected.rows]);
    }
  });
});

test.each(Object.entries(ANY_FILE))('%s gives the same archive', async (_, change) => {
  for (const clean of [FASTA, PROSE])
    expect(await build(change(clean))).toEqual(await build(clean));
});

test('a guessed encoding gets a note, and a given one overrides it', async () => {
  expect((await find(PROSE_1252, { top: 1 })).notes).toMatch(/Windows-1252.*--encoding/);
  const cyrillic = await find(Uint8Array.of(0xee, 0xea, 0xee), { top: 1 }, { encoding: 'cp1251' });
  expect([cyrillic.notes, cyrillic.rows[0].text]).toEqual(['', 'око']);
});

test.each([
  ['>p\nMKVLAAGIVEQEVIGAAL\n', 'mirror', /protein/],
  ['> To be, or not to be,\nthat is the question.\n', 'text', /reads like prose/],
  ['>he said\nand then a man came\n', 'text', /reads like prose/],
  ['Phage genome\n>a\nACGTGAATTCAC\n', 'dna', /words before the first header/],
  ['ACGTGAATTCAC\n', 'text', /--mode dna/],
  ['>a\nAT\n>a\nAT\n', 'dna', /duplicate name "a"/],
])('%j is read in mode %s, with a note', async (file, mode, note) => {
  expect(await find(file, { top: 1 })).toMatchObject({ mode, notes: expect.stringMatching(note) });
});

test('nameless and duplicate records stay distinct', async () => {
  const { rows } = await find('>a\nAT\n>\nAT\n>empty\n>a\nAT\n>a_2\nAT\n', { minArm: 1 });
  expect(rows.map(({ record }) => record)).toEqual(['a', 'unnamed_2', 'a_2', 'a_2_2']);
});

test.each([
  ['@read\nACGT\n+\nIIII\n', /FASTQ/],
  ['LOCUS       X  10 bp  DNA\n', /GenBank/],
  ['PK\x03\x04\0\0', /zip/],
  ['a\0b\0\0\0c', /binary.*--mode bytes/],
  [gzipSync(FASTA).subarray(0, 30), /gzip data is truncated/],
  ['>a\nACGTACGTACGTACGTACGTACGT>b\n', /line 2: .*own line/],
])('a file that cannot be read is refused by name: %#', async (file, cause) => {
  await expect(find(file, {})).rejects.toThrow(new RegExp(`^file: .*${cause.source}`));
});

describe('an archive', () => {
  test.each([
    [FASTA, 'dna', { minArm: 2, maxLoop: 4 }],
    [FASTA, 'mirror', { minLength: 2 }],
    [PROSE, 'text', { minLength: 3 }],
    [PROSE, 'letters', { minLength: 3 }],
    [PROSE, 'bytes', { minLength: 3 }],
  ])('with its source answers as the source does: %#', async (file, mode, query) => {
    const { rows } = await find(file, query, { mode });
    for (const layout of ['packed', 'paper']) {
      const archive = await build(file, { mode, layout });
      expect((await find(archive, query, { source: raw(file) })).rows).toEqual(rows);
      const alone = await find(gzipSync(archive), { ...query, maxLoop: undefined });
      const tight = rows.filter(({ loop }) => !loop);
      expect(alone.rows.map(({ start, end }) => [start, end])).toEqual(
        tight.map(({ start, end }) => [start, end]),
      );
    }
  });

  test('of packed DNA needs no source', async () => {
    const query = { minArm: 2, maxLoop: 6 };
    expect((await find(await build(FASTA), query)).rows).toEqual((await find(FASTA, query)).rows);
  });

  test.each([
    [FASTA.replace('TTAA', 'TTAC'), /"two" differs/],
    [FASTA.replace('two', 'three'), /record 2 is "three"/],
    [FASTA.replace(/>two.*/s, ''), /1 of 2 records/],
    [`${FASTA}>more\nA\n`, /more than 2 records/],
  ])('refuses a source that does not match: %#', async (source, why) => {
    await expect(find(await build(FASTA), {}, { source: raw(source) })).rejects.toThrow(why);
  });

  test('refuses another mode or layout, and says when it is damaged', async () => {
    const archive = await build(FASTA);
    await expect(find(archive, {}, { mode: 'text' })).rejects.toThrow(/built in mode dna/);
    await expect(find(archive, {}, { layout: 'paper' })).rejects.toThrow(/the packed layout/);
    await expect(find(archive.subarray(0, -9), {})).rejects.toThrow(/truncated/);
    archive[100] ^= 1;
    await expect(find(archive, {})).rejects.toThrow(/damaged/);
  });
});
