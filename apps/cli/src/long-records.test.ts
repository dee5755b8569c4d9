import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { seeded } from '@pal/testkit';
import { beforeAll, expect, test } from 'vitest';
import { file, folder, PAL, pal } from '../test/harness';

const random = seeded(5);
const bases = (length) =>
  Buffer.from(new Uint8Array(length).map(() => 'ACgt'.charCodeAt(random(4))));
const LONG = `${'N'.repeat(900)}${bases(700_000)}${'AT'.repeat(90)}RY${bases(900_000)}`;
const FASTA = `>long\n${LONG.replace(/.{1,70}/g, '$&\n')}>short\n${'GAATTC'.repeat(5)}\n`;
const copies = (length) => Array.from({ length }, (_, i) => `>r${i}\n${LONG}\n`).join('');
const MANY = copies(20);

beforeAll(() => {
  expect(pal(['build', file('long.fa', FASTA), '-o', 'long.pal']).status).toBe(0);
  file('long.fa.gz', gzipSync(FASTA, { level: 1 }));
  file('many.fa', MANY);
});

test.each([
  'find --min-arm 9',
  'find --min-arm 10 --max-loop 6 --iupac --region long:600000-800000',
  'longest',
])('a record that is packed as it is read gives the rows of its saved index: %s', (call) => {
  const [command, ...flags] = call.split(' ');
  const { out, rows } = pal([command, 'long.pal', ...flags]);
  expect(rows.length).toBeGreaterThan(0);
  expect(pal([command, 'long.fa.gz', ...flags]).out).toBe(out);
  const args = ['--no-expose-wasm', PAL, command, 'long.fa', ...flags];
  expect(spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }).stdout).toBe(out);
});

test('a large gzipped file gives the same on one thread and on two, up to a fault or an early end', () => {
  const large = gzipSync(copies(22), { level: 0 });
  const calls = [
    [0, file('large.gz', large)],
    [0, 'large.gz', '--region', 'r0'],
    [2, 'large.gz', '--regions', 'missing.bed'],
    [2, file('cut.gz', large.subarray(0, 34_000_000))],
  ];
  for (const [status, ...args] of calls) {
    const [one, two] = ['1', '2'].map((n) =>
      pal(['find', ...args, '--min-arm', '9', '--threads', n]),
    );
    expect(two).toEqual(one);
    expect(two.status).toBe(status);
  }
});

// No collection runs unasked, and the one at the end is of the kind that V8 runs often.
const ONE_MINOR_COLLECTION = [
  '--expose-gc',
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--no-concurrent-array-buffer-sweeping',
];
const REPORT_FREED = `process.on('exit', () => {
  const before = process.memoryUsage().arrayBuffers;
  gc({ type: 'minor' });
  console.error(before - process.memoryUsage().arrayBuffers);
});`;

test.each(['find --min-arm 20 --threads 1', 'find --top 1 --threads 1', 'longest'])(
  'the index of a record that is done with does not wait for a full collection: %s',
  (call) => {
    const node = [...ONE_MINOR_COLLECTION, '--require', `./${file('freed.cjs', REPORT_FREED)}`];
    const args = [...node, PAL, ...call.split(' '), 'many.fa', '--quiet'];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    expect(status).toBe(0);
    expect(Number(stderr)).toBeGreaterThan(MANY.length / 4);
  },
);
