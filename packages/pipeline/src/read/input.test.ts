import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { build, find, raw } from '../../test/harness';
import { Namer } from './names';
import { read } from './open';
import type { Source } from './source';

const FASTA = '>one first\nACGTGAATTC\nNNGGATCCAA\n>two\nTTAAGCTTAC\n';
const FASTQ =
  '@one first\nACGTGAATTCNNGGATCCAA\n+\n@IIIIIIIIIIIIIIIIIII\n@two\nTTAAGCTTAC\n+two\n>IIIIIIIII\n';
const GENBANK = `LOCUS       one   20 bp    DNA     circular
ORIGIN
        1 acgtgaattc nnggatccaa
//
LOCUS       two   10 bp    DNA     linear
ORIGIN
        1 ttaagcttac
//
`;
const EMBL = `ID   one; circular; DNA; 20 BP.
SQ   Sequence 20 BP;
     acgtgaattc nnggatccaa   20
//
ID   two; linear; DNA; 10 BP.
SQ   Sequence 10 BP;
     ttaagcttac   10
//
`;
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
  'lower case': (text) => text.replace('GAATTC', 'gaattc'),
  'ambiguity codes': (text) => text.replace('NN', 'RY'),
};

describe.each([
  ['FASTA', FASTA, { ...ANY_FILE, ...FASTA_ONLY }, 'dna', 5],
  ['FASTQ', FASTQ, { ...ANY_FILE, 'FASTA in its place': () => FASTA }, 'dna', 5],
  ['GenBank', GENBANK, { ...ANY_FILE, 'a title': (text) => `Release 1\n\n${text}` }, 'dna', 5],
  ['EMBL', EMBL, { ...ANY_FILE, 'GenBank in its place': () => GENBANK }, 'dna', 5],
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
  ['', 'text', /empty/],
  ['>a\nAT\n>a\nAT\n', 'dna', /duplicate name "a"/],
])('%j is read in mode %s, with a note', async (file, mode, note) => {
  expect(await find(file, { top: 1 })).toMatchObject({ mode, notes: expect.stringMatching(note) });
});

test.each([GENBANK, EMBL])('no-break spaces from a web page are spaces: %#', async (file) => {
  const { rows } = await find(file.replaceAll(' ', '\xa0'), { minLength: 3 });
  expect(rows).toEqual((await find(file, { minLength: 3 })).rows);
});

test.each(['', '\ufeff', '\r\n', utf16('\ufeff\r\n'), gzipSync('')])(
  '%j is called empty',
  async (file) => {
    expect((await find(file, {})).notes).toBe('warning: the input is empty');
  },
);

test('nameless and duplicate records stay distinct', async () => {
  const { rows } = await find('>a\nAT\n>\nAT\n>a_3\n>a\nAT\n>a\nAT\n', { minArm: 1 });
  expect(rows.map(({ record }) => record)).toEqual(['a', 'unnamed_2', 'a_2', 'a_4']);
});

test('among many names, only the repeated ones are changed', () => {
  const namer = new Namer(() => {});
  const names = Array.from({ length: 100_000 }, (_, i) => `read.${i}`);
  expect(names.filter((name) => namer.next(name, true) !== name)).toEqual([]);
  expect(names.filter((name) => namer.next(name, true) !== `${name}_2`)).toEqual([]);
});

describe.each([1, 500])('with the records %i times over', (times) => {
  const more = (line) => Array.from({ length: times - 1 }, (_, i) => `>r${i}\n${line}\n`).join('');

  test.each([
    ['My proteins\n>p\nMKLVEQEVLKW\n', 'mirror', ['p', 1, 10]],
    ['My proteins\n>p\nMEQEW\n', 'mirror', ['p', 1, 4]],
    ['!note\n>a\nCGAATTCC\n', 'dna', ['a', 1, 7]],
    ['Data\n-----\n>a\natat\n', 'dna', ['a', 0, 4]],
    ...[...'-.~?*_'].map((gap) => [`>a\n${gap.repeat(5)}GAATTC${gap}\n`, 'dna', ['a', 5, 11]]),
    ['>p\n~MKLVEQEVLKW?\n', 'mirror', ['p', 2, 11]],
  ])('%j is FASTA', async (file, mode, hit) => {
    const got = await find(file + more(mode === 'dna' ? 'AAAAAAAC' : 'MKLVEQ'), { top: 1 });
    const [{ record, start, end }] = got.rows;
    expect([got.mode, [record, start, end]]).toEqual([mode, hit]);
  });

  test.each([
    ['>a\nCGAATTCC>b\nAGGATCCA\n', 'AAAAAAAC', /line 2: .*own line/],
    ['>a\nMKLVEQ>b\nMKW\n', 'MKLVEQ', /line 2: .*own line/],
    ['>x\ncomplete genome\nCGAATTCC\n', 'AAAAAAAC', /line 2: "complete genome" is words/],
    ['>x\nplasmid\nCGAATTCC\n', 'AAAAAAAC', /line 2: "plasmid" is words/],
    ['>x\nE. coli, K-12\nCGAATTCC\n', 'AAAAAAAC', /line 2: ","/],
    ['>p\nhypothetical protein\nMKLVEQEVLKW\n', 'MKLVEQ', /line 2: .* is words/],
  ])('%j is refused', async (file, line, cause) => {
    await expect(find(file + more(line), {})).rejects.toThrow(cause);
  });

  test('a protein among nucleotides gets a warning', async () => {
    const got = await find(`>a\nGAATTC\n>p\n${'MKLVEQEVLKW'.repeat(9)}\n${more('AAAC')}`, {});
    expect([got.mode, got.notes]).toEqual([
      'dna',
      expect.stringMatching(/^warning: "p" .*protein$/),
    ]);
  });
});

test.each([
  'Anna wrote:\n> Are you coming?\n> Say so.\nYes\n',
  'He typed\n>look\nand saw nothing.\n',
  '@anna\n+1 to that\n',
  'ID please; I am 20\nLOCUS of control\n',
])('%j is prose', async (file) => {
  expect((await find(file, {})).mode).toBe('text');
});

test('a record says whether it is circular, and a source what its letters are', async () => {
  const seen = [];
  for (const file of [GENBANK, EMBL, FASTQ, 'LOCUS p 3 aa\nORIGIN\n 1 gag\n//']) {
    const source = (await read(raw(file), {
      gunzip: (chunks) => chunks,
      note() {},
      mode: 'mirror',
    })) as Source;
    for await (const batch of source.batches)
      for (const { circular } of batch) seen.push(`${source.alphabet} ${circular ?? false}`);
  }
  const [ring, line] = ['nucleotide true', 'nucleotide false'];
  expect(seen).toEqual([ring, line, ring, line, line, line, 'protein false']);
});

test.each([
  ['@read\nACGT\n', /line 2: .*cut off/],
  ['LOCUS       X  10 bp  DNA\n', /line 1: .*cut off/],
  ['LOCUS       X  10 bp  DNA\nCONTIG  join(Y.1:1..10)\n//\n', /hold no sequence/],
  ['>a\nAT\n>a\nAT\n>a_2\nAT\n', /"a_2", which was made up for record 2/],
  ['>\nAT\n>unnamed_1\nAT\n', /made up for record 1/],
  [Uint8Array.of(0x43, 0x27, 0x41, 0x1a, 0, 0, 0, 0), /2bit data is truncated/],
  [Uint8Array.of(0x1a, 0x41, 0x27, 0x43, 0, 0, 0, 0), /2bit/],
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
      expect((await find(archive, query, { source: [raw(file)] })).rows).toEqual(rows);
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
    await expect(find(await build(FASTA), {}, { source: [raw(source)] })).rejects.toThrow(why);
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
