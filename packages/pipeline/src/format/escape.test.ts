import { expect, test } from 'vitest';
import { escapeCell, escapeField } from './escape';

test.each([
  ['chr1', 'chr1'],
  ['"a"', '\\x22a\\x22'],
  ['=1+1=', '\\x3d1+1='],
  ['+a+', '\\x2ba+'],
  ['-a-', '\\x2da-'],
  ['@a@', '\\x40a@'],
  [' = ', ' \\x3d '],
  ['a = a', 'a = a'],
  ['\t=\\', '\\t=\\\\'],
  ['', ''],
])('the cell %j is written as %j', (text, cell) => {
  expect(escapeCell(text)).toBe(cell);
});

test('a table spells direction marks, and leaves quotation marks and signs', () => {
  expect(escapeField('="\u200e\u200f\u061c\u202e')).toBe('="\\u200e\\u200f\\u061c\\u202e');
});
