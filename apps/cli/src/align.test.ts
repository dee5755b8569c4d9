import { spawnSync } from 'node:child_process';
import { dataPath, plantRepeats, randomDna, reverseComplement, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, folder, PAL, pal } from '../test/harness';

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
    paf: 'demo\t35\t0\t15\t-\tdemo\t35\t19\t35\t15\t16\t255\tNM:i:1\tAS:i:33\tcg:Z:7=1D8=\n',
    fasta: `>demo:1-35 score33_loop4\n${DEMO}\n`,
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

test('cuts an alignment at the origin in PAF', () => {
  const flags = ['align', '-', '--min-score', '30', '--circular', '--format', 'paf'];
  const circle = DEMO + 'N'.repeat(65);
  const pafAt = (origin: number): string[] =>
    pal(flags, `>c\n${circle.slice(origin)}${circle.slice(0, origin)}\n`)
      .out.trim()
      .split('\n')
      .map((line) =>
        line
          .split('\t')
          .filter((_, i, all) => [2, 3, 7, 8, all.length - 1].includes(i))
          .join(' '),
      );
  expect(pafAt(5)).toEqual(['0 10 14 25 cg:Z:7=1D3=', '95 100 25 30 cg:Z:5=']);
  expect(pafAt(26)).toEqual(['82 89 93 100 cg:Z:7=', '74 82 1 9 cg:Z:8=']);
});

test('gives a stem of the minus strand in FASTA as that strand reads', () => {
  const path = file('minus.fa', '>m\nGGGGAGGGGNNNCCCCCCCCC\n');
  const flags = ['--min-arm', '9', '--max-loop', '3', '--wobble', '--strand', 'minus'];
  expect(pal(['find', path, ...flags, '--format', 'fasta']).out).toBe(
    '>m:1-21/rc arm9_loop3\nGGGGGGGGGNNNCCCCTCCCC\n',
  );
});

test('finds the short ends of a MITE with its preset', () => {
  const random = seeded(4);
  const [end, body] = [randomDna(random, 25), randomDna(random, 200)];
  const path = file('mite.fa', `>m\n${end}${body}${reverseComplement(end)}\n`);
  expect(pal(['align', path, '--preset', 'mite']).rows).toHaveLength(1);
});

test('warns of an arm that goes on at the other end of its record', () => {
  const random = seeded(5);
  const [arm, spacer] = [randomDna(random, 100), (): string => randomDna(random, 200)];
  const circle = arm + spacer() + reverseComplement(arm) + spacer();
  const errOf = (sequence: string, ...flags: string[]): string =>
    pal(['align', file('ends.fa', `>e\n${sequence}\n`), '-q', ...flags]).err;
  const cut = circle.slice(12) + circle.slice(0, 12);
  expect(errOf(cut)).toMatch(/^pal: warning: 1 hit .* --circular .*\n$/);
  expect([errOf(circle), errOf(cut, '--circular'), errOf(cut, '--no-circular')]).toEqual([
    '',
    '',
    '',
  ]);
});

test('wraps a long alignment, and tells of the hits that the span cut short', () => {
  const arm = randomDna(seeded(1), 150);
  const path = file('long.fa', `>a\n${arm}${reverseComplement(arm)}\n`);
  const { out, err } = pal(['align', path, '--max-span', '200', '-q', '--format', 'alignment']);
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

test('counts only known bases towards chance', () => {
  const random = seeded(6);
  const path = file(
    'gap.fa',
    `>g\n${randomDna(random, 5000)}${'N'.repeat(1e6)}${randomDna(random, 5000)}\n`,
  );
  expect(pal(['align', path, '--max-span', '1000000', '-q']).err).toBe('');
});

test.runIf(process.platform === 'linux')(
  'gives the same hits under a limit on the address space',
  () => {
    const planting = { count: 20, arm: 100, identity: 90, apart: 5000 };
    const path = file('limited.fa', `>p\n${plantRepeats(seeded(7), planting)[0]}\n`);
    const flags = ['--max-span', '6000', '--threads', '16'];
    const script = 'ulimit -v 4194304; "$0" "$1" align <(cat "$2") "${@:3}"';
    const args = ['-c', script, process.execPath, PAL, path, ...flags];
    const { status, stdout } = spawnSync('bash', args, { cwd: folder, encoding: 'utf8' });
    expect([status, stdout]).toEqual([0, pal(['align', path, ...flags]).out]);
  },
);

test('says in one line why it cannot search', () => {
  expect(pal(['align', '--text', 'level', '-q']).err).toMatch(
    /^pal: align is for nucleotides.*\n$/,
  );
  expect(demo('--min-loop', '3000').err).toContain('needs a longer --max-span');
  const args = ['--no-expose-wasm', PAL, 'align', dataPath('lambda.fa'), '-q'];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^pal: .* WebAssembly .*\n$/)]);
});
