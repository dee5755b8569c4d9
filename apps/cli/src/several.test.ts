import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { file, pal } from '../test/harness';

const run = (line, input) => pal(line.split(' '), input);
file('a.fa', '>x\nCCGAATTCCC\n');
file('b.fa', '>x\nAGGATCCTA\n>y\nATATAT\n');
file('empty.fa', '');
file('empty.gz', gzipSync(''));
file('one.txt', 'racecar');
file('two.txt', 'noon');

test.each(['find --min-arm 3', 'longest', 'runs', 'stats'])(
  '%s gives the rows of each input, after its name',
  (command) => {
    const alone = ['a.fa', 'b.fa'].flatMap((name) =>
      run(`${command} ${name}`).rows.map((row) => [name, ...row]),
    );
    const { out, rows } = run(`${command} empty.gz a.fa empty.fa b.fa`);
    expect(out).toMatch(/^file\t/);
    expect(rows).toEqual(alone);
  },
);

test('--top and --region look at all inputs', () => {
  const brief = (line) => run(line).rows.map((row) => row.slice(0, 4).join(' '));
  expect(brief('find a.fa b.fa --top 2')).toEqual(['b.fa x 0 8', 'a.fa x 2 8']);
  expect(brief('longest a.fa b.fa --region y')).toEqual(['b.fa y 0 6']);
  expect(run('longest a.fa b.fa --region z').err).toMatch(/no record is named "z"/);
});

test('build keeps the names apart, and takes each source again', () => {
  expect(run('build a.fa b.fa -o both.pal').err).toMatch(/duplicate name "x"/);
  expect(run('longest both.pal').rows.map(([name]) => name)).toEqual(['x', 'x_2', 'y']);
  run('build one.txt empty.fa two.txt --layout paper -o texts.pal');
  const { rows } = run('longest texts.pal --source one.txt --source empty.fa --source two.txt');
  expect(rows.map((row) => row.at(-1))).toEqual(['racecar', 'noon']);
  const twice = file('twice.fa', '>x\nAT\n>x\nGC\n');
  expect(run(`build ${twice} ${file('real.fa', '>x_2\nAT\n')} -o x.pal`).err).toMatch(/made up/);
  expect(run(`build ${twice} ${twice} -o x.pal`).status).toBe(0);
  expect(run('build a.fa b.fa -o b.fa').err).toMatch(/b.fa is the input/);
});

test.each([
  ['a.fa missing.fa', /missing.fa: no such file/],
  ['a.fa one.txt', /one.txt reads in mode text, and a.fa in mode dna/],
  ['empty.fa empty.gz', /every input is empty/],
  ['- -', /only once/],
  ['a.fa b.fa --source a.fa', /one INPUT/],
])('find %s is refused', (inputs, why) => {
  const { status, out, err } = run(`find ${inputs}`);
  expect([status, out]).toEqual([2, '']);
  expect(err).toMatch(why);
});

test('--regions serves find, longest and runs', () => {
  file('y.bed', 'y\t0\t4\ny\t2\t6\n');
  const spans = (command) =>
    run(`${command} b.fa --regions y.bed`).rows.map((row) => row.slice(0, 3).join(' '));
  expect(spans('find --min-arm 2')).toEqual(['y 0 4', 'y 2 6']);
  expect(spans('longest')).toEqual(['y 0 4']);
  expect(spans('runs')).toEqual([]);
});

test.each([
  ['bed', 'a\\b', 'a\\b', /^$/],
  ['bed', '#1', '#1', /bedtools will take the rows of "#1" for a header/],
  ['bed12', 'track7', 'track7', /bedtools will take/],
  ['gff3', 'Browser', 'Browser', /bedtools will take/],
  ['gff3', 'HG002#1#chr1', 'HG002%231%23chr1', /bedtools will not find/],
])('%s writes the name %s as %s', (format, name, written, note) => {
  const { out, err } = run(`find - --min-arm 3 --format ${format}`, `>${name}\nGAATTC\n`);
  expect(out.split('\n').at(-2).split('\t')[0]).toBe(written);
  expect(err.replace(/^pal: mode .*\n/, '')).toMatch(note);
});

test('BED says when two inputs share a name', () => {
  expect(run('find a.fa b.fa --min-arm 3 --format bed').err).toMatch(/"x" is in several inputs/);
});

test('TSV escapes quotes and formulas', () => {
  const last = (text) => pal(['longest', '--text', text]).rows[0].at(-1);
  expect([last('"a"'), last('=1+1=')]).toEqual(['\\x22a\\x22', '\\x3d1+1=']);
});
