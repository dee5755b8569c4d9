import { seeded } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { build, gunzip, raw } from '../../test/harness';
import { kindNamed } from '../kinds/kinds';
import * as drawing from '../picture';
import { Search } from '../search/search';

/** `files` is one file, or the path and the content of each of several. */
function open(name, files, { regions, ...request }) {
  const given = Array.isArray(files) ? files : [['one.fa', files]];
  const inputs = given.map(([path, content]) => ({ path, open: () => raw(content) }));
  const app = { gunzip, note() {}, loadDrawing: async () => drawing };
  return Search.open(
    kindNamed(name),
    inputs,
    { ...request, regions: regions && raw(regions) },
    app,
  );
}

async function rowsOf(name, files, request) {
  const rows = [];
  for await (const batch of (await open(name, files, request)).rows('positions'))
    for (const row of batch) rows.push(row);
  return rows;
}

async function textOf(format, name, files, request) {
  let text = '';
  for await (const chunk of (await open(name, files, request)).text(format)) text += chunk;
  return text;
}

const random = seeded(30);
const bases = (length) => Array.from({ length }, () => 'ACGT'[random(4)]).join('');
const otherStrand = (arm) =>
  [...arm]
    .reverse()
    .map((base) => 'TGCA'['ACGT'.indexOf(base)])
    .join('');
const hairpin = (arm) => `${arm}TTT${otherStrand(arm)}`;
const fastaOf = (records) =>
  Object.entries(records)
    .map(([name, text]) => `>${name}\n${text}\n`)
    .join('');

/** Hairpins and tandem repeats among random bases, with a gap and some lower case. */
function rich(blocks) {
  const block = () =>
    [
      hairpin(bases(8 + random(25))),
      bases(1 + random(3)).repeat(8),
      bases(random(60)).toLowerCase(),
      bases(random(60)),
    ].join('') + 'N'.repeat(random(4) ? 0 : 3);
  return Array.from({ length: blocks }, block).join('');
}

const STEM = hairpin(bases(30));
/** `a` has a hairpin across its origin. */
const RECORDS = {
  a: STEM.slice(20) + rich(8) + STEM.slice(0, 20),
  none: 'CCCCA',
  empty: '',
  b: rich(5),
};
const READS = Object.fromEntries(
  Array.from({ length: 130 }, (_, i) => [`r${i}`, i % 9 ? rich(1) : '']),
);
const SEARCHES = [
  ['find', { minArm: 4, maxLoop: 5 }],
  ['find', { minArm: 6, maxLoop: 9, wobble: true, strand: 'both', outermost: true }],
  ['find', { minArm: 4, maxLoop: 5, maxMasked: 20, maxSimple: 50 }],
  ['find', { minArm: 4, maxLoop: 3, mode: 'mirror' }],
  ['find', { minLength: 7, mode: 'mirror', nested: true }],
  ['align', { minScore: 30, maxSpan: 300 }],
  ['runs', { minCopies: [8, 4, 3], maxMasked: 50 }],
];

function armsOf({ start, end, arm, leftEnd = start + arm, rightStart = end - arm }) {
  return Number.isNaN(leftEnd)
    ? [[start, end]]
    : [
        [start, leftEnd],
        [rightStart, end],
      ];
}

function sumsSlow(hits, { record, start, end }, length) {
  const own = hits.filter((hit) => hit.record === record);
  const places = own
    .flatMap(armsOf)
    .flatMap(([from, to]) => Array.from({ length: to - from }, (_, i) => (from + i) % length));
  const starting = own.filter((hit) => hit.start >= start && hit.start < end);
  return {
    ...{ record, start, end, hits: starting.length },
    covered: new Set(places.filter((place) => place >= start && place < end)).size,
    best: Math.max(0, ...starting.map((hit) => hit.score ?? hit.arm ?? hit.length)),
  };
}

function windowsSlow(parts, width) {
  return parts.flatMap(([record, from, to]) =>
    Array.from({ length: Math.ceil((to - from) / width) }, (_, i) => ({
      ...{ record, start: from + i * width },
      end: Math.min(to, from + (i + 1) * width),
    })),
  );
}

const wholeOf = (records) => Object.entries(records).map(([name, text]) => [name, 0, text.length]);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** `searched` are the parts that get windows, and `named` those that get the rows of `--per record`. */
async function expectSums(name, records, request, searched = wholeOf(records), named = searched) {
  const run = (per) => rowsOf(name, fastaOf(records), { ...request, per });
  const hits = await run();
  const slow = (window) => sumsSlow(hits, window, records[window.record].length);
  const byRecord = named.map(([record, start, end]) => slow({ record, start, end }));
  expect(hits.length).toBeGreaterThan(0);
  expect(await run(37)).toEqual(windowsSlow(searched, 37).map(slow));
  expect(await run('record')).toEqual(byRecord);
  expect(await run('file')).toEqual([
    {
      ...{ file: 'one.fa', records: named.length, hits: hits.length },
      length: sum(searched.map(([, start, end]) => end - start)),
      covered: sum(byRecord.map(({ covered }) => covered)),
      best: Math.max(...byRecord.map(({ best }) => best)),
    },
  ]);
}

describe.each(SEARCHES)('%s %j', (name, request) => {
  test('sums up the hits that it lists, on lines and on circles', async () => {
    await expectSums(name, RECORDS, request);
    if (name !== 'runs') await expectSums(name, RECORDS, { ...request, circular: true });
  });

  test('sums up those of a region, and of intervals', async () => {
    await expectSums(name, RECORDS, { ...request, region: 'a:101-700' }, [['a', 100, 700]]);
    const regions = 'a\t50\t300\na\t250\t400\na\t400\t480\nb\t90\t9000\n';
    const searched = [
      ['a', 50, 400],
      ['a', 400, 480],
      ['b', 90, RECORDS.b.length],
    ];
    await expectSums(
      name,
      RECORDS,
      { ...request, regions },
      searched,
      wholeOf({ a: RECORDS.a, b: RECORDS.b }),
    );
  });

  // A shuffle keeps the two ends of a window, so it cannot change one of three bases.
  test('searches a shuffle just as it does the input', async () => {
    const fasta = fastaOf({ ...RECORDS, long: rich(3) + 'N'.repeat(9000) + rich(6) });
    const scopes = [
      { region: 'long:9,500-9,900' },
      { regions: 'long\t9\t290\nlong\t9600\t9990\n' },
    ];
    for (const scope of [name === 'runs' ? {} : { circular: true }, ...scopes]) {
      const rows = await rowsOf(name, fasta, { ...request, ...scope, per: 3, shuffles: 2 });
      expect(sum(rows.map(({ hits }) => hits))).toBeGreaterThan(0);
      expect(rows.map(({ expected, sd, p }) => [expected, sd, p])).toEqual(
        rows.map(({ hits }) => [hits, 0, 1]),
      );
    }
  });
});

test('reads that are searched in a pool get their own rows and shuffles', async () => {
  const [, request] = SEARCHES[2];
  const full = wholeOf(READS).filter(([, , end]) => end > 0);
  const regions = full.map(([name]) => `${name}\t5\t50\n`).join('');
  await expectSums('find', READS, request);
  await expectSums(
    'find',
    READS,
    { ...request, regions },
    full.map(([name, , end]) => [name, 5, Math.min(50, end)]),
    full,
  );
  // A saved index is never pooled.
  const [fasta, shuffled] = [fastaOf(READS), { ...SEARCHES[0][1], per: 50, shuffles: 3 }];
  expect(await rowsOf('find', fasta, shuffled)).toEqual(
    await rowsOf('find', await build(fasta), shuffled),
  );
});

test('in a text, windows and what is covered are in places, and the best is in symbols', async () => {
  const request = { mode: 'letters', minLength: 5, per: 10 };
  expect(await rowsOf('find', 'Xy, never odd or even', request)).toMatchObject([
    { start: 0, end: 10, hits: 1, covered: 6, best: 14 },
    { start: 10, end: 20, hits: 0, covered: 10, best: 0 },
    { start: 20, end: 21, hits: 0, covered: 1, best: 0 },
  ]);
});

test('each file has a row, even if it is empty, comes twice or lacks the region', async () => {
  const [a, b] = [
    ['a.fa', '>a\nGAATTCC\n>b\nAAAA\n'],
    ['b.fa', '>c\nGGATCC\n'],
  ];
  const files = [['first.fa', ''], a, a, ['middle.fa', ''], b, ['last.fa', '']];
  const lines = async (scope) =>
    (await rowsOf('find', files, { minArm: 3, per: 'file', ...scope })).map(
      ({ file, records, length, hits }) => `${file} ${records} ${length} ${hits}`,
    );
  const [first, middle, last] = ['first', 'middle', 'last'].map((name) => `${name}.fa 0 0 0`);
  expect(await lines({})).toEqual([
    first,
    'a.fa 2 11 1',
    'a.fa 2 11 1',
    middle,
    'b.fa 1 6 1',
    last,
  ]);
  expect(await lines({ region: 'c' })).toEqual([
    first,
    'a.fa 0 0 0',
    'a.fa 0 0 0',
    middle,
    'b.fa 1 6 1',
    last,
  ]);
});

describe('shuffles', () => {
  const request = { minArm: 6, maxLoop: 4, per: 'record', shuffles: 19 };
  const fasta = fastaOf({ rich: rich(20), plain: bases(3000) });

  test('tell planted hairpins from chance', async () => {
    const [planted, plain] = await rowsOf('find', fasta, request);
    expect(planted.p).toBe(1 / 20);
    expect(planted.expected).toBeLessThan(planted.hits / 2);
    expect(plain.p).toBeGreaterThan(0.1);
    expect(Math.abs(plain.hits - plain.expected)).toBeLessThan(3 * plain.sd);
  });

  test('have a mean, a deviation and a p that agree with each shuffle', async () => {
    // The first shuffles are the same however many follow, so two means give the hits of the last.
    const rows = [];
    for (const shuffles of [1, 2, 3, 4])
      rows.push((await rowsOf('find', fasta, { ...request, shuffles }))[1]);
    const totals = rows.map(({ expected }, i) => Math.round(expected * (i + 1)));
    const each = totals.map((total, i) => total - (totals[i - 1] ?? 0));
    const { hits, expected, sd, p } = rows[3];
    expect(new Set(each).size).toBeGreaterThan(1);
    expect(sd).toBeCloseTo(Math.sqrt(sum(each.map((count) => (count - expected) ** 2)) / 3), 2);
    expect(p).toBe((1 + each.filter((count) => count >= hits).length) / 5);
  });

  test('follow the seed, add up in a file, and take U for T', async () => {
    const rows = await rowsOf('find', fasta, request);
    expect(await rowsOf('find', fasta.replace(/t/gi, 'U'), { ...request, seed: 1 })).toEqual(rows);
    expect(await rowsOf('find', fasta, { ...request, seed: 2 })).not.toEqual(rows);
    const [file] = await rowsOf('find', fasta, { ...request, per: 'file' });
    expect(file.expected).toBeCloseTo(rows[0].expected + rows[1].expected, 1);
  });

  test('need nucleotides, and their bases', async () => {
    const run = (input) => rowsOf('find', input, { minLength: 6, per: 'record', shuffles: 2 });
    await expect(run('>p\nMKLVEEFQWPLLIK\n')).rejects.toThrow(/"p" is protein/);
    await expect(run('never odd or even')).rejects.toThrow(/--shuffles is for nucleotides/);
    await expect(run(await build(fasta, { layout: 'replay' }))).rejects.toThrow(/--source/);
  });
});

test('bedgraph has four columns and no empty range, and svg draws the windows', async () => {
  const [fasta, request] = ['>a\nGAATTCAAAA\n>b\n\n', { minArm: 3, per: 6 }];
  expect(await textOf('bedgraph', 'find', fasta, request)).toBe('a\t0\t6\t1\na\t6\t10\t0\n');
  expect(await textOf('bedgraph', 'find', fasta, { ...request, per: 'record' })).toBe(
    'a\t0\t10\t1\n',
  );
  expect(await textOf('svg', 'find', fasta, { ...request, shuffles: 2 })).toMatch(
    /1 hit.*"bars".*"expected".*window of 6 bp/s,
  );
});

test.each([
  ['tsv', { per: 'record', top: 3 }, '--per cannot go with --top'],
  ['tsv', { per: 'record', features: true }, '--per cannot go with --features'],
  ['tsv', { per: 'record', minArm: undefined }, '--per needs --min-arm'],
  ['tsv', { per: 'gene' }, '--per must be record, file, or the length of a window'],
  ['tsv', { per: 0 }, '--per must be'],
  ['tsv', { shuffles: 5 }, '--shuffles needs --per'],
  ['tsv', { per: 5, seed: 0 }, '--seed needs --shuffles'],
  ['bedgraph', {}, 'bedgraph needs --per'],
  ['bedgraph', { per: 'file' }, 'cannot go with --per file'],
  ['bedgraph', { per: 5, shuffles: 2 }, 'cannot go with --shuffles'],
  ['svg', { per: 'record' }, 'cannot go with --per record'],
  ['bed', { per: 5 }, 'cannot go with --per'],
])('%s with %j is refused', async (format, request, message) => {
  await expect(textOf(format, 'find', '>a\nGAATTC\n', { minArm: 2, ...request })).rejects.toThrow(
    message,
  );
});
