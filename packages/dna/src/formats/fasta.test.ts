import { expect, test } from 'vitest';
import { FastaError, FastaParser, parseFasta } from '../index';

const plain = (records) =>
  records.map((r) => [r.name, r.description, Buffer.from(r.sequence).toString()]);

function inChunks(text, size) {
  const bytes = Buffer.from(text);
  const parser = new FastaParser();
  const records = [];
  for (let at = 0; at < bytes.length; at += size)
    records.push(...parser.push(bytes.subarray(at, at + size)));
  return plain([...records, ...parser.finish()]);
}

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

test('a long sequence on one line, with no header', () => {
  const [record] = parseFasta('acgt'.repeat(500_000));
  expect([
    record.hasHeader,
    Buffer.from(record.sequence).toString() === 'ACGT'.repeat(500_000),
  ]).toEqual([false, true]);
});

test('any other byte is refused, with its line', () => {
  for (const character of '!"$%&\'()+,/:<=>?@[\\]^_`{|}~\0\x7fé') {
    for (const size of [1, 1000]) {
      expect(() => inChunks(`>a\r\nACGT\r\nACGTAC${character}TACGT`, size)).toThrow(/^line 3: /);
    }
  }
  expect(() => parseFasta('>a\nAC>b')).toThrow(FastaError);
});
