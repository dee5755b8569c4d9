import { describe, expect, test } from 'vitest';
import { parseInChunks } from '../../test/chunks';
import { EmblParser, GenBankParser, parseEmbl, parseGenBank } from '../index';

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
