import { expect, test } from 'vitest';
import { FastaError, FastaParser, parseFasta } from '../index';
import { parseInChunks } from '../../test/chunks';

const plain = (records) =>
  records.map((r) => [r.name, r.description, Buffer.from(r.sequence).toString()]);

const inChunks = (text, size) => plain(parseInChunks(new FastaParser(), text, size));

const CLEAN = '>one a > b é\nACGTACGTAC\nGTN-*\n>empty\n>\nAC\n';

test.each([
  ['clean', CLEAN],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a byte-order mark before each record', CLEAN.replace(/^>/gm, '\ufeff>')],
  ['blank lines and no last newline', CLEAN.replaceAll('\n', '\n \n').trim()],
  ['comments', `; made by hand\n# > not a header\n${CLEAN}`],
  [
    'spaces, numbers and lower case',
    CLEAN.replace('ACGTACGTAC', '  1 acgta\tcgtac\u00a010').replace('>one', '> one'),
  ],
])('%s, cut anywhere', (_, text) => {
  for (const size of [1, 2, 3, 5, 1000]) {
    expect(inChunks(text, size)).toEqual([
      ['one', 'a > b é', 'ACGTACGTACGTN-*'],
      ['empty', '', ''],
      ['', '', 'AC'],
    ]);
  }
});

test('after finish() a parser starts afresh, with lines counted from 1', () => {
  const parser = new FastaParser();
  for (const first of ['>a\nACGT', '>a', '>a\nAC\r', '; cut off', 'AC']) {
    parseInChunks(parser, first, 3);
    expect([...parser.finish()]).toEqual([]);
    expect(plain(parseInChunks(parser, 'TT\n>b\nGG', 3))).toEqual([
      ['', '', 'TT'],
      ['b', '', 'GG'],
    ]);
  }
  expect(() => parseInChunks(parser, '>c\nA!', 3)).toThrow(/^line 2: /);
});

test('a long sequence on one line, with no header', () => {
  const [record] = parseFasta('acgt'.repeat(500_000));
  expect([
    record.hasHeader,
    Buffer.from(record.sequence).toString() === 'ACGT'.repeat(500_000),
  ]).toEqual([false, true]);
});

test('any other byte is refused, with its line', () => {
  for (const character of '!"$%&\'()+,/:<=>@[\\]^`{|}\0\x7fé') {
    for (const size of [1, 1000]) {
      expect(() => inChunks(`>a\r\nACGT\r\nACGTAC${character}TACGT`, size)).toThrow(/^line 3: /);
    }
  }
  expect(() => parseFasta('>a\nAC>b')).toThrow(FastaError);
});

test.each(['>a\nAC', '>a', '>', '>a\n;note', '>a\nAC\r', 'AC'])(
  'a parser is as new after %j',
  (text) => {
    const parser = new FastaParser();
    expect(parseInChunks(parser, text, 2)).toHaveLength(1);
    expect(plain(parseInChunks(parser, '>b\nGT', 2))).toEqual([['b', '', 'GT']]);
    expect(() => parseInChunks(parser, '\n>c\n!', 2)).toThrow(/^line 3: /);
  },
);

const BASES = 'ACGTTGCAAC'.repeat(3);

test.each([
  [`>x\ncomplete genome\n${BASES}\n`, 2],
  [`>x\nCOMPLETE GENOME\n${BASES}\n`, 2],
  ...['human', '16S rRNA', 'mRNA', 'chr 1'].map((words) => [`>x\n${words}\n${BASES}\n`, 2]),
  ...[
    'Salmonella enterica',
    'chromosome X',
    'salmonella enterica',
    'Bacteriophage_lambda_complete_genome',
  ].map((words) => [`>x\n${words}\n${BASES}\n`, 2]),
  [`>x\nphage gene\n${BASES}\n`, 2],
  [`>x\n${BASES}\n>y\n${BASES}\nPage 2\n${BASES}\n`, 5],
  [`>x\n${BASES}\nEND`, 3],
  [`my sequence\n${BASES}`, 1],
  ['>p\nheat shock protein\nMKLVEQ\n', 2],
])('words in %j are refused, with their line', (text, line) => {
  for (const size of [1, 7, 1000])
    expect(() => inChunks(text, size)).toThrow(new RegExp(`^line ${line}: .* is words`));
});

test.each([
  '>codes\nryswkmbdhv\nacgtacgt\n',
  `>codes\nacgry\n${BASES}\n`,
  `>asparagine\n${'N'.repeat(56)}GATC\nYIKFL\n`,
  `>masked\n${'MKLVEqevlk'.repeat(3)}\naaagaa\n`,
  `>inosine\n${BASES}\nACGTIACGT\n`,
  `>protein\n${'MKLVEQEVLK'.repeat(3)}\n${'N'.repeat(25)}\n`,
  `>unknowns\n${'X'.repeat(30)}\nLLE\n`,
  `>groups\nmklveqevlk mklveqevlk\nggggaaaagg\n`,
  '>space\nMKL VEQEVLKW\nMKW\n',
  'never odd or even',
])('%j has no words', (text) => {
  const letters = text.replace(/^>.*|\s/g, '').toUpperCase();
  expect(inChunks(text, 7)[0][2]).toBe(letters);
});
