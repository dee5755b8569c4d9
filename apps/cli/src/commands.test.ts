import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { dataPath, lambdaVectors, radiiSlow } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, pal } from '../test/harness';

const LAMBDA = dataPath('lambda.fa');
const TWO = file('two.fa', '>a\nCCGAATTCCC\n>empty\n>b\nNNACGTNN\n');

test.each(lambdaVectors())(
  'find gives Biostrings’ hits in lambda, arms from $minArm and loops to $maxLoop',
  ({ minArm, maxLoop, rows }) => {
    const flags = ['--min-arm', `${minArm}`, '--max-loop', `${maxLoop}`];
    const { out, err } = pal(['find', LAMBDA, ...flags, '--format', 'bed']);
    expect(out.match(/(?<=\|\t)\d+\t\d+/g)).toEqual(rows);
    expect(err).toMatch(/^pal: mode dna: .*\n$/);
  },
);

test('a file, gzip on standard input and a saved index give the same rows', () => {
  const flags = ['--min-arm', '6', '--min-loop', '3', '--max-loop', '10'];
  const { out, rows } = pal(['find', LAMBDA, ...flags]);
  expect(rows.length).toBeGreaterThan(50);
  const bytes = readFileSync(LAMBDA);
  const members = [bytes.subarray(0, 999), bytes.subarray(999)].map((part) => gzipSync(part));
  expect(pal(['find', '-', ...flags], Buffer.concat(members)).out).toBe(out);
  expect(pal(['build', LAMBDA, '-o', 'lambda.pal']).status).toBe(0);
  expect(pal(['find', 'lambda.pal', ...flags]).out).toBe(out);
});

test('a table is aligned, marks the arms and shortens long hits', () => {
  const text = `${'ACGGT'.repeat(9)}TTT${'ACCGT'.repeat(9)}`;
  const flags = ['--mode', 'dna', '--max-loop', '3', '--top', '1', '--format', 'table'];
  expect(pal(['find', '--text', text, ...flags]).out).toBe(
    'record    start  end  length  arm  loop  sequence\n' +
      'sequence      0   93      93   45     3  ACGGTACGG…GGTACGGT(TTT)ACCGTACCG…CGTACCGT\n',
  );
});

test('longest answers for each record, and cuts down to a region', () => {
  expect(pal(['longest', TWO]).rows.map((row) => [row[0], row[6]])).toEqual([
    ['a', 'GAATTC'],
    ['empty', ''],
    ['b', 'ACGT'],
  ]);
  expect(pal(['longest', TWO, '--region', 'a:4-9']).rows[0][6]).toBe('AATT');
});

test.each(['packed', 'paper', 'replay'])('radius reads and explains the %s layout', (layout) => {
  const args = ['radius', '--text', 'abaababaab', '--layout', layout];
  expect(pal([...args, '--all']).rows.map((row) => Number(row[2]))).toEqual(
    radiiSlow('abaababaab'),
  );
  const steps = pal([...args, '9', '--explain']).rows.map((row) => row[3]);
  const first = { packed: 'witness', paper: 'sparse', replay: 'block' }[layout];
  expect([steps[0], steps.at(-1)]).toEqual([first, 'answer']);
});

test('check exits as grep does', () => {
  const statuses = ['8', '7', '99'].map((end) => pal(['check', TWO, '2', end, '--region', 'a']));
  expect(statuses.map(({ status }) => status)).toEqual([0, 1, 2]);
});

test('runs lists repetitions, or palindromic ones with their descriptors', () => {
  const args = ['runs', '--text', 'abcabcxyxyx', '--format', 'jsonl'];
  expect(pal(args).out.match(/"period":\d/g)).toEqual(['"period":3', '"period":2']);
  const run = { start: 6, end: 11, period: 2, q0: 1, q1: 1, repeats: 2, excess: 1 };
  expect(JSON.parse(pal([...args, '--palindromic']).out)).toMatchObject(run);
});

test('stats gives sizes and a histogram', () => {
  const { rows } = pal(['stats', LAMBDA]);
  expect(rows).toContainEqual(['input', 'symbols', '48502']);
  expect(rows).toContainEqual(['length', '14', '2']);
  const [, , bits] = rows.find(([kind, part]) => kind === 'bits_per_symbol' && part === 'total');
  expect(Number(bits)).toBeCloseTo(2, 1);
});

test('verify checks an index against its source', () => {
  pal(['build', TWO, '--layout', 'paper', '-o', 'two.pal']);
  expect(pal(['verify', 'two.pal', '--source', TWO]).out).toMatch(/3 records.*all 39 radii/);
  expect(pal(['verify', 'two.pal', '--source', LAMBDA]).status).toBe(2);
});

test.each(['find', 'longest', 'radius', 'check', 'runs', 'build', 'stats', 'verify'])(
  '%s --help has examples',
  (command) => {
    const { status, out } = pal([command, '--help']);
    expect([status, out]).toEqual([0, expect.stringContaining(`Examples:\n  $ pal ${command} `)]);
  },
);
