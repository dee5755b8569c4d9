import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { dataPath } from '@pal/testkit';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { download, drop, file, open, openFile, pal, runShown, set } from './harness';
import { bases, fastq, genbank, lambda } from './samples';

/** As bgzip writes: members that each state their size, and an empty one last. */
function bgzip(bytes: Buffer) {
  const blocks = [];
  for (let at = 0; at < bytes.length; at += 10_000) blocks.push(bytes.subarray(at, at + 10_000));
  return Buffer.concat(
    [...blocks, ''].flatMap((block) => {
      const body = gzipSync(block).subarray(10);
      const header = Buffer.from('1f8b08040000000000ff060042430200ffff', 'hex');
      header.writeUInt16LE(header.length + body.length - 1, 16);
      return [header, body];
    }),
  );
}

const starts = (page: Page) => page.locator('.hit-table tbody td:first-child').allTextContents();

test.each([
  ['lambda.fa', lambda],
  ['lambda.fa.gz', bgzip(lambda)],
  ['several.fa', `>a\r\nacgu\r\n>a again\n>\n${'GAATTCNN'.repeat(50)}\n${lambda}`],
])('the downloads for %s are what the command writes', async (name, content) => {
  const path = file(name, content);
  const page = await openFile(path, { 'Min arm': 7, 'Max loop': 60, 'Min loop': 3 });
  const { out } = pal('find', name, '--min-arm=7', '--max-loop=60', '--min-loop=3', '--format=bed');
  expect(out.length).toBeGreaterThan(1000);
  expect(`${await download(page, 'Download BED')}`).toBe(`${out}`);

  pal('build', name, '-o', `${name}.pal`);
  expect((await download(page, 'Download .pal')).equals(readFileSync(`${path}.pal`))).toBe(true);

  const saved = await openFile(`${path}.pal`, { 'Min arm': 7, 'Max loop': 60, 'Min loop': 3 });
  expect(`${await download(saved, 'Download BED')}`).toBe(`${out}`);
});

test('prose that is dropped on any view is searched', async () => {
  const prose = 'Anna saw a <b>racecar</b> at noon.\n';
  const page = await open();
  await drop(page.locator('main'), { 'prose.txt': prose, 'other.txt': 'other' });
  await page.getByText('Only the first of the 2 files').waitFor();
  await page.getByRole('heading', { name: 'Palindromes' }).waitFor();
  await page.getByLabel('Min length').fill('4');
  file('prose.txt', prose);
  const { out } = pal('find', 'prose.txt', '--min-length=4', '--format=bed');
  expect(out.length).toBeGreaterThan(0);
  expect(`${await download(page, 'Download BED')}`).toBe(`${out}`);
});

test.each([
  ['reads.fq', '@r1\nACGT\n+\nIIII\n@r2\nACGT\n+\nII', /line \d/],
  ['cut.fa.gz', gzipSync(lambda).subarray(0, 5000), /truncated/],
  [
    'cut.pal',
    readFileSync(dataPath('../packages/serialize/golden/v1/archive.pal')).subarray(0, 90),
    /truncated/,
  ],
])('%s gets the message of the command', async (name, content, cause) => {
  const path = file(name, content);
  const message = await (await openFile(path)).getByRole('alert').textContent();
  expect(message).toMatch(cause);
  expect(pal('find', basename(path)).err).toContain(`pal: ${message}\n`);
});

test('the table draws a few rows of many, and follows the keys, the wheel and the track', async () => {
  const page = await openFile(file('many.fa', lambda), { 'Min arm': 2, 'Max loop': 20 });
  const lines = `${pal('find', 'many.fa', '--min-arm=2', '--max-loop=20', '--format=bed').out}`
    .trimEnd()
    .split('\n');
  const [, start, end] = lines[lines.length - 1].split('\t');
  await page.getByText(`${lines.length.toLocaleString('en')} hits`, { exact: true }).waitFor();
  await expect.poll(async () => (await starts(page)).length).toBe(12);

  const before = await starts(page);
  await page.locator('.hit-table').hover();
  await page.mouse.wheel(0, 2000);
  await expect.poll(() => starts(page)).not.toEqual(before);

  await page.locator('.hit-table').press('End');
  await expect.poll(() => page.locator('figcaption').textContent()).toContain(`[${start}, ${end})`);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page
    .getByRole('img', { name: 'Map of hits from 36376 to 48502' })
    .click({ position: { x: 1, y: 150 } });
  await expect.poll(() => page.locator('figcaption').textContent()).toMatch(/\[3637\d, /);
});

test('a long build shows progress and can be canceled', async () => {
  const page = await open('#view=files');
  await page.getByLabel('Layout').selectOption('paper');
  await page.getByLabel('Drop a file').setInputFiles(file('big.fa', `>big\n${bases(10_000_000)}`));
  await page.getByText('Indexing big').waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Canceled.').waitFor();
  await expect.poll(() => page.workers()).toEqual([]);

  await page.getByRole('button', { name: 'Try phage lambda' }).click();
  await page.getByText('164 hits', { exact: true }).waitFor();
});

test('an open file outlasts a look at another view', async () => {
  const page = await openFile(file('kept.fa', lambda));
  await page.locator('figure').waitFor();
  await page.getByRole('link', { name: 'Explore' }).click();
  await page.locator('.longest').waitFor();
  await page.getByRole('link', { name: 'Files' }).click();
  await expect.poll(() => page.getByText('164 hits', { exact: true }).isVisible()).toBe(true);
});

test('a search can be canceled or replaced while it runs, and the next one is right', async () => {
  const path = file('long.fa', `>long\n${bases(2_000_000)}RYNN`);
  const endless = { 'Min arm': 40, Mismatches: 10, 'Max loop': 1_000_000 };
  const quick = { Mismatches: 1, 'Max loop': 5, 'Min arm': 11 };
  const page = await openFile(path);
  for (const isCanceled of [true, false]) {
    await set(page, endless);
    await expect
      .poll(() => page.getByRole('progressbar').getAttribute('value').then(Number))
      .toBeGreaterThan(0);
    if (isCanceled) {
      await page.getByRole('button', { name: 'Cancel' }).press('Enter');
      await expect.poll(() => page.workers()).toEqual([]);
      expect(await page.locator(':focus').textContent()).toBe('Search again');
    }
    await set(page, quick);
    const bed = `${await download(page, 'Download BED')}`;
    expect(bed.length).toBeGreaterThan(1000);
    expect(bed).toBe(await runShown(page, 'long.fa'));
  }
  pal('build', 'long.fa', '-o', 'long.fa.pal');
  expect((await download(page, 'Download .pal')).equals(readFileSync(`${path}.pal`))).toBe(true);
});

test('reads give what the command gives, from FASTQ and from their index', async () => {
  const path = file('many.fq', fastq(1500) + fastq(1, 3000, 'long') + fastq(100, 700, 'medium'));
  const settings = { 'Min arm': 6, Mismatches: 1, Format: 'tsv' };
  const page = await openFile(path, settings);
  const tsv = await runShown(page, 'many.fq');
  expect(tsv).toMatch(/^read1499\t[^]*^long0\t[^]*^medium99\t/m);
  expect(`${await download(page, 'Download TSV')}`).toBe(tsv);
  await page.locator('.hit-table').press('End');
  await expect.poll(() => page.locator('figcaption').textContent()).toContain('medium99');

  pal('build', 'many.fq', '-o', 'many.fq.pal');
  expect((await download(page, 'Download .pal')).equals(readFileSync(`${path}.pal`))).toBe(true);
  expect(`${await download(await openFile(`${path}.pal`, settings), 'Download TSV')}`).toBe(tsv);
});

test('an index without its text takes its source', async () => {
  const source = file('source.gb', genbank('p1', bases(3000)));
  pal('build', 'source.gb', '--layout=paper', '-o', 'source.gb.pal');
  const page = await openFile(`${source}.pal`, { 'Max loop': 5, Format: 'jsonl' });
  await page.getByRole('alert').filter({ hasText: '“Source”' }).waitFor();
  await page.getByLabel('Source').setInputFiles(source);
  const rows = `${await download(page, 'Download JSONL')}`;
  expect(rows).toMatch(/"sequence":"[ACGT]+"/);
  expect(rows).toBe(await runShown(page, 'source.gb.pal'));
});
