import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Archive, serializeArchive } from '@pal/serialize';
import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, folder, pal } from '../test/harness';

const LAMBDA = dataPath('lambda.fa');
const run = (line, input) => pal(line.split(' '), input);
const HAIRPIN = file('hairpin.fa', '>h\nggcugcAAAGCUGUC\n');
const PLASMID = file(
  'plasmid.gb',
  'LOCUS       P1  20 bp    DNA     circular SYN 01-JAN-2000\nORIGIN\n        1 agcagtcaaa aaaagactgc\n//\n',
);

/** Saves an index again with only what the first release kept of each record. */
function asFirstRelease(name) {
  const archive = Archive.from(readFileSync(join(folder, name)));
  const records = archive.entries.map((entry, i) => ({ ...entry, index: archive.load(i).index }));
  file(name, serializeArchive({ mode: archive.mode, records }));
}

test('mismatches give the rows of the peers, from FASTA and from an index', () => {
  const expected = readFileSync(dataPath('lambda-arm12-loop50-mismatches2.tsv'), 'utf8');
  pal(['build', LAMBDA, '-o', 'lambda.pal']);
  for (const input of [LAMBDA, 'lambda.pal']) {
    const { rows } = pal([
      'find',
      input,
      ...'--min-arm 12 --max-loop 50 --mismatches 2'.split(' '),
    ]);
    const lines = rows.map((row) => [row[1], row[2], row[4], row[7]].join('\t'));
    expect(lines).toEqual(expected.trim().split('\n').slice(1));
  }
});

test.each([
  [
    'tsv',
    'record\tstart\tend\tlength\tarm\tloop\tsequence\tmismatches\tstrand\tstructure\n' +
      'h\t0\t15\t15\t6\t3\tGGCUGCAAAGCUGUC\t1\t+\t(((.((...)).)))\n',
  ],
  ['bed', 'h\t0\t15\tarm6_loop3\t6\t+\n'],
  ['bed12', 'h\t0\t15\tarm6_loop3\t6\t+\t0\t15\t0\t2\t6,6\t0,9\n'],
  [
    'gff3',
    '##gff-version 3\nh\tpal\tinverted_repeat\t1\t15\t.\t+\t.\tID=pal1;length=15;arm=6;loop=3;mismatches=1\n',
  ],
  [
    'alignment',
    "h  0-15  arm 6  loop 3 (AAA)  mismatches 1  strand +\n5' GGCUGC\n   |:| ||\n3' CUGUCG\n\n",
  ],
])('an imperfect hairpin as %s', (format, expected) => {
  const flags = '--min-arm 6 --min-loop 3 --max-loop 3 --mismatches 1 --wobble';
  expect(run(`find ${HAIRPIN} ${flags} --format ${format}`).out).toBe(expected);
});

test('a circular record is searched across its origin, also from its index', () => {
  const flags = '--min-arm 6 --max-loop 3';
  run(`build ${PLASMID} -o plasmid.pal`);
  for (const input of [PLASMID, 'plasmid.pal']) {
    const { rows, err } = run(`find ${input} ${flags}`);
    expect(rows).toEqual([['P1', '14', '27', '13', '6', '1', 'GACTGCAGCAGTC']]);
    expect(err).toMatch(/"P1" is marked circular/);
    expect(run(`find ${input} ${flags} --no-circular`).rows).toEqual([]);
  }
  const as = (format) => run(`find ${PLASMID} ${flags} --format ${format}`).out;
  expect(as('bed')).toBe('P1\t14\t20\tarm6_loop1\t6\t.\nP1\t0\t7\tarm6_loop1\t6\t.\n');
  expect(as('bed12')).toMatch(/^P1\t14\t20\t.*\t1\t6\t0\nP1\t1\t7\t.*\t1\t6\t0\n$/);
  expect(as('gff3')).toMatch(/region\t1\t20\t.*Is_circular=true\n.*inverted_repeat\t15\t27\t/);
  expect(run('longest - --circular', '>c\nTTCAAAAGAA\n').rows).toEqual([
    ['c', '7', '13', '6', '3', '0', 'GAATTC'],
  ]);
});

test('check and a region of the whole circle reach across the origin', () => {
  const ring = file(
    'ring.gb',
    'LOCUS       c  12 bp  DNA  circular\nORIGIN\n 1 ttcaaaaaag aa\n//\n',
  );
  expect([15, 16, 22].map((end) => run(`check ${ring} 9 ${end}`).status)).toEqual([0, 1, 2]);
  expect(run('check - 7 13 --circular', '>c\nTTCAAAAGAA\n').status).toBe(0);
  const inside = (end) =>
    run(`find ${ring} --min-arm 3 --regions ${file('c.bed', `c\t0\t${end}\n`)}`).rows.length;
  expect([inside(12), inside(11)]).toEqual([1, 0]);
});

test('an index keeps ambiguity codes, and one that lost them asks for its source', () => {
  const codes = file('codes.fa', '>c\nGGRYCC\n>n\nAANNTT\n');
  const flags = '--min-arm 3 --iupac';
  const expected = [['c', '0', '6', '6', '3', '0', 'GGRYCC', '0', '((()))']];
  run(`build ${codes} -o codes.pal`);
  expect(run(`find codes.pal ${flags}`).rows).toEqual(expected);
  asFirstRelease('codes.pal');
  expect(run(`find codes.pal ${flags}`).err).toMatch(/give --source for --iupac/);
  expect(run(`find codes.pal ${flags} --source ${codes}`).rows).toEqual(expected);
  expect(run(`find codes.pal ${flags} --region n`).status).toBe(0);
});

test('a mirror index that does not list its unknown symbols finds them, or warns', () => {
  const gap = file('gap.fa', '>a\nACGTNNNNNNNNNNCAGGAAGGACTT\n');
  for (const layout of ['packed', 'paper']) {
    run(`build ${gap} --mode mirror --layout ${layout} -o ${layout}.pal`);
    asFirstRelease(`${layout}.pal`);
  }
  expect(run('longest packed.pal').rows[0].slice(1, 3)).toEqual(['14', '24']);
  expect(run(`longest paper.pal --source ${gap}`).rows[0].slice(1, 3)).toEqual(['14', '24']);
  expect(run('longest paper.pal').err).toMatch(/warning: .*N and X match themselves/);
});

test.each([
  [`${HAIRPIN} --mode mirror --wobble`, /equal, not paired/],
  [`${HAIRPIN} --strand both`, /--strand needs --wobble/],
  [`${HAIRPIN} --mismatches 101`, /from 0 to 100/],
  [`${HAIRPIN} --min-arm 5 --max-arm 4`, /needs a --max-arm of 5/],
  [`${file('p.fa', '>p\nMKLVEQEVLKW\n')} --max-loop 3`, /is protein/],
  ['--text abba --mismatches 1', /--mismatches is for nucleotides/],
  ['--text abba --format bed12', /is for sequences/],
])('find %s is refused', (flags, why) => {
  const { status, out, err } = run(`find ${flags}`);
  expect([status, out]).toEqual([2, '']);
  expect(err).toMatch(why);
});

test('warns when chance gives more hits than bases, and names an arm that does not', () => {
  const search = (arm) =>
    pal([
      'find',
      LAMBDA,
      ...`--min-arm ${arm} --max-loop 30 --mismatches 1 --format bed --region gi|9626243|ref|NC_001416.1|:1-3000`.split(
        ' ',
      ),
    ]);
  const arm = Number(/chance alone.*--min-arm (\d+) would not/.exec(search(2).err)[1]);
  expect(search(arm).err).not.toMatch(/chance/);
  expect(search(arm).rows.length).toBeLessThan(3000);
  expect(search(arm - 1).rows.length).toBeGreaterThan(3000);
});

test('runs gain copies and a motif only with the options that ask for tandem repeats', () => {
  const input = '>r\nTTCAGCAGCAGCTNNNNNN\n';
  expect(run('runs - --min-length 6', input).out).toBe(
    'record\tstart\tend\tlength\tperiod\tsequence\nr\t2\t12\t10\t3\tCAGCAGCAGC\n',
  );
  expect(run('runs - --max-period 6 --min-copies 2.5', input).rows).toEqual([
    ['r', '2', '12', '10', '3', 'CAGCAGCAGC', '3.33', 'CAG'],
  ]);
  expect(run('runs - --min-period 2 --format gff3', input).out).toMatch(/copies=3.33;motif=CAG\n$/);
});
