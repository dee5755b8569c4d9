import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { randomDna, reverseComplement, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, pal, start } from '../test/harness';

const ARM = randomDna(seeded(1), 2000);
const read = (name: string, bases: string) =>
  `@${name}\n${bases}\n+\n${'I'.repeat(bases.length)}\n`;
const PLAIN = read('plain', ARM);
const READS = read('folded', ARM + reverseComplement(ARM)) + PLAIN;

test('splits the reads of a gzipped pipe, and counts them', () => {
  const { status, out, err } = pal(['folds', '-', '--reads', 'split'], gzipSync(READS));
  const pieces = read('folded:1-2000', ARM) + read('folded:2001-4000', reverseComplement(ARM));
  expect([status, out]).toEqual([0, pieces + PLAIN]);
  expect(err).toMatch(/2 reads, 1 folded \(50.00%\)\n$/);
});

test('names the read before a fault of the gzip data', () => {
  const reads = Array.from({ length: 100 }, (_, i) => read(`r${i}`, ARM)).join('');
  const { status, err } = pal(['folds', '-', '-q'], gzipSync(reads).subarray(0, -20));
  expect([status, err]).toEqual([2, expect.stringMatching(/truncated, after read \d+, "r\d+"/)]);
});

test.each([
  [[], READS.slice(0, -9), 'line 8: the read "plain" of line 5 is cut off'],
  [['--reads', 'drop', '--format', 'tsv'], READS, '--reads'],
])('stops with status 2 on %j', (flags, input, message) => {
  const { status, err } = pal(['folds', '-', ...flags], input);
  expect([status, err]).toEqual([2, expect.stringContaining(message)]);
});

test('ends quietly when its reader has gone', async () => {
  const reads = Array.from({ length: 500 }, (_, i) => read(`r${i}`, ARM)).join('');
  const child = start(['folds', file('reads.fq', reads), '--reads', 'drop', '-q']);
  let err = '';
  child.stderr.on('data', (text) => (err += text));
  child.stdout.once('data', () => child.stdout.destroy());
  expect([...(await once(child, 'close')), err]).toEqual([0, null, '']);
});
