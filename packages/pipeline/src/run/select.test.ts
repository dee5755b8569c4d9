import { gzipSync, gunzipSync } from 'node:zlib';
import { grownDna, invertedRepeatsSlow, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { build, find, raw } from '../../test/harness';
import { readIntervals } from '../index';

const fastaOf = (records) => records.map((letters, i) => `>r${i}\n${letters}\n`).join('');
const brief = (rows) =>
  rows.map(({ record, start, end, arm }) => `${record}:${start}-${end}/${arm}`);
const byArm = (hits, k) => hits.toSorted((a, b) => b.arm - a.arm).slice(0, k);

async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield gunzipSync(chunk);
}
const intervalsOf = (bed) => readIntervals(raw(bed), { gunzip, note() {} });

test.each([
  { minArm: 3 },
  { minArm: 4, minLoop: 2, maxLoop: 1000 },
  { minArm: 9, maxLoop: 3, maxMismatches: 6, iupac: true },
  { minArm: 6, maxLoop: 9, wobble: true, strand: 'both', outermost: true },
  { minArm: 2, minLoop: 700, maxLoop: 800 },
  { minArm: 4, maxLoop: 4, circular: true },
])('tiny records give the hits that each has alone: %j', async (query) => {
  const random = seeded(3);
  const records = Array.from({ length: 1600 }, (_, i) =>
    grownDna(random, i === 1300 ? 900 : random(40), i % 9 ? 'AACGTT' : 'ACGURN'),
  );
  const expected = records.flatMap((letters, i) =>
    invertedRepeatsSlow(letters, query).map((hit) => ({
      ...hit,
      record: `r${i}`,
      sequence: (letters + letters).slice(hit.start, hit.end),
    })),
  );
  const options = { mode: 'dna' };
  const all = (row) => [...brief([row]), row.mismatches, row.strand, row.sequence].join();
  expect((await find(fastaOf(records), query, options)).rows.map(all)).toEqual(expected.map(all));
  const best = await find(fastaOf(records), { ...query, top: 40 }, options);
  expect(brief(best.rows)).toEqual(brief(byArm(expected, 40)));
});

test.each([
  { minArm: 3, maxLoop: 4, maxMismatches: 1 },
  { minLength: 5 },
  { minLength: 2, outermost: true },
])('tiny records give the mirror hits that their saved index has: %j', async (query) => {
  const random = seeded(6);
  const fasta = fastaOf(
    Array.from(
      { length: 1300 },
      (_, i) => `ACGT${grownDna(random, random(30), i % 9 ? 'AACGTT' : 'ACGURN')}`,
    ),
  );
  const { rows } = await find(fasta, query, { mode: 'mirror' });
  const saved = await build(fasta, { mode: 'mirror' });
  expect(rows.length).toBeGreaterThan(500);
  expect(rows).toEqual((await find(saved, query)).rows);
});

test.each([
  { minArm: 7, maxLoop: 900 },
  { minArm: 12, maxLoop: 30, maxMismatches: 3, outermost: true },
  { minArm: 9, maxLoop: 9, wobble: true, strand: 'both', top: 200 },
])('contigs give the hits that their saved index has: %j', async (query) => {
  const random = seeded(7);
  const fasta = fastaOf(
    Array.from({ length: 130 }, (_, i) => grownDna(random, i % 3 ? random(2000) : 20, 'ACGT')),
  );
  const { rows } = await find(fasta, query, { mode: 'dna' });
  expect(rows.filter(({ record }) => record.length > 'r99'.length).length).toBeGreaterThan(10);
  expect(rows).toEqual((await find(await build(fasta, { mode: 'dna' }), query)).rows);
});

test('--regions gives the hits wholly inside any interval, each once', async () => {
  const random = seeded(4);
  let total = 0;
  for (let round = 0; round < 60; round++) {
    const letters = grownDna(random, round % 4 ? 150 : 4000, 'AACGTT');
    const intervals = Array.from({ length: 1 + random(12) }, () => random(letters.length)).map(
      (start) => [start, start + random(70)],
    );
    const query = { minArm: 2, maxLoop: random(9), maxMismatches: random(2) };
    const inside = invertedRepeatsSlow(letters, query)
      .filter((hit) => intervals.some(([start, end]) => hit.start >= start && hit.end <= end))
      .map((hit) => ({ ...hit, record: 'r1' }));
    const covers = (a, b) => a !== b && a.start <= b.start && a.end >= b.end && a.arm >= b.arm;
    const outer = inside.filter((hit) => !inside.some((other) => covers(other, hit)));
    const regions = await intervalsOf(intervals.map((span) => `r1\t${span.join('\t')}\n`).join(''));
    const rows = async (more) =>
      brief((await find(fastaOf(['GAATTC', letters]), { ...query, regions, ...more })).rows);
    expect(await rows({})).toEqual(brief(inside));
    expect(await rows({ outermost: true })).toEqual(brief(outer));
    expect(await rows({ top: 3 })).toEqual(brief(byArm(inside, 3)));
    expect(await rows({ top: 3, outermost: true })).toEqual(brief(byArm(outer, 3)));
    total += inside.length;
  }
  expect(total).toBeGreaterThan(1000);
});

test.each([
  'a\t5\t100000\n',
  '\ufefftrack name=x\r\nbrowser hide\r\n# note\r\n\r\na 5 100000 name 0 +',
  '"chrom"\t"start"\t"end"\n"a"\t5\t1e+05\n"a"\t7\t9\n',
  gzipSync('a\t5\t100000\n'),
  Buffer.from('\ufeffa\t5\t100000\n', 'utf16le'),
])('BED is read however it was saved: %#', async (bed) => {
  expect([...(await intervalsOf(bed))]).toEqual([['a', [{ start: 5, end: 100_000 }]]]);
});

test.each([
  ['a\t1\t2\na\t5\n', /line 2: a row needs/],
  ['a\t-1\t2\n', /line 1: "-1" is no position/],
  ['a\t9\t2\n', /line 1: it ends at 2/],
  ['a\tpal\tgene\t1\t9\n', /"pal" is no position/],
])('the BED %j is refused', async (bed, why) => {
  await expect(intervalsOf(bed)).rejects.toThrow(why);
});

test('regions that name no record are an error, and some that do not a warning', async () => {
  const search = async (bed) =>
    find('>chr1\nGAATTC\n', { top: 1, regions: await intervalsOf(bed) });
  await expect(search('1\t0\t6\n')).rejects.toThrow(/names "1".*first record is "chr1"/);
  expect((await search('chr1\t0\t6\nchr2\t0\t6\n')).notes).toMatch(/warning: .*"chr2"/);
  expect((await search('chr1\t50\t60\n')).notes).toMatch(/past the end of "chr1"/);
});

test('--outermost and --max-length work on a text', async () => {
  const texts = async (query) => (await find('xaaaay abcba', query)).rows.map(({ text }) => text);
  expect(await texts({ minLength: 2, outermost: true })).toEqual(['aaaa', 'abcba']);
  expect(await texts({ top: 3, outermost: true })).toEqual(['abcba', 'aaaa', 'x']);
  expect(await texts({ minLength: 3, maxLength: 3 })).toEqual(['aaa', 'aaa']);
});
