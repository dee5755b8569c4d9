import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import * as web from './index';
import * as node from './node';

const PATH = kit.dataPath('lambda.fa');
const LAMBDA = readFileSync(PATH);
const STEMS = { minArm: 8, maxLoop: 100 };
const EXPECTED = readFileSync(kit.dataPath('lambda-arm8-loop100.tsv'), 'utf8');

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

const textOf = async (results, format) => (await all(results.text(format))).join('');
const spans = (rows) => rows.map(({ start, end }) => `${start}\t${end}\n`).join('');

/** A web stream of records that never ends, or that stalls after `count` of them. */
function endless(count = Infinity) {
  const state = { isCancelled: false, sent: 0 };
  const pull = (controller) => {
    if (state.sent++ < count) controller.enqueue(`>r${state.sent}\n${'CCGAATTCAA'.repeat(1000)}\n`);
    else return new Promise(() => {});
  };
  return [new ReadableStream({ pull, cancel: () => void (state.isCancelled = true) }), state];
}

describe.each([
  ['@pal/search', web],
  ['@pal/search/node', node],
])('%s', (_, { readSequences, search }) => {
  test.each([
    ['a string', () => LAMBDA.toString()],
    ['bytes inside a larger buffer', () => Buffer.concat([Buffer.from('x'), LAMBDA]).subarray(1)],
    ['an ArrayBuffer', () => Uint8Array.from(LAMBDA).buffer],
    ['gzip', () => gzipSync(LAMBDA)],
    ['a Blob', () => new Blob([LAMBDA])],
    ['a gzipped File', () => new File([gzipSync(LAMBDA)], 'lambda.fa.gz')],
    ['a web stream', () => new Blob([gzipSync(LAMBDA)]).stream()],
    ['a Node stream', () => createReadStream(PATH, { highWaterMark: 999 })],
    ['a stream of strings', () => createReadStream(PATH, 'utf8')],
  ])('finds the known repeats of lambda in %s', async (_, input) => {
    expect(spans(await all(search('find', input(), STEMS)))).toBe(EXPECTED);
  });

  test.each([
    ['find', { preset: 'cruciform', minArm: 8, mismatches: 1, maxSimple: 50 }],
    ['find', { ...STEMS, per: 10_000, shuffles: 2 }],
    ['find', { ...STEMS, annotation: 'gi|9626243|ref|NC_001416.1|\t100\t9000\tgene\n' }],
    ['align', { minScore: 40 }],
    ['runs', { minCopies: [6, 4] }],
    ['count', { minLength: 6, maxLength: 6, minCount: 0 }],
  ])('the rows of %s with %j are the objects of jsonl', async (kind, options) => {
    const results = search(kind, LAMBDA, options);
    const lines = (await textOf(results, 'jsonl')).trimEnd().split('\n');
    expect(await all(results)).toEqual(lines.map((line) => JSON.parse(line)));
  });

  test('gives the folds of reads, or the reads', async () => {
    const arm = kit.randomDna(kit.seeded(1), 600);
    const reads = `>a é\n${arm}${kit.reverseComplement(arm)}\n>b\n${arm}\n`;
    expect(await all(search('folds', reads))).toMatchObject([{ record: 'a', position: 600 }]);
    expect(await textOf(search('folds', reads, { reads: 'drop' }))).toBe(`>b\n${arm}\n`);
    await expect(all(search('folds', reads, { reads: 'drop' }))).rejects.toThrow('use text()');
  });

  test('several inputs have a file each, and a picture is one text', async () => {
    const results = search('find', [new File(['>a\nGAATTC\n'], 'a.fa'), '>b\nGGATCC\n'], {
      minArm: 3,
    });
    expect((await all(results)).map(({ file }) => file)).toEqual(['a.fa', 'input 2']);
    expect(await textOf(results, 'svg')).toMatch(/<\/svg>\n$/);
  });

  test('refuses bad arguments, in the names that a program uses', async () => {
    expect(() => search('find', '', { minArms: 3 })).toThrow('the nearest is "minArm"');
    expect(() => search('find', '', { maxMismatches: 1 })).toThrow('the nearest is "mismatches"');
    expect(() => search('find', '', { minArm: '3' })).toThrow('minArm must be an integer');
    expect(() => search('find', '', { region: 3 })).toThrow('region must be a string');
    expect(() => search('find', '', { onNote: 1 })).toThrow('onNote must be a function');
    expect(() => search('find', 3)).toThrow('input must be a string, bytes');
    expect(() => search('grep', '')).toThrow('kind must be "find" or');
    await expect(all(search('find', LAMBDA, { minLoop: 3 }))).rejects.toThrow(
      'minLoop 3 needs a maxLoop',
    );
    await expect(all(search('find', LAMBDA, { preset: 'tir' }))).rejects.toThrow('pal align');
    await expect(textOf(search('count', LAMBDA), 'bed')).rejects.toThrow('format must be');
  });

  test('a stream cannot be searched twice', async () => {
    const results = search('find', Readable.from([LAMBDA]), STEMS);
    await all(results);
    await expect(all(results)).rejects.toThrow('only once');
  });

  test('reports notes and progress', async () => {
    const [notes, shares] = [[], []];
    const onProgress = (share, record) => shares.push([share, record]);
    await all(
      search('find', '>a\ngaattc\n', {
        minArm: 3,
        maxMasked: 0,
        onProgress,
        onNote: (note) => notes.push(note),
      }),
    );
    expect(notes).toContainEqual(expect.stringMatching(/^warning: .* so maxMasked takes/));
    expect([shares[0], shares.at(-1)]).toEqual([
      [0, 'a'],
      [1, 'a'],
    ]);
  });

  test('leaving the loop early frees the input', async () => {
    const [stream, state] = endless();
    const file = createReadStream(PATH, { highWaterMark: 99 });
    for (const input of [stream, file]) {
      for await (const row of search('find', input, { minArm: 3 })) if (row.arm) break;
    }
    expect([state.isCancelled, file.destroyed]).toEqual([true, true]);
  });

  test.each([
    ['before the start', () => AbortSignal.abort(), Infinity],
    ['while the input stalls', () => AbortSignal.timeout(30), 1],
    ['while rows keep coming', () => AbortSignal.timeout(30), Infinity],
  ])('a signal that is aborted %s rejects', async (_, signalOf, count) => {
    const signal = signalOf();
    const error = await all(search('find', endless(count)[0], { minArm: 3, signal })).catch(
      (each) => each,
    );
    expect([signal.aborted, error]).toEqual([true, signal.reason]);
  });

  test('readSequences yields records that are its own', async () => {
    const [embl] = await all(readSequences(readFileSync(kit.dataPath('pMG103.embl'))));
    expect(embl.circular).toBe(true);
    expect(await all(readSequences(gzipSync('>a x\nacgt\n>b\nTT\n')))).toEqual([
      { name: 'a', sequence: new TextEncoder().encode('ACGT'), circular: false },
      { name: 'b', sequence: new TextEncoder().encode('TT'), circular: false },
    ]);
    await expect(all(readSequences('It was a dark night.'))).rejects.toThrow('reads as text');
  });
});

test('only @pal/search/node takes paths and threads', async () => {
  expect(() => web.search('find', { path: PATH })).toThrow('@pal/search/node');
  expect(() => web.search('find', '', { threads: 2 })).toThrow('no option "threads"');
  expect(spans(await all(node.search('find', { path: PATH }, { ...STEMS, threads: 2 })))).toBe(
    EXPECTED,
  );
  await expect(all(node.search('find', { path: `${PATH}.x` }))).rejects.toThrow('ENOENT');
});

test.runIf(process.platform === 'linux')('a file is closed however its search ends', async () => {
  const openFiles = () => readdirSync('/proc/self/fd').length;
  const before = openFiles();
  for await (const row of node.search('find', [{ path: PATH }, { path: PATH }], STEMS))
    if (row.arm) break;
  await all(node.search('find', { path: PATH }, { regions: { path: PATH } })).catch(() => {});
  await all(node.readSequences({ path: PATH }));
  expect(openFiles()).toBe(before);
});

test('under a signal a long record gives the same rows, and a timer stops it before any', async () => {
  const input = `>a\n${kit.randomDna(kit.seeded(2), 100_000)}\n`;
  const shares = [];
  const options = { minScore: 36, onProgress: (share) => shares.push(share) };
  const rows = await all(
    web.search('align', input, { ...options, signal: new AbortController().signal }),
  );
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([rows.length > 0, rows]).toEqual([true, await all(web.search('align', input, options))]);

  const controller = new AbortController();
  let reached = 0;
  const onProgress = (share) => {
    reached = share;
    setTimeout(() => controller.abort());
  };
  const long = `>a\n${kit.randomDna(kit.seeded(3), 8e6)}\n`;
  const results = web.search('align', long, {
    minScore: 900,
    signal: controller.signal,
    onProgress,
  });
  await expect(all(results)).rejects.toThrow('aborted');
  expect(reached).toBeLessThan(0.8);
});
