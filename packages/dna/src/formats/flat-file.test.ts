import { describe, expect, test } from 'vitest';
import { parseInChunks } from '../../test/chunks';
import { EmblParser, GenBankParser, parseEmbl, parseGenBank } from '../index';
import { FLAT_FILE } from './flat-file-hooks';

const plain = (records) =>
  records.map((r) => [r.name, r.description, new TextDecoder().decode(r.sequence), r.circular]);

const GENBANK = `LOCUS       RING                      14 bp    DNA     circular SYN 01-JAN-2000
DEFINITION  A made-up
            plasmid é.
ACCESSION   X00001 X00002
VERSION     X00001.3  GI:1
FEATURES             Location/Qualifiers
     source          1..14
                     /note="see
                     ORIGIN
                     //"
ORIGIN      upstream of a site
        1 gaattcnnac gtac
//
LOCUS       circular                   2 bp    DNA     linear   SYN 01-JAN-2000
VERSION     .
ORIGIN
        1 at
//
`;

const EMBL = `ID   X00001; SV 3; circular; other DNA; STD; SYN; 14 BP.
XX
DE   A made-up
DE   plasmid é.
FT   source          1..14
SQ   Sequence 14 BP; 4 A; 3 C; 2 G; 3 T; 2 other;
     gaattcnnac gtac                                                          14
//
ID   circular   standard; DNA; SYN; 2 BP.
SQ   Sequence 2 BP;
     at                                                                        2
//
`;

describe.each([
  ['GenBank', GenBankParser, GENBANK],
  ['EMBL', EmblParser, EMBL],
])('%s', (_, Parser, clean) => {
  const parse = (file, size = 5) => plain(parseInChunks(new Parser(), file, size));
  const lineOf = (part) => clean.slice(0, clean.indexOf(part)).split('\n').length;

  test.each([
    ['clean', clean],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['a byte-order mark', `\ufeff${clean}`],
    ['blanks, blank lines and no last newline', clean.replaceAll('\n', ' \n\n').trim()],
    ['a title', `Release 1\n\n${clean}`],
  ])('%s, cut anywhere, by a parser that is used again', (_, file) => {
    const parser = new Parser();
    for (const size of [1, 2, 3, 5, 1000]) {
      expect(plain(parseInChunks(parser, file, size))).toEqual([
        ['X00001.3', 'A made-up plasmid é.', 'GAATTCNNACGTAC', true],
        ['circular', '', 'AT', false],
      ]);
    }
  });

  test('a file that ends anywhere inside a record is refused', () => {
    for (let length = 1; length < clean.length; length++) {
      const cut = clean.slice(0, length);
      if (!/\n\/\/\n?$/.test(cut)) expect(() => parse(cut), cut).toThrow(/^line \d+: /);
    }
  });

  test('damage is refused, with its line', () => {
    const end = lineOf('gaattc') + 1;
    expect(() => parse(clean.replace('gaa', 'ga'))).toThrow(
      `line ${end}: the record "X00001.3" has 13`,
    );
    expect(() => parse(clean.replace('gaa', 'g!a'))).toThrow(`line ${end - 1}: "!"`);
    expect(() => parse(clean.replace('\n//\n', '\n'))).toThrow(
      new RegExp(`^line ${end}: .*cut off`),
    );
    expect(() => parse(clean.slice(1))).toThrow('line 1: a record must start');
  });
});

test('an older EMBL record has its version on a line of its own', () => {
  const file = 'ID   RING  standard; circular DNA; SYN; 2 BP.\nSV   X1.2\nSQ\n  at\n//\n';
  expect(plain(parseEmbl(file))).toEqual([['X1.2', '', 'AT', true]]);
});

test('a record that only lists its contigs has no letters', () => {
  const file = 'LOCUS       A 9 bp\nCONTIG      join(B.1:1..9)\n//\n';
  expect(plain(parseGenBank(file))).toEqual([['A', '', '', false]]);
});

const genBank = (locus) => `LOCUS       ${locus}\nORIGIN\n        1 gaattc\n//\n`;

test.each([
  ['contig_16 bp', 'contig_1', false],
  ['NODE_1_length_6_cov_1.56 bp   DNA circular', 'NODE_1_length_6_cov_1.5', true],
  ['12345678901234566 bp DNA', '1234567890123456', false],
  ['contig_16 6 bp', 'contig_16', false],
  ['my contig_16 bp', 'my', false],
  ['insert_500bp 6bp DNA', 'insert_500bp', false],
  ['500bp 6 bp', '500bp', false],
  ['100 bp ladder 6 bp DNA linear', '100', false],
  ['100 bp DNA ladder 6bp DNA circular', '100', true],
  ['my 100 bp circular piece 6 bp DNA linear', 'my', false],
  ['100 bp ladder_16 bp DNA linear', '100', false],
  ['circular_16 bp DNA linear', 'circular_1', false],
  ['pDemo\n            6 bp DNA linear', 'pDemo', false],
  ['pDemo 6 bp DNA\n            circular SYN 01-JAN-2000', 'pDemo', true],
  ['pDemo 6 bp\nDNA circular SYN\n01-JAN-2000', 'pDemo', true],
  ['\n            pDemo 6 bp DNA circular', 'pDemo', true],
  ['pDemo 6 bp DNA\nDEFINITION  not\n            circular', 'pDemo', false],
  ['pDemo 6 bp DNA\n  ORGANISM  a\n            circular virus', 'pDemo', false],
])('LOCUS %j', (locus, name, circular) => {
  const [record] = parseInChunks(new GenBankParser(), genBank(locus), 3);
  expect(record).toMatchObject({ name, circular });
});

test.each([
  'contig_17 bp',
  '16 bp',
  'p\n            7 bp',
  'p 1,006 bp',
  'p 7bp',
  '6 bp ladder 7 bp',
])('LOCUS %j is not as long as it says', (locus) =>
  expect(() => parseGenBank(genBank(locus))).toThrow(/has 6 letters, but line 1 says/),
);

const embl = (id, size = 6, letters = 'gaattc') =>
  `ID   ${id}\nXX\nAC   XXX;\nXX\nAC * _ctgA\nSQ   Sequence ${size} BP;\n     ${letters}\n//\n`;

test.each([
  ['XXX; XXX; linear; XXX; XXX; XXX; XXX.', 'ctgA', false],
  ['XXX; SV 1; circular; genomic DNA; XXX; XXX; 6 BP.', 'ctgA', true],
  ['X1; SV 2;\n     circular; DNA; 6 BP.', 'X1.2', true],
])('ID %j', (id, name, circular) => {
  expect(parseEmbl(embl(id))).toMatchObject([{ name, circular }]);
});

test('the length on an SQ line is checked', () => {
  expect(() => parseEmbl(embl('XXX; XXX.', 7))).toThrow('has 6 letters, but line 6 says 7');
  expect(() => parseEmbl(embl('a; 6 BP.', 7))).toThrow('line 6 says 7');
  expect(() => parseEmbl(embl('a; 6 BP.', 6, ''))).toThrow('has 0 letters');
});

test.each([GenBankParser, EmblParser])('both formats in one file, only if asked for', (Parser) => {
  const file = EMBL + GENBANK + EMBL;
  const records = parseInChunks(
    new Parser({ [FLAT_FILE]: { readsBoth: true } } as object),
    file,
    7,
  );
  expect(plain(records)).toEqual(
    Array(3)
      .fill(plain(parseEmbl(EMBL)))
      .flat(),
  );
  expect(() => parseInChunks(new Parser(), file, 7)).toThrow('a record must start');
});
