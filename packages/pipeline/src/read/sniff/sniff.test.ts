import { gunzipSync, gzipSync } from 'node:zlib';
import { snapGeneFile, twoBitFile } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { raw } from '../../../test/harness';
import { read } from '../open';
import type { Source } from '../records';

async function* gunzip(chunks) {
  const pieces = [];
  for await (const chunk of chunks) pieces.push(Buffer.from(chunk));
  yield gunzipSync(Buffer.concat(pieces));
}

/** The mode, and for sequences each record as its name, its first letters, and "o" for a circle. */
async function readAs(file, { chunk = 1 << 16, name = 'file', ...options } = {}) {
  const source = (await read(
    { ...raw(file, chunk), name },
    { gunzip, note() {}, ...options },
  )) as Source;
  const records = [];
  for await (const batch of source.mode === 'text' ? [] : source.batches)
    for (const { name, content, circular } of batch)
      records.push(`${name} ${Buffer.from(content.slice(0, 8))}${circular ? ' o' : ''}`);
  return [source.mode, ...records].join(', ');
}

const ROW = "c1\tProkka\tCDS\t1\t6\t.\t+\t0\tID=a;product=5'->3' exonuclease\n";
const gff = (rows, fasta = '##FASTA\n>c1\nGAATTC\n') =>
  `##gff-version 3\n${ROW.repeat(rows)}${fasta}`;
const LONG = 72_000;
const DNA = 'ACGTTGCAACGGATCCATGCAAGCTTAGCT';
const CODONS = DNA.replace(/.../g, '$& ');
const PROTEIN = 'MKLVEQEVLKWGASTDRHYFPNCIMKLVEQ';

describe.each([
  ['as it is', (text) => text],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['with CR', (text) => text.replaceAll('\n', '\r')],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('%s', (_, saved) => {
  test.each([
    ...[0, 40, 3000].map((rows) => [`GFF3 of ${rows} rows`, gff(rows), 'dna, c1 GAATTC']),
    ['GFF3 with no directives', `${ROW.repeat(40)}>c1\nGAATTC\n`, 'dna, c1 GAATTC'],
    ['GFF3 of protein', gff(3000, `##FASTA\n>p\n${PROTEIN}\n`), 'mirror, p MKLVEQEV'],
    ['FASTA after a long title', `${'A line of words.\n'.repeat(99)}>a\nGAATTC\n`, 'dna, a GAATTC'],
    ['FASTA after many comments', `${'# words\n'.repeat(LONG / 4)}>a\nGAATTC\n`, 'dna, a GAATTC'],
    ['FASTA with a long header', `>p ${'a b '.repeat(LONG)}\n${PROTEIN}\n`, 'mirror, p MKLVEQEV'],
    ['FASTA whose first header is lost', 'GGATCC\n>a\nGAATTC\n', 'dna, sequence GGATCC, a GAATTC'],
    ['FASTA in codons', '>a\nATG GAA TTC RYK\n', 'dna, a ATGGAATT'],
    [
      'FASTQ with a long read',
      `@r\nnn${'ACGT'.repeat(LONG)}\n+\nII${'IIII'.repeat(LONG)}\n`,
      'dna, r NNACGTAC',
    ],
    [
      'FASTQ with a long wrapped read',
      `@r\n${'nnACGTRYacgt\n'.repeat(LONG / 9)}+\n${'IIIIIIIIIIII\n'.repeat(LONG / 9)}`,
      'dna, r NNACGTRY',
    ],
    ['FASTQ with a long header', `@r ${'x'.repeat(LONG)}\nGAATTC\n+\nIIIIII\n`, 'dna, r GAATTC'],
    [
      'FASTQ with an empty read',
      '@r1 length=0\n\n+r1 length=0\n\n@r2\nGAATTC\n+\nIIIIII\n',
      'dna, r1 , r2 GAATTC',
    ],
    [
      'a wrapped LOCUS',
      'LOCUS       pDemo\n            6 bp DNA circular\nORIGIN\n        1 gaattc\n//\n',
      'dna, pDemo GAATTC o',
    ],
    [
      'a wrapped LOCUS of protein',
      'LOCUS       p\n            3 aa\nORIGIN\n        1 gag\n//\n',
      'mirror, p GAG',
    ],
    [
      'GenBank after a long title',
      `${'Some words.\n'.repeat(99)}LOCUS a 6 bp\nORIGIN\n 1 gaattc\n//\n`,
      'dna, a GAATTC',
    ],
    [
      'EMBL for submission',
      'ID   XXX; XXX; linear; XXX.\nAC * _ctgA\nSQ   Sequence 6 BP;\n gaattc\n//\n',
      'dna, ctgA GAATTC',
    ],
  ])('%s is read', async (_, file, expected) => {
    expect(await readAs(saved(file), { chunk: 4099 })).toBe(expected);
  });

  test.each([
    ['@r\nGAA TTC\n+\nIII III\n', 2],
    ['@r\nGA!TC\n+\nIIIII\n', 2],
    ['IIII\n@r\nGAATTC\n+\nIIIIII\n', 1],
    [gff(40, '##FASTA\n>c1\nGAA!TTC\n'), 44],
    ['A title\n\n>a\nGAATTC\nGA!\n', 5],
    [`>a\nGAATTC\n${'And then, some words.\n'.repeat(9)}`, 3],
    ['OCUS a 6 bp\nORIGIN\n        1 gaattc\n//\n', 1],
  ])('a damaged file is refused at its line: %#', async (file, line) => {
    for (const chunk of [1, 4096])
      await expect(readAs(saved(file), { chunk })).rejects.toThrow(`file: line ${line}: `);
  });
});

test.each([
  ['SAM', '@HD\tVN:1.6\n'],
  ['SAM', 'r\t0\tc\t1\t60\t6M\t*\t0\t0\tGAATTC\tIIIIII\n'],
  ['VCF', '##fileformat=VCFv4.2\n'],
  ['GFF', gff(2, '')],
  ['GFF', gff(2, '##FASTA\n')],
  ['GTF', 'c\tx\texon\t1\t6\t.\t+\t.\tgene_id "g";\n'],
  ['BED', 'chr1\t0\t6\n'],
  ['GFA', 'S\t1\tGAATTC\n'],
  ['PAF', 'r\t9\t0\t9\t+\tc\t99\t0\t9\t9\t9\t60\n'],
  ['Clustal', 'CLUSTAL W (1.83) multiple sequence alignment\n\na GAATTC\n'],
  ['Stockholm', '# STOCKHOLM 1.0\na GAATTC\n//\n'],
  ['NEXUS', '#NEXUS\nbegin data;\n'],
  ['PHYLIP', ' 2 6\na         GAATTC\nb         GAATTC\n'],
  ['MAF', '##maf version=1\n'],
  ['MSF', 'PileUp\n\n MSF: 6  Type: N  Check: 1 ..\n'],
  ['PIR', '>P1;a\nsome protein\nMKLVEQ*\n'],
  ['PHD', '# from reads.fastq\n\nBEGIN_SEQUENCE r 1\n'],
  ['CODATA', 'ENTRY           a\nSEQUENCE\n                 5        10        15\n      1 G A\n'],
  ['MIRA', 'CO\tc1\nNR\t1\nCS\tGAATTC\n'],
  ['list or an alignment', `sp_1   ${CODONS}\nsp_2   ${CODONS}\n`],
  ['qualities', '>r\n40 40 38 12\n'],
  ['color space', '>r\nT0120123012\n'],
  ['list or an alignment', `name,sequence\nfirst,${PROTEIN}\n`],
])('%s is refused by name, and --mode text reads it', async (name, file) => {
  for (const mode of [undefined, 'dna'])
    await expect(readAs(file, { mode })).rejects.toThrow(new RegExp(`${name}.*--mode text`));
  expect(await readAs(file, { mode: 'text' })).toBe('text');
});

test('sequences under a name that lacks its ">" are not prose', async () => {
  await expect(readAs(`seq1\n${DNA}\n${DNA}\n`)).rejects.toThrow(/--mode text/);
});

test.each([
  '@anna\nyes\n+1 to that\n',
  '@anna thanks!\n@bob see you at noon\n',
  '@param x\n+ adds, and - takes away\n',
  '@anna\n+\nwhat do you think?\n',
  '@media print {\n  a { color: red }\n}\n',
  '> A quotation.\n\nINTRODUCTION\n\nIt began, as all things do.\nThen it went on.\n',
  '>be me\n>go out, and see a cat\n',
  'LOCUS OF CONTROL\nDEFINITION\nThe degree to which people feel in charge.\nORIGIN\nRotter, 1954.\n',
  'LOCUS is 20 bp from the gene, she said.\n',
  'ID cards; bring 2 AA batteries\n',
  'EcoRI cuts at GAATTC,\nand BamHI at GGATCC.\n',
  'anna\t3\t5\nbob\t4\t6\n',
  `Words\n${'ab'.repeat(99)}\n${'a'.repeat(99)}\n`,
  `${DNA}\n${DNA}\n`,
  `${CODONS}\n${CODONS}\n`,
])('%j is prose', async (file) => {
  expect(await readAs(file)).toBe('text');
});

test.each([
  ['a length=6 depth=1.00x circular=true', true],
  ['a [organism=E. coli] [topology=circular]', true],
  ['a len=6 circular=Y', true],
  ['a 12+,7-(circular)', true],
  ['a (circular) or not', false],
  ['a circular=false', false],
  ['a [topology=linear]', false],
  ['a noncircular=true', false],
  ['a circular DNA', false],
])('the header %j', async (header, isTagged) => {
  const file = `>${header}\nGAATTC\n>b\nAT\n`;
  const notes = [];
  const note = (message) => notes.push(message);
  expect(await readAs(file, { taggedCircles: 'take', note })).toBe(
    `dna, a GAATTC${isTagged ? ' o' : ''}, b AT`,
  );
  expect(
    await readAs(file + file.replace('>a', '>c').replace('>b', '>d'), {
      taggedCircles: 'mention',
      note,
    }),
  ).not.toMatch(/ o/);
  expect(notes).toEqual(isTagged ? [expect.stringMatching(/"a" .*--circular-if-tagged/)] : []);
});

test('a row of GFF3 tags a circle', async () => {
  const file = gff(0, 'c1\tBakta\tregion\t1\t6\t.\t+\t.\tID=c1;Is_circular=true\n>c1\nGAATTC\n');
  expect(await readAs(file, { taggedCircles: 'take' })).toBe('dna, c1 GAATTC o');
});

test.each([(bytes) => bytes, gzipSync])('2bit and SnapGene are read: %#', async (packed) => {
  const twoBit = twoBitFile([
    ['a', 'NgaattC'],
    ['a', 'AT'],
  ]);
  expect(await readAs(packed(twoBit), { chunk: 3 })).toBe('dna, a NGAATTC, a_2 AT');
  const plasmid = packed(snapGeneFile([0, '\x01gaattc']));
  expect(await readAs(plasmid, { name: 'maps/my p1.2.DNA.gz' })).toBe('dna, my_p1.2 GAATTC o');
  await expect(readAs(plasmid, { mode: 'text' })).rejects.toThrow(/SnapGene/);
  await expect(readAs(packed(twoBit.subarray(0, -1)))).rejects.toThrow(
    /^file: the 2bit data is truncated/,
  );
});
