import { gzipSync } from 'node:zlib';
import { snapGeneFile } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { gunzip, raw } from '../../test/harness';
import { NO_PARTS } from '../features/feature';
import { FeatureTypes } from '../features/types';
import { readAnnotation } from './annotation';

/** The chosen parts of the record "c", which has 100 bases, and any notes. */
async function read(file, types?: string[], chunk?: number) {
  const notes: string[] = [];
  const options = { gunzip, note: (note) => notes.push(note), features: new FeatureTypes(types) };
  const { lists } = await readAnnotation(raw(file, chunk), options);
  const { starts, at } = (lists.get('c') ?? lists.get('file'))?.chosen(100, false) ?? NO_PARTS;
  const parts = [...starts.keys()].map(at);
  const shown = parts.map(({ name, start, end, strand }) => `${name} ${start}-${end}${strand}`);
  return [...shown.sort(), ...notes];
}

const rows = (...all: string[]) =>
  all
    .map((row) => row.replace(/^(\S+) (\S+) (\S+) (\S) ?/, 'c\t.\t$1\t$2\t$3\t.\t$4\t.\t'))
    .join('\n');

const GFF3 = `##gff-version 3\n${rows(
  'region 1 100 + ID=c',
  'gene 11 40 + ID=g1;Name=é',
  'mRNA 11 40 + ID=m1;Parent=g1',
  'CDS 11 20 + ID=c1;Parent=other,m1',
  'gene 51 60 - ID=g2;locus_tag=b2',
)}\n`;
const GTF = `#!genome-build 1\n${rows(
  'gene 11 40 + gene_id "g1"; gene_name "é";',
  'transcript 11 40 + gene_id "g1"; transcript_id "m1";',
  'exon 11 20 + gene_id "g1"; transcript_id "m1"; exon_number 1;',
  'gene 51 60 - gene_id "b2";',
)}\n`;
const BED = 'track name=genes\nc\t10\t40\té\t0\t+\nc\t50\t60\tb2\t0\t-\n';
const TABLE = `     source          1..100
     gene            <11..
                     40
                     /note="a note with ""quotes"" and a line
                     /gene=wrong"
                     /gene="é"
     CDS             join(11..20,31..40)
                     /gene="é"
     CDS             complement(51..60)
                     /locus_tag=b2
     gene            complement(51..60)
                     /locus_tag="b2"
`;
const genBank = (table, topology = 'linear') =>
  `LOCUS       c 100 bp DNA ${topology}\nFEATURES             Location/Qualifiers\n${table}//\n`;
const EMBL = `ID   c; linear; DNA; 100 BP.\nXX\n${TABLE.replace(/^ {2}/gm, 'FT')}XX\n//\n`;
const GENES = ['b2 50-60-', 'é 10-40+'];

describe.each(Object.entries({ GFF3, GTF, BED, GenBank: genBank(TABLE), EMBL }))(
  '%s',
  (_, file) => {
    test.each([
      ['as it is', file],
      ['gzipped', gzipSync(file)],
      ['with CRLF and a byte-order mark', `\ufeff${file.replaceAll('\n', '\r\n')}`],
      ['with CR', file.replaceAll('\n', '\r')],
      ['with blank lines and no last newline', file.replaceAll('\n', '\n\n').trim()],
      ['with spaces for tabs', file.replaceAll('\t', '  ')],
      ['in UTF-16', Buffer.from(`\ufeff${file}`, 'utf16le')],
      ['in Windows-1252', Buffer.from(file, 'latin1')],
    ])('%s', async (_, saved) => expect(await read(saved)).toEqual(GENES));
  },
);

test.each([GFF3, GTF])('the order of the rows does not matter', async (file) => {
  expect(await read(file.split('\n').reverse().join('\n'))).toEqual(GENES);
});

test('lines are counted across chunks of any size', async () => {
  const file = `${'c\t1\t2\r\n'.repeat(10_000)}c\t1\tx\r\n`;
  for (const chunk of [1000, 1001, 4099])
    await expect(read(file, undefined, chunk)).rejects.toThrow('file: line 10001: "x"');
});

test('types are chosen in any case, and each part counts', async () => {
  expect(await read(genBank(TABLE), ['cds', 'source'])).toEqual([
    ...['b2 50-60-', 'source 0-100+', 'é 10-20+', 'é 30-40+'],
  ]);
});

test.each([
  ['a CDS whose gene is not there', ['CDS 1 9 + Parent=g;gene=a'], ['a 0-9+']],
  [
    'that of a gene as long as the record',
    ['gene 1 100 + ID=g', 'CDS 2 9 + Parent=g'],
    ['CDS 1-9+'],
  ],
  [
    'a pseudogene, but not its transcript',
    ['pseudogene 2 9 + ID=g;gene=a', 'unitary_pseudogene 2 5 + Parent=g'],
    ['a 1-9+'],
  ],
  ['a gene in an operon', ['operon 2 9 + ID=o', 'gene 2 5 + ID=g;Parent=o'], ['g 1-5+', 'o 1-9+']],
  [
    'a transcript with no gene, but not its exon',
    [
      'exon 2 5 + gene_id "g"; transcript_id "t"',
      'transcript 2 9 + gene_id "g"; transcript_id "t"',
    ],
    ['g 1-9+'],
  ],
])('%s is kept', async (_, file, parts) => expect(await read(rows(...file))).toEqual(parts));

test.each([
  ['ID=i;gene_id=d;locus_tag=t;label=l;Name=n;gene_name=m;gene=g', 'g'],
  ['ID=i; Name=a%3Bb%2Cc%20%C3%A9 5%;', 'a;b,c é 5%'],
  ['Note=the gene=no;Name="a;b"', 'a;b'],
  ['Note=a 5" gap;pseudo;Name=;ID=i', 'i'],
  ['note "x; gene y"; gene_id "50%25"; # a comment', '50%25'],
  ['"gene_id ""a""; gene_name ""b"";"', 'b'],
  ['.', 'gene'],
])('the name in %j', async (attributes, name) => {
  expect(await read(rows(`gene 2 9 ? ${attributes}`))).toEqual([`${name} 1-9.`]);
});

test('a name in a feature table may take several lines', async () => {
  const table = '     CDS   2..9\n           /label="a ""long""\n           name"\n';
  expect(await read(genBank(table))).toEqual(['a "long" name 1-9+']);
});

test('a feature across the origin is two parts in every format', async () => {
  const xml = `<Features><Feature name="a&amp;b" directionality="2"><Segment range="91-5"/>
    <Segment range="6-9" type="gap"/></Feature></Features>`;
  const table = (location) => `     CDS   ${location}\n           /label=a&b\n`;
  for (const file of [
    rows('region 1 100 + Is_circular=true', 'gene 91 105 - Name=a%26b'),
    genBank(table('complement(join(91..100,1..5))'), 'circular'),
    genBank(table('complement(91..5)'), 'circular'),
    snapGeneFile([0, `\x01${'A'.repeat(100)}`], [10, xml]),
  ])
    expect(await read(file)).toEqual(['a&b 0-5-', 'a&b 90-100-']);
});

test('the sequences after the rows of GFF3 are passed over', async () => {
  expect(await read(`${GFF3}##FASTA\n>c\nACGT\n`)).toEqual(GENES);
});

test.each([
  [`${GFF3}c\t.\tgene\t1`, 'line 7: a row of GFF or GTF has 9 columns'],
  [GFF3 + rows('gene 9 2 +'), 'line 7: it ends at 2, before its start at 9'],
  [GFF3 + rows('gene 0 2 +'), 'line 7: it starts at 0'],
  [GTF + rows('gene 1 2 x'), 'line 6: "x" is no strand'],
  [rows('gene one 2 +'), 'line 1: "one" is no position: GFF'],
  [`${BED}c\t-1\t5`, 'line 4: "-1" is no position: BED'],
  ['>c\nACGT\n', 'it holds sequences alone'],
  ['\0\0\0\x01\x02', 'it is binary'],
  [snapGeneFile([0, '\0A'], [10, '<Features><Feature></Features>']), 'damaged'],
])('a fault is named: %#', (file, message) => expect(read(file)).rejects.toThrow(message));

test('a location that cannot be read is skipped, with its line', async () => {
  expect(await read(genBank(`     gene   1..x\n     gene   9..2\n${TABLE}`))).toEqual([
    ...GENES,
    'warning: file: line 3: skipped the gene, whose location "1..x" cannot be read',
    'warning: file: line 4: skipped the gene, whose location "9..2" ends before it starts',
  ]);
});
