import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompactManacher } from '@pal/manacher-compact';
import { fingerprint, serializeArchive } from '@pal/serialize';
import { randomWord } from '@pal/testkit';
import { SymbolText } from '@pal/text';
import { expect, test } from 'vitest';
import { file, folder, pal } from '../test/harness';

/** Start, end, length and text. */
const shown = ({ rows }) => rows.map((row) => [...row.slice(1, 4).map(Number), row[6]]);

test.each([
  ['graphemes', 'x👍🏽a👍🏽', [1, 6, 3, '👍🏽a👍🏽']],
  ['graphemes', 'விகடகவி', [0, 7, 5, 'விகடகவி']],
  ['graphemes', '🇩🇪🇪🇩🇫🇷-🇫🇷', [4, 9, 3, '🇫🇷-🇫🇷']],
  ['graphemes', '👍🏽a👍🏿', [0, 2, 1, '👍🏽']],
  ['letters', 'மாமா', [0, 4, 3, 'மாமா']],
  ['letters', 'a x\u0301yx\u0301\u0302!', [2, 8, 3, 'x\u0301yx\u0301\u0302']],
  ['letters', 'מים', [0, 3, 3, 'מים']],
])('in mode %s the longest of %s is the same from its index', (mode, text, hit) => {
  const source = file('source.txt', text);
  expect(shown(pal(['longest', source, '--mode', mode]))).toEqual([hit]);
  pal(['build', source, '--mode', mode, '-o', 'text.pal']);
  expect(shown(pal(['longest', 'text.pal', '--source', source]))).toEqual([hit]);
  expect(shown(pal(['longest', 'text.pal']))).toEqual([hit.with(3, '')]);
  expect(pal(['verify', 'text.pal', '--source', source]).out).toMatch(/match the source\n$/);
});

test('an index of clusters that are all single holds its text as mode text does', () => {
  pal(['build', '--text', 'été', '--mode', 'graphemes', '-o', 'plain.pal']);
  expect(shown(pal(['longest', 'plain.pal']))).toEqual([[0, 3, 3, 'été']]);
});

test('a region takes only whole clusters, and no hit passes its end', () => {
  const longest = (text, mode, region) =>
    shown(pal(['longest', '--text', text, '--mode', mode, '--region', region]));
  expect(longest('👍🏽a👍🏽', 'graphemes', '1-4')).toEqual([[0, 2, 1, '👍🏽']]);
  expect(longest('👍🏽a👍🏽', 'graphemes', '2-5')).toEqual([[2, 3, 1, 'a']]);
  expect(longest('xyx\u0301', 'letters', '1-3')).toEqual([[0, 3, 3, 'xyx']]);
});

test('runs of clusters end after their last code point', () => {
  const { rows } = pal(['runs', '--text', 'xa👍🏽a👍🏽', '--mode', 'graphemes', '--min-length', '2']);
  expect(rows.map((row) => row.at(-1))).toEqual(['a👍🏽a👍🏽']);
});

/** An index of `symbols` that claims to be of `text`, with no breaks, as the first release wrote. */
function verifyOld(text: string, symbols: string): ReturnType<typeof pal> {
  const { kept } = SymbolText.from(text, { letters: true });
  const index = CompactManacher.from(symbols);
  const records = [{ name: 'text', fingerprint: fingerprint(text), index, kept }];
  file('old.pal', serializeArchive({ mode: 'letters', records }));
  return pal(['verify', 'old.pal', '--source', file('old.txt', text)]);
}

test.each([
  ['מים, חיים', 'מיםחיים'],
  ['மாமா', 'மாமா'],
])('verify says to rebuild an index of %s with the old folding', (text, symbols) => {
  const { status, out } = verifyOld(text, symbols);
  expect([status, out]).toEqual([0, expect.stringMatching(/rebuild it/)]);
  expect(pal(['longest', 'old.pal']).status).toBe(0);
});

test('verify tells an old folding from none, and from a wrong index', () => {
  expect(verifyOld('A Toyota', 'atoyota').out).not.toMatch(/rebuild/);
  const { status, err } = verifyOld('מים', 'מים'.replace('י', 'מ'));
  expect([status, err]).toEqual([2, expect.stringMatching(/has radius/)]);
});

test('check agrees with a hit that ends in the marks of its last letter', () => {
  const check = (text) => pal(['check', '--text', text, '0', '4', '--mode', 'letters']).status;
  expect([check('மாமா'), check('மாமக')]).toEqual([0, 1]);
});

test('check says no to a range that splits a cluster', () => {
  const check = (...range) =>
    pal(['check', '--text', 'a👍🏽b', ...range, '--mode', 'graphemes']).status;
  expect([check('1', '3'), check('2', '4'), check('0', '2')]).toEqual([0, 1, 1]);
});

test('build reads a large file of bytes in parts, and saves what it would from a pipe', () => {
  const bytes = randomWord(4_300_000, 200).fill(7, 1000, 1_300_000);
  const source = file('large.bin', bytes);
  pal(['build', source, '--mode', 'bytes', '-o', 'parts.pal']);
  pal(['build', '-', '--mode', 'bytes', '-o', 'piped.pal'], bytes);
  const [parts, piped] = ['parts.pal', 'piped.pal'].map((name) => readFileSync(join(folder, name)));
  expect(parts.equals(piped)).toBe(true);
  const region = ['--region', 'bytes:4200001-4200100'];
  const { rows } = pal(['longest', 'parts.pal', '--source', source, ...region]);
  expect(rows).toHaveLength(1);
  expect(pal(['longest', source, '--mode', 'bytes', ...region]).rows).toEqual(rows);
});
