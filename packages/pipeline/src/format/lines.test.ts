import { expect, test } from 'vitest';
import { lineFormat } from './lines';
import { FIND, settle } from '../index';

function print(format, mode, row) {
  const { header, line } = lineFormat(format, FIND.layout(settle(FIND, {}, mode)), () => {});
  return header + line(row);
}

const HIT = { record: 'a;b', start: 2, end: 10, length: 8, arm: 3, loop: 2, sequence: 'GAACCTTC' };

test.each([
  ['tsv', 'record\tstart\tend\tlength\tarm\tloop\tsequence\na;b\t2\t10\t8\t3\t2\tGAACCTTC\n'],
  ['bed', 'a;b\t2\t10\tarm3_loop2\t3\t.\n'],
  [
    'gff3',
    '##gff-version 3\na%3Bb\tpal\tinverted_repeat\t3\t10\t.\t.\t.\tID=pal1;length=8;arm=3;loop=2\n',
  ],
  ['jsonl', `${JSON.stringify(HIT)}\n`],
])('%s has its columns and coordinates', (format, expected) => {
  expect(print(format, 'dna', HIT)).toBe(expected);
});

test('no control character gets through any format', () => {
  const text = '\t\n\r\x1b[2J\x9b\u202e\\n';
  const row = { record: text, start: 0, end: 1, length: 1, line: 1, column: 1, text };
  expect(print('tsv', 'text', row)).toContain('\t\\t\\n\\r\\x1b[2J\\x9b\\u202e\\\\n\n');
  expect(JSON.parse(print('jsonl', 'text', row))).toEqual(row);
  for (const format of ['tsv', 'bed', 'gff3', 'jsonl']) {
    expect(print(format, 'text', row)).toMatch(/^([^\n]*\n)?[\t -~]*\n$/);
  }
});

test('GFF3 repeats no ID, whatever its circles are called', () => {
  const { line } = lineFormat('gff3', FIND.layout(settle(FIND, {}, 'dna')), () => {});
  const names = ['pal1', 'pal1', 'a', 'pal2', 'pal9', 'b', 'c'];
  const rows = names.map((record) => line({ ...HIT, record, circle: 20 })).join('');
  const ids = rows.match(/ID=[^;]+/g);
  expect([ids.length, new Set(ids).size]).toEqual([13, 13]);
  expect(rows).toContain('ID=a;Is_circular=true');
});
