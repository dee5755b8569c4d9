import { expect, test } from 'vitest';
import { parseInChunks } from '../../test/chunks';
import { FastqParser, parseFastq, SequenceFileError } from '../index';

const SIZES = [1, 2, 3, 5, 1000];
const text = (bytes) => new TextDecoder().decode(bytes);
const plain = (reads) =>
  reads.map((r) => [r.name, r.description, text(r.sequence), text(r.quality)]);

const CLEAN = '@one é 1\nACGTNACG\n+\n@III+II~\n@empty\n\n+\n\n@two\nGT\n+\n>!\n';

test.each([
  ['clean', CLEAN],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['blanks, blank lines and no last newline', CLEAN.replaceAll('\n', ' \n\n').trim()],
  ['wrapped lines and lower case', CLEAN.replace('ACGTN', 'acgt\nn').replace('@III', '@III\n')],
  ['repeated headers', CLEAN.replace('+\n@', '+one é 1\n@').replace('+\n>', '+two\n>')],
])('%s, cut anywhere, by a parser that is used again', (_, file) => {
  const parser = new FastqParser();
  for (const size of SIZES) {
    expect(plain(parseInChunks(parser, file, size))).toEqual([
      ['one', 'é 1', 'ACGTNACG', '@III+II~'],
      ['empty', '', '', ''],
      ['two', '', 'GT', '>!'],
    ]);
  }
});

test.each([
  ['@b\nACGT\n+\nIII\n@c\nA\n+\nI\n', /^line 8: .*"b" of line 5 has 4 letters but 3 qualities/],
  ['@b\nACGTACGT\n+\nIII\n@c d\nA\n+\nI\n', /^line 8: .*8 letters but 3/],
  ['@b\nACGT\n+\nIIIII\n', /^line 8: .*more qualities/],
  ['@b\nACGT\n+\nII II\n', /^line 8: the byte 0x20/],
  ['@b\nACGT\n+\nII\x7fI\n', /^line 8: the byte 0x7f/],
  ['@b\nACGT\n@c\nACGT\n+\nIIII\n', /^line 7: .*lacks its "\+"/],
  ['@b\nGAA TTC\n+\nIII III\n', /^line 6: .*a space or a digit/],
  ['@b\nT0123\n+\nIIIII\n', /^line 6: .*a space or a digit/],
  ['@b\nAC!T\n+\nIIII\n', /^line 6: "!"/],
  ['@b\nACGT\n+c\nIIII\n', /^line 7: .*another name/],
  ['b\nACGT\n+\nIIII\n', /^line 5: .*start with "@"/],
])('%j is refused, with its line', (read, cause) => {
  for (const size of SIZES)
    expect(() => parseInChunks(new FastqParser(), `@a\nAC\n+\nII\n${read}`, size)).toThrow(cause);
});

test('a file that ends anywhere inside a read is refused', () => {
  const file = '@a\nACGT\n+\nIIII';
  for (let length = 1; length < file.length; length++) {
    const cut = file.slice(0, length);
    expect(() => parseFastq(cut)).toThrow(SequenceFileError);
    expect(() => parseFastq(cut)).toThrow(`line ${cut.trim().split('\n').length}: `);
  }
});

test('a read may be longer than any header', () => {
  const length = 3 << 20;
  const file = `@long\n${'A'.repeat(length)}\n+\n${'@'.repeat(length)}\n`;
  const [read] = parseInChunks(new FastqParser(), file, 1 << 16);
  expect([read.sequence.length, read.quality.length]).toEqual([length, length]);
});
