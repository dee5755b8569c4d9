import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seeded, snapGeneFile } from '@pal/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { build, gunzip, raw } from '../../test/harness';
import { kindNamed, Search } from '..';
import * as drawing from '../picture';

/** The text of a search, and its warnings. */
async function run(kind, files, request, format = 'tsv') {
  const warnings: string[] = [];
  const note = (message) => message.includes('warning') && warnings.push(message);
  const inputs = [files].flat().map((file, i) => ({ path: `in${i}`, open: () => raw(file) }));
  const app = { gunzip, note, loadDrawing: async () => drawing };
  const search = await Search.open(kindNamed(kind), inputs, request, app);
  let text = '';
  for await (const piece of search.text(format as never)) text += piece;
  return { text, warnings: warnings.join('\n') };
}

/** The last eight cells of each row, with "|" between them. */
const columnsOf = ({ text }) =>
  text
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split('\t').slice(-8).join('|'));

/** Its arms are 20 to 40 and 50 to 70. */
const BASES = `${'N'.repeat(20)}GCGATCCGTAGGACTTGCAG${'N'.repeat(10)}CTGCAAGTCCTACGGATCGC${'N'.repeat(30)}`;
const STEM = { minArm: 20, maxLoop: 10 };
const GENES = [
  ['up', 2, 10, '+'],
  ['arm', 35, 45, '-'],
  ['loop', 40, 50, '+'],
  ['down', 70, 80, '-'],
] as const;
const COLUMNS = 'arm|loop|up|+|10|down|-|0';

const bed = (record) =>
  GENES.map(([n, s, e, d]) => `${record}\t${s}\t${e}\t${n}\t0\t${d}\n`).join('');
const table = (prefix) =>
  GENES.map(([name, start, end, strand]) => {
    const location = `${strand === '+' ? 'join' : 'complement'}(${start + 1}..${end})`;
    return `${prefix}   gene     ${location}\n${prefix}            /gene="${name}"\n`;
  }).join('');
const FASTA = `>c\n${BASES}\n`;
const genBank = (name) =>
  `LOCUS       ${name} 100 bp DNA\nFEATURES\n${table('  ')}ORIGIN\n${BASES}\n//\n`;
const EMBL = `ID   e; linear; DNA; 100 BP.\n${table('FT')}SQ\n${BASES}\n//\n`;
const gff = GENES.map(([n, s, e, d]) => `c\t.\tgene\t${s + 1}\t${e}\t.\t${d}\t.\tName=${n}\n`);
const xml = GENES.map(
  ([n, s, e, d]) =>
    `<Feature name="${n}" directionality="${d === '+' ? 1 : 2}"><Segment range="${s + 1}-${e}"/></Feature>`,
);

test.each([
  ['GenBank', genBank('c')],
  ['EMBL', EMBL],
  ['GFF3', `##gff-version 3\n${gff.join('')}##FASTA\n${FASTA}`],
  ['SnapGene', snapGeneFile([0, `\0${BASES}`], [10, `<Features>${xml.join('')}</Features>`])],
])('the features of %s', async (_, file) => {
  const found = await run('find', file, { ...STEM, features: true });
  expect([columnsOf(found), found.warnings]).toEqual([[COLUMNS], '']);
});

test('an EMBL record and a GenBank record may share a file', async () => {
  for (const file of [EMBL + genBank('g'), genBank('g') + EMBL])
    expect(columnsOf(await run('find', file, { ...STEM, features: true }))).toEqual([
      COLUMNS,
      COLUMNS,
    ]);
});

test.each([
  ['align', { minScore: 50 }, COLUMNS],
  ['find', { ...STEM, region: 'c:15-75', top: 1 }, COLUMNS],
  ['runs', { minLength: 3, region: 'c:61-70' }, undefined],
])('%s with %j', async (kind, values, columns) => {
  const file = kind === 'runs' ? `>c\n${'N'.repeat(64)}AAAA${'N'.repeat(32)}` : FASTA;
  const found = await run(kind, file, { ...values, annotation: raw(bed('c')) });
  expect(columnsOf(found)).toEqual([columns ?? '||loop|+|14|down|-|2']);
});

test('each of many short records has its own features', async () => {
  const names = Array.from({ length: 300 }, (_, i) => `r${i}`);
  const own = await run('find', names.map(genBank).join(''), { ...STEM, features: true });
  expect(columnsOf(own)).toEqual(names.map(() => COLUMNS));
  const reads = names.map((name) => `>${name}\n${BASES}\n`).join('');
  const given = await run('find', reads, { ...STEM, annotation: raw(bed('r290')) });
  expect(columnsOf(given)).toEqual(names.map((name) => (name === 'r290' ? COLUMNS : '|||||||')));
  expect(given.warnings).toBe('');
});

test('an index takes its features from its source', async () => {
  const request = { ...STEM, features: true, source: [raw(genBank('c'))] };
  expect(columnsOf(await run('find', await build(genBank('c')), request))).toEqual([COLUMNS]);
});

test('the neighbors of a hit on a circle may lie across its origin', async () => {
  const request = { ...STEM, circular: true, annotation: raw('c\t90\t95\tonly') };
  expect(columnsOf(await run('find', FASTA, request))).toEqual(['||only|.|25|only|.|20']);
});

test('names and titles stay text', async () => {
  const annotation = raw('c\t20\t22\t=a,b;<i>\nc\t21\t22\tz\x1b\n');
  const request = { ...STEM, annotation, title: '<b>&' };
  const [tsv, gff3, svg] = await Promise.all(
    ['tsv', 'gff3', 'svg'].map((format) => run('find', FASTA, request, format)),
  );
  expect(columnsOf(tsv)).toEqual(['\\x3da,b;<i>,z\\x1b|||||||']);
  expect(gff3.text).toMatch(/;loop=10;features=%3Da%2Cb%3B<i>,z%1B\n$/);
  for (const text of ['>&lt;b&gt;&amp;</text>', '>=a,b;&lt;i&gt;</text>', '>z\\x1b</text>'])
    expect(svg.text).toContain(text);
});

test.each([
  [FASTA, { annotation: raw(bed('chrC')) }, 'it has "chrC", and the input has "c"'],
  [FASTA, { annotation: raw('# none\n') }, '--annotation holds no features'],
  [FASTA, { annotation: raw('c\t5\t101\n') }, 'features reach past the end of "c"'],
  [[genBank('c'), FASTA], { features: true }, '--features found no features in in1'],
  [genBank('c'), { features: true, featureTypes: 'gene, cds' }, 'no feature has the type "cds"'],
])('a warning: %#', async (files, values, warning) => {
  expect((await run('find', files, { ...STEM, ...values })).warnings).toContain(warning);
});

test.each([
  [{ featureTypes: 'CDS' }, '--feature-types needs --features or --annotation'],
  [{ features: true, per: 'record' }, '--per'],
])('%j is refused', (values, message) =>
  expect(run('find', FASTA, values)).rejects.toThrow(message),
);

test('the columns agree with bedtools', async () => {
  const random = seeded(7);
  const folder = mkdtempSync(join(tmpdir(), 'pal-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const linesOf = (rows) => rows.map((row) => `${row.join('\t')}\n`).join('');
  const cellsOf = (text) =>
    text
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split('\t'));
  const genes = Array.from({ length: 300 }, () => random(9000))
    .sort((a, b) => a - b)
    .map((start, i) => [
      'c',
      start,
      start + 1 + random(i % 20 ? 20 : 900),
      `g${i}`,
      0,
      '+-'[i % 2],
    ]);
  const path = join(folder, 'genes.bed');
  writeFileSync(path, linesOf(genes));
  const bases = Array.from({ length: 10_000 }, () => 'ACGT'[random(4)]).join('');
  const request = { minArm: 6, minLoop: 1, maxLoop: 60, annotation: raw(linesOf(genes)) };
  const { text } = await run('find', `>c\n${bases}`, request, 'jsonl');
  const rows = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(rows.length).toBeGreaterThan(50);

  /** For each row, the cells of the features that bedtools gives for its spans. */
  const bedtools = (command, spansOf) => {
    const input = linesOf(rows.flatMap((row, i) => spansOf(row).map((span) => ['c', ...span, i])));
    const args = [...command.split(' '), '-a', 'stdin', '-b', path];
    const found = cellsOf(execFileSync('bedtools', args, { input, encoding: 'utf8' }));
    return rows.map((_, i) => found.filter((cells) => cells[3] === `${i}` && cells[4] !== '.'));
  };
  const sorted = (names) => [...new Set(names)].filter(Boolean).sort();
  const namesIn = (all) => all.map((found) => sorted(found.map((cells) => cells[7])));
  const arms = ({ start, end, arm }) => [
    [start, start + arm],
    [end - arm, end],
  ];
  const loop = ({ start, end, arm }) => [[start + arm, end - arm]];
  expect(rows.map((row) => sorted(row.features.split(',')))).toEqual(
    namesIn(bedtools('intersect -wb -wa', arms)),
  );
  expect(rows.map((row) => sorted(row.inLoop.split(',')))).toEqual(
    namesIn(bedtools('intersect -wb -wa -F 1', loop)),
  );
  for (const [side, ignored] of Object.entries({ before: '-id', after: '-iu' })) {
    const nearest = bedtools(`closest -io ${ignored} -D ref`, ({ start, end }) => [[start, end]]);
    for (const [i, row] of rows.entries()) {
      // bedtools lists all that tie, and counts neighbors as 1 apart.
      const ties = nearest[i].map((cells) => [cells[7], cells[9], Math.abs(cells[10]) - 1]);
      const found = [row[side], row[`${side}Strand`], row[`${side}Distance`]];
      expect(ties.length > 0 ? ties : [[null, null, null]]).toContainEqual(found);
    }
  }
});
