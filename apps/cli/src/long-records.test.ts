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

beforeAll(() => {
  expect(pal(['build', file('long.fa', FASTA), '-o', 'long.pal']).status).toBe(0);
  file('long.fa.gz', gzipSync(FASTA, { level: 1 }));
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
  const records = Array.from({ length: 22 }, (_, i) => `>r${i}\n${LONG}\n`).join('');
  const large = gzipSync(records, { level: 0 });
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
