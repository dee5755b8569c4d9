import { spawnSync } from 'node:child_process';
import { dataPath, plantRepeats, randomDna, reverseComplement, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, PAL, pal } from '../test/harness';

const DEMO = 'GATTACAGGCTTAGCAAAAGCTAAGCACTGTAATC';
const demo = (...flags: string[]): ReturnType<typeof pal> =>
  pal(['align', '-', '--min-score', '30', '-q', ...flags], `>demo\n${DEMO}\n`);

test('writes a hit in each format', () => {
  expect(demo().out).toBe(
    'record\tstart\tend\tleftEnd\trightStart\tloop\tscore\tidentity\tmismatches\tgaps\tcigar\n' +
      'demo\t0\t35\t15\t19\t4\t33\t93.75\t0\t1\t8=1D7=\n',
  );
  const lines = {
    bed12: 'demo\t0\t35\tscore33_loop4\t33\t.\t0\t35\t0\t2\t15,16\t0,19\n',
    bedpe: 'demo\t0\t15\tdemo\t19\t35\tscore33_loop4\t33\t+\t-\n',
    gff3: 'demo\tpal\tinverted_repeat\t1\t35\t33\t',
    alignment: ' 1 GATTACAG-GCTTAGC 15\n   |||||||| |||||||\n35 CTAATGTCACGAATCG 20\n',
    svg: '93.75% identity',
  };
  for (const [format, line] of Object.entries(lines))
    expect(demo('--format', format).out).toContain(line);
  expect(demo('--wobble', '--strand', 'both').rows[0].at(-1)).toBe('.');
});

test('splits an arm at the origin in BEDPE, and numbers it across the origin', () => {
  const input = `>c\n${DEMO.slice(5)}${'N'.repeat(65)}${DEMO.slice(0, 5)}\n`;
  const flags = ['align', '-', '--min-score', '30', '--circular', '--format'];
  expect(pal([...flags, 'bedpe'], input).out).toBe(
    'c\t95\t100\tc\t14\t30\tscore33_loop4\t33\t+\t-\nc\t0\t10\tc\t14\t30\tscore33_loop4\t33\t+\t-\n',
  );
  expect(pal([...flags, 'alignment'], input).out).toMatch(
    / 96 GATTACAG-GCTTAGC 10\n.*\n 30 \w+ 15/,
  );
});

test('wraps a long alignment, and tells of the hits that the span cut short', () => {
  const arm = randomDna(seeded(1), 150);
  const path = file('long.fa', `>a\n${arm}${reverseComplement(arm)}\n`);
  const { out, err } = pal(['align', path, '--max-span', '200', '--format', 'alignment']);
  expect(out).toContain(` 51 ${arm.slice(50, 120)} 120\n`);
  expect(out).toContain(`121 ${arm.slice(120)} 150\n`);
  expect(err).toContain('1 hit was cut short by --max-span 200');
  expect(pal(['align', path, '--max-span', '300']).err).not.toContain('cut short');
});

test('gives the same hits on any threads, by rank, by region and from an index', () => {
  const planting = { count: 400, arm: 100, identity: 90, apart: 5000 };
  const path = file('planted.fa', `>p\n${plantRepeats(seeded(2), planting)[0]}\n`);
  const rowsOf = (input: string, ...flags: string[]): string[][] =>
    pal(['align', input, '--max-span', '6000', '--min-score', '100', ...flags]).rows;
  const all = rowsOf(path, '--threads', '1');
  expect(all).toHaveLength(400);
  expect(rowsOf(path, '--threads', '3')).toEqual(all);
  expect(rowsOf(path, '--top', '5')).toEqual([...all].sort((a, b) => +b[6] - +a[6]).slice(0, 5));
  pal(['build', path, '-o', 'planted.pal']);
  const bed = file('two.bed', 'p\t1000\t20000\np\t130000\t150000\n');
  expect(rowsOf('planted.pal', '--regions', bed)).toEqual(
    all.filter(([, s, e]) => (+s >= 1000 && +e <= 20_000) || (+s >= 130_000 && +e <= 150_000)),
  );
});

test('warns of chance, within a factor of three, and not at the defaults', () => {
  const path = file('random.fa', `>r\n${randomDna(seeded(3), 50_000)}\n`);
  const { err, rows } = pal(['align', path, '--min-score', '30']);
  const expected = Number(/roughly (\d+) hits/.exec(err)?.[1]);
  expect(Math.abs(Math.log(rows.length / expected))).toBeLessThan(Math.log(3));
  // Listing all from this score would take minutes.
  const top = pal(['align', path, '--min-score', '1', '--top', '30']).rows;
  expect(top).toEqual([...rows].sort((a, b) => +b[6] - +a[6]).slice(0, 30));
  expect(pal(['align', path]).err).toMatch(/^.*\n.*nothing found with the defaults --min-score 50/);
  expect(pal(['align', path, '--gap', '2', '--max-span', '50']).err).toContain('from end to end');
});

test('says in one line why it cannot search', () => {
  expect(pal(['align', '--text', 'level', '-q']).err).toMatch(
    /^pal: align is for nucleotides.*\n$/,
  );
  expect(demo('--min-loop', '3000').err).toContain('needs a longer --max-span');
  const args = ['--no-expose-wasm', PAL, 'align', dataPath('lambda.fa'), '-q'];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^pal: .* WebAssembly .*\n$/)]);
});
