import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, folder, pal, start } from '../test/harness';

const LAMBDA = dataPath('lambda.fa');
const CUT = file('cut.fa.gz', gzipSync(readFileSync(LAMBDA)).subarray(0, 9000));
const read = (name) => readFileSync(join(folder, name), 'utf8');
const temporaries = () => readdirSync(folder).filter((name) => name.endsWith('.tmp'));

// A file of holes, which takes no room.
truncateSync(join(folder, file('huge', '')), 2 ** 30);

test.each([
  [['find', file('reads.fq', '@r\nACGT\n+\nIII\n')], /line 4: .*cut off/],
  [['find', CUT], /truncated/],
  [['find', '.'], /directory/],
  [['find', 'no\x1b[2Jne'], /no\\x1b\[2Jne: no such file/],
  [['find', 'huge', '--mode', 'bytes'], /past the limit/],
  [['find', LAMBDA, '--min-armm', '3'], /unknown option/],
  [['find', LAMBDA, '--top', '1.5'], /whole number/],
  [['find', LAMBDA, '--region', 'chr1'], /bad region/],
  [['find', LAMBDA, '--min-loop', '3'], /needs a --max-loop of 3/],
  [['find', '--text', 'abba', '--min-arm', '2'], /need --mode dna/],
  [['find', '--text', 'abba', LAMBDA], /not both/],
  [['find'], /give an INPUT/],
  [['radius', '--text', 'abba', '9'], /from 0 to 8, got 9/],
  [['build', LAMBDA, '-o', 'no/such.pal'], /cannot write/],
  [['verify', file('empty.pal', ''), '-q'], /is empty/],
  [['find', 'empty.pal', '--region', 'chr1'], /is empty/],
  [['verify', LAMBDA], /not a \.pal/],
])('%j gets one line and status 2', (args, cause) => {
  const { status, out, err } = pal(args);
  expect([status, out]).toEqual([2, '']);
  expect(err).toMatch(/^pal: .*\n$/);
  expect(err).toMatch(cause);
});

test('build does not overwrite its input, even through a link', () => {
  symlinkSync(file('mine.txt', 'abba'), join(folder, 'link'));
  expect(pal(['build', 'mine.txt', '-o', 'link']).err).toMatch(/is the input/);
  expect(read('mine.txt')).toBe('abba');
});

test('a build that fails leaves the old file', () => {
  expect(pal(['build', CUT, '-o', file('old.pal', 'old')]).status).toBe(2);
  expect([read('old.pal'), temporaries()]).toEqual(['old', []]);
});

test('a reader that leaves early ends the command quietly', async () => {
  const child = start(['radius', LAMBDA, '--all', '--quiet']);
  let err = '';
  child.stderr.on('data', (chunk) => (err += chunk));
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  expect([await once(child, 'close'), err]).toEqual([[0, null], '']);
});

test('a search for nucleotides in a web page says that it is one', () => {
  const { status, err } = pal(['align', file('page.txt', '<html><body>Gone</body></html>')]);
  expect([status, err]).toEqual([2, expect.stringMatching(/mode text \(this is HTML/)]);
});
