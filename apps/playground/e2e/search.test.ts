import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { download, expectCommand, file, openFile, pal, paste, runShown, set } from './harness';
import { bases, genbank, lambda } from './samples';

/** A hairpin lies across its origin. */
const PLASMID = `TTTGCTAGGCATCGGACA${bases(2000)}AGTCCGATGCCTAGCTT`;

const caption = (page: Page) => () => page.locator('figcaption').textContent();
const chosenStart = (page: Page) => () =>
  page.locator('.hit-table [aria-current=true] td').first().textContent();

test('each option reaches the command line and the download', async () => {
  const path = file('options.fa', `${lambda}>it's\nAAGGRYCCTTGGCCNNGGCCAAGGRYCCTT\n`);
  const bed = file('some parts.bed', "gi|9626243|ref|NC_001416.1|\t100\t9000\nit's\t0\t12\n");
  const page = await openFile(path, { Format: 'tsv' });
  for (const [settings, options] of [
    [{ 'Min arm': 9, Mismatches: 1 }, '--min-arm 9 --max-loop 10 --mismatches 1 --format'],
    [{ Wobble: true, Strand: 'both', 'Max arm': 12 }, '--wobble --strand both'],
    [
      { Outermost: true, 'Min length': 26, 'Max length': 30 },
      '--min-length 26 --max-length 30 --outermost',
    ],
    [{ Top: 7, Circular: true }, '--top 7 --wobble --strand both --circular'],
    [{ Mode: 'mirror', Top: '' }, 'mirror --min-length 26 --max-length 30 --outermost'],
  ] as const) {
    await set(page, settings);
    await expectCommand(page, 'options.fa', options);
  }
  await page.getByText('“Wobble” is left out, since it cannot go with mode mirror').waitFor();
  await page.getByRole('button', { name: 'Reset all' }).click();
  await set(page, { Mode: 'dna', 'Min arm': 3, IUPAC: true, Region: "it's:2-30" });
  await expectCommand(page, 'options.fa', `--iupac --region 'it'\\''s:2-30'`);
  await page.getByLabel('intervals').setInputFiles(bed);
  await expectCommand(page, 'options.fa', "--iupac --regions 'some parts.bed'");
  await set(page, { 'Min arm': '' });
  await expectCommand(page, 'options.fa', '--mode dna --max-loop 10');
});

test('every format of a pasted plasmid is what the command writes', async () => {
  const text = genbank('pDEMO', PLASMID);
  const path = file('plasmid.gb', text);
  const page = await paste(text, { 'Min arm': 9, Mismatches: 1, Wobble: true });
  for (const format of ['tsv', 'bed', 'bed12', 'gff3', 'jsonl', 'alignment', 'svg']) {
    await set(page, { Format: format });
    await expectCommand(page, 'plasmid.gb', `--wobble --format ${format}`);
  }
  await set(page, { Circular: false });
  await expectCommand(page, 'plasmid.gb', '--no-circular');
  pal('build', 'plasmid.gb', '--no-circular', '-o', 'plasmid.gb.pal');
  expect((await download(page, 'Download .pal')).equals(readFileSync(`${path}.pal`))).toBe(true);
});

test.each([
  ['graphemes', 'x👍🏽a👍🏽 விகடகவி "=1+1="\n'],
  ['letters', 'Été, été! Un radar.\n'],
  ['bytes', 'aéa\xff\0\xff b\\b'],
  ['mirror', '>p\nMKLVEQEVLKWXXXXXFPEPF\n'],
])('mode %s downloads what the command writes', async (mode, text) => {
  const page = await openFile(file(`${mode}.txt`, text), { Mode: mode, Layout: 'replay' });
  await page.getByRole('heading', { name: 'Palindromes' }).waitFor();
  await set(page, { 'Min length': 3, Format: 'tsv' });
  await expectCommand(page, `${mode}.txt`, `--mode ${mode} --layout replay --min-length 3`);
});

test('bare bases are DNA, and their drawing marks mismatches and wobble pairs', async () => {
  const page = await paste(' 1 ggctgcaaag ctgtc\n', { 'Min arm': 6, Mismatches: 1, Wobble: true });
  await expect.poll(caption(page)).toMatch(/\[0, 15\).*1 mismatch.*1 wobble pair/);
  expect(await page.locator('.pair.mismatch text').allTextContents()).toEqual(['T', 'T']);
  expect(await page.locator('.pair.loose text').allTextContents()).toEqual(['G', 'T']);
  expect(await page.locator('.hit-table .mismatch').allTextContents()).toEqual(['T', 'T']);

  await set(page, { Sequence: 'AAGGAGCTTTGACGAA', Mode: 'mirror' });
  await expect.poll(caption(page)).toMatch(/\[0, 16\): arms of 6 around a spacer of 4.*1 mismatch/);
  expect(await page.locator('.twin').count()).toBe(6);
  expect(await page.locator('.pair.mismatch text').allTextContents()).toEqual(['G', 'C']);
});

test('a hit that is chosen on the ring, by pointer or by key, is chosen in the table', async () => {
  const page = await paste(genbank('pDEMO', PLASMID), { 'Min arm': 5 });
  await page.locator('figure').waitFor();
  const rows = (await runShown(page, file('ring.gb', genbank('pDEMO', PLASMID)))).split('\n');
  const starts = rows
    .filter((row) => row !== '' && !row.startsWith('pDEMO\t0\t'))
    .map((row) => Number(row.split('\t')[1]).toLocaleString('en'));
  const ring = page.getByRole('listbox');
  await expect.poll(() => ring.getByRole('option').count()).toBe(starts.length);
  expect(starts.length).toBeGreaterThan(9);

  const name = `[${starts[8].replace(',', '')},`;
  await ring.getByRole('option', { name }).locator('.arm').first().click({ force: true });
  await expect.poll(chosenStart(page)).toBe(starts[8]);
  await page.keyboard.press('ArrowRight');
  await expect.poll(chosenStart(page)).toBe(starts[9]);
  await page.keyboard.press('Home');
  await expect.poll(chosenStart(page)).toBe(starts[0]);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(chosenStart(page)).toBe(starts.at(-1));
  await expect.poll(caption(page)).toContain('across the origin to 17');
  expect((await page.locator('.pair').allTextContents()).join(' ')).toMatch(/^GC TA CG CG GC AT/);

  await set(page, { Circular: false });
  await page.getByRole('img', { name: 'Map of hits' }).waitFor();
  expect(await ring.count()).toBe(0);
});

test('Circular leaves records as they are marked, or makes them all circles or all lines', async () => {
  const text = genbank('round', PLASMID) + genbank('flat', PLASMID).replace('circular', 'linear');
  file('mixed.gb', text);
  const page = await paste(text, { 'Min arm': 5 });
  for (const options of ['--circular', '--no-circular', '--max-loop 10']) {
    await page.getByLabel('Circular').press('Space');
    await expectCommand(page, 'mixed.gb', `${options} --format`);
  }
  expect(await page.locator(':indeterminate').count()).toBe(1);
});
