/** Walks the table of filters, so a new one is tested on every path with no change here. */
import { FILTERS } from '@pal/dna/internal';
import { searchPiece } from '@pal/driver';
import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { build, raw, search } from '../../test/harness';
import { kernelFrom, kindNamed, readIntervals } from '../index';

const random = kit.seeded(27);
const part = () =>
  kit.grownDna(random, 60, ['ACGT', 'AAGGT', 'AT'][random(3)]) + kit.randomDna(random, 9);
const LETTERS = kit.softMasked(random, Array.from({ length: 40 }, part).join(''), 25);
const READS = Array.from({ length: 400 }, (_, i) => LETTERS.slice(6 * i, 6 * i + 50));
const RECORDS = { one: LETTERS, ...Object.fromEntries(READS.map((read, i) => [`r${i}`, read])) };

const FASTA = `>one\n${LETTERS}\n`;
const FASTQ = READS.map((read, i) => `@r${i}\n${read}\n+\n${'I'.repeat(read.length)}\n`).join('');
const saved = (options) => build(FASTA, { masks: true, ...options });
const regions = await readIntervals(raw('one\t10\t900\none\t1500\t2500\n'), { note() {} });

/** Searches each piece with a kernel that is rebuilt from plain data, as another thread does. */
const workers = {
  wantsWork: false,
  *run({ kernel, payload, pieces }) {
    const rebuilt = payload ? kernelFrom(structuredClone(payload.data())) : kernel;
    for (const piece of pieces) yield [piece, searchPiece(rebuilt, piece)];
  },
};

const STEMS = { minArm: 5, maxLoop: 4 };
const MIRROR = { mode: 'mirror' };
const PATHS = [
  ['perfect palindromes', 'find', { minArm: 4 }],
  ['loops and mismatches', 'find', { minArm: 8, maxLoop: 6, maxMismatches: 1 }],
  ['both strands', 'find', { minArm: 7, maxLoop: 3, wobble: true, strand: 'both' }],
  ['nested hits', 'find', { ...STEMS, nested: true, maxLength: 20 }],
  ['plain mirrors', 'find', { minLength: 9 }, FASTA, MIRROR],
  ['mirrors with arms', 'find', STEMS, FASTA, MIRROR],
  ['a circle', 'find', { ...STEMS, circular: true }],
  ['plain mirrors on a circle', 'find', { minLength: 9, circular: true }, FASTA, MIRROR],
  ['a region', 'find', { ...STEMS, region: 'one:101-2000' }],
  ['regions', 'find', { ...STEMS, regions }],
  ['short reads', 'find', STEMS, FASTQ],
  ['plain mirrors in short reads', 'find', { minLength: 9 }, FASTQ, MIRROR],
  ['2bit', 'find', STEMS, kit.twoBitFile([['one', LETTERS]])],
  ['threads', 'find', { ...STEMS, workers }],
  ['short reads on threads', 'find', { ...STEMS, workers }, FASTQ],
  ['a saved index', 'find', STEMS, await saved()],
  ['a saved index of mirrors', 'find', { minLength: 9 }, await saved(MIRROR)],
  [
    'an index and its source',
    'find',
    { minArm: 4 },
    await build(FASTA, { layout: 'replay' }),
    { source: [raw(FASTA)] },
  ],
  ['align', 'align', { minScore: 24, maxSpan: 100 }],
  ['align on a circle', 'align', { minScore: 24, maxSpan: 100, circular: true }],
  ['align on threads', 'align', { minScore: 24, maxSpan: 100, workers }],
  ['runs', 'runs', { minLength: 8 }],
  ['runs on threads', 'runs', { minLength: 8, maxPeriod: 6, workers }],
  ['runs in a region', 'runs', { minLength: 8, region: 'one:101-2000' }],
  ['runs in a saved index', 'runs', { minLength: 8 }, await saved()],
];

/** The measure of a row, taken straight from the letters of its record. */
function measureOf(filter, row, circular = false) {
  const letters = RECORDS[row.record];
  const mask = [...letters.matchAll(/[a-z]+/g)].flatMap((run) => [
    run.index,
    run.index + run[0].length,
  ]);
  const measure = filter.measure({
    ...{ length: letters.length, circular, mask: Uint32Array.from(mask) },
    letters: (start, end) => Buffer.from(letters.slice(start, end).toUpperCase()),
  });
  const { start, end, arm } = row;
  const { leftEnd = arm ? start + arm : end, rightStart = arm ? end - arm : end } = row;
  return measure({ start, leftEnd, rightStart, end });
}

describe.each(Object.entries(FILTERS))('%s', (key, filter) => {
  const loosest = filter.bound === 'max' ? (filter.max ?? Number.MAX_SAFE_INTEGER) : filter.min;
  const passes = (measure, limit) => (filter.bound === 'max' ? measure <= limit : measure >= limit);
  const rowsOf = async (kind, query, given = FASTA, options = {}) =>
    (await search(kindNamed(kind), given, query, { masks: true, ...options })).rows;

  /** All the rows of a search, and a limit that some of them pass and some do not. */
  async function split(kind, query, ...rest) {
    const all = await rowsOf(kind, { ...query, [key]: loosest }, ...rest);
    const measures = all.map((row) => measureOf(filter, row, query.circular));
    const distinct = [...new Set(measures)].sort((a, b) => a - b);
    const limit = (distinct[(distinct.length >> 1) - 1] + distinct[distinct.length >> 1]) / 2;
    const kept = all.filter((_, i) => passes(measures[i], limit));
    expect(Math.min(kept.length, all.length - kept.length)).toBeGreaterThan(0);
    if (filter.column) expect(all.map((row) => row[filter.column])).toEqual(measures);
    return { limit, kept };
  }

  const paths = PATHS.filter(([, kind]) => key in kindNamed(kind).options);
  test.each(paths)('takes effect on %s', async (...path) => {
    const [, kind, query, ...rest] = path;
    const { limit, kept } = await split(kind, query, ...rest);
    expect(await rowsOf(kind, { ...query, [key]: limit }, ...rest)).toEqual(kept);
  });

  test.each([
    ['find', STEMS, 'arm'],
    ['align', { minScore: 24, maxSpan: 100 }, 'score'],
  ])('applies before the top of %s', async (kind, query, score) => {
    const { limit, kept } = await split(kind, query);
    const best = kept.toSorted((a, b) => b[score] - a[score]).slice(0, 5);
    expect(await rowsOf(kind, { ...query, [key]: limit, top: 5 })).toEqual(best);
  });

  test('applies before outermost, and in a first look', async () => {
    const { limit, kept } = await split('find', STEMS);
    const covers = (a, b) => a !== b && a.start <= b.start && a.end >= b.end && a.arm >= b.arm;
    const outer = kept.filter((row) => !kept.some((other) => covers(other, row)));
    expect(await rowsOf('find', { ...STEMS, [key]: limit, outermost: true })).toEqual(outer);
    const shown = await rowsOf('find', { maxLoop: 4, [key]: limit });
    expect(shown.map((row) => passes(measureOf(filter, row), limit))).toEqual(Array(20).fill(true));
  });
});

const FIND = kindNamed('find');

test('an index that was saved without its mask asks for the source', async () => {
  const old = await build(FASTA);
  await expect(search(FIND, old, { maxMasked: 0 })).rejects.toThrow(/its mask.*--source/);
});

test.each([
  ['>a\ngaattcNNNNacgt\n>b\nttaa\n', true],
  ['>a\ngaattcNNNNacgt\n>b\nttAa\n', false],
  ['>a\nGAATTC\n', false],
])('a warning tells if all of %j is masked', async (text, warns) => {
  const { notes } = await search(FIND, text, { maxMasked: 50 }, { masks: true });
  expect(notes.includes('warning: the whole input is in lower case')).toBe(warns);
});

test('GenBank has no masking, though it is in lower case', async () => {
  const text = 'LOCUS       a 6 bp DNA linear\nORIGIN\n        1 gaattc\n//\n';
  const { rows } = await search(FIND, text, { minArm: 3, maxMasked: 0 }, { masks: true });
  expect(rows).toMatchObject([{ start: 0, end: 6, masked: 0 }]);
});

test.each([">a\n5'-gaaTTC-3'\n", 'Name,Sequence\na,gaaTTCAAGGCAAAGG\n'])(
  'the primer %j keeps its mask',
  async (text) => {
    const { rows } = await search(FIND, text, { minArm: 3, maxMasked: 100 }, { masks: true });
    expect(rows).toMatchObject([{ start: 0, end: 6, masked: 50 }]);
  },
);
