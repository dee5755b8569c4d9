import { expect, test, vi } from 'vitest';
import { widthOf } from './columns';
import { Table } from './table';

const terminal = vi.hoisted(() => ({ width: 40, colorful: false, write: vi.fn() }));
vi.mock('./terminal', () => ({ terminal }));

function linesOf(...rows): string[] {
  terminal.write.mockClear();
  const table = new Table(Object.keys(rows[0]), false);
  for (const row of rows) table.add(row);
  table.finish();
  return terminal.write.mock.calls.map(([line]) => line.slice(0, -1));
}

test.each([
  ['上海', 4],
  ['ｱＡ', 3],
  ['x\u0301\u0302', 1],
  ['\u1100\u1161\u11a8', 2],
  ['a\u200db\xad', 3],
  ['👍🏽👨‍👩‍👧🇩🇪❤️1️⃣☝🏽', 12],
  ['❤1', 2],
  ['கா', 2],
])('%s fills %i columns', (text, width) => {
  expect(widthOf(text)).toBe(width);
});

test('names of any width line up', () => {
  const rows = ['染色体', '👨‍👩‍👧', 'x\u0301'].map((record) => ({ record, end: 1 }));
  expect(linesOf(...rows)).toEqual([
    'record  end',
    '染色体    1',
    '👨‍👩‍👧        1',
    'x\u0301         1',
  ]);
});

test.each([
  ['a', 'aaaaaaaa…aaaaaaa(a)aaaaaaaa…aaaaaaa'],
  ['海', '海海海…海海海海(海)海海海…海海海海'],
  ['👍🏽', '👍🏽👍🏽👍🏽…👍🏽👍🏽👍🏽👍🏽(👍🏽)👍🏽👍🏽👍🏽…👍🏽👍🏽👍🏽👍🏽'],
  ['\u200f', '\\u200f…\\u200f(…)\\u200f…\\u200f'],
])('a hit or a run of %j is cut to fit', (symbol, shown) => {
  const arm = symbol.repeat(18);
  const [, hit, run] = linesOf({ end: 1, text: [arm, symbol, arm] }, { end: 1, text: arm + arm });
  expect(hit).toBe(`  1  ${shown}`);
  expect(run).toContain('…');
  expect(widthOf(run)).toBeLessThanOrEqual(terminal.width);
});

test('a hit that is not in the last column is padded', () => {
  const rows = [['GAA', '', 'TTC'], ['GA', 'CCCC', 'TC'], undefined];
  expect(linesOf(...rows.map((sequence) => ({ sequence, strand: '+' })))).toEqual([
    'sequence    strand',
    'GAA|TTC     +',
    'GA(CCCC)TC  +',
    '            +',
  ]);
});
