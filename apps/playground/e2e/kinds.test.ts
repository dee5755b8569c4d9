import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  column,
  download,
  expectCommand,
  file,
  openFile,
  openStrictly,
  pal,
  paste,
  runShown,
  set,
} from './harness';
import { bases, fastq, genbank, lambda, plastid } from './samples';

const caption = (page: Page) => () => page.locator('figcaption').textContent();
const numbers = (cells: string[]) => cells.map((cell) => Number(cell.replaceAll(',', '')));

const alignment = (page: Page) => () => page.locator('.alignment pre').textContent();
const isCut = (boxes: Element[]) => boxes.some((box) => box.scrollWidth > box.clientWidth);

const BULGED = 'GATTACAGGCTTAGCAAAAGCTAAGCACTGTAATC';

test('the strongest hit is chosen first, and its stem can be downloaded', async () => {
  const page = await paste('ACGTACGTAAGGCTAGCATCGGATCTTTTGATCCGATGCTAGCCAA', {});
  await expect.poll(caption(page)).toContain('arms of 15 around a loop of 4');
  const svg = `${await download(page, 'Download SVG of the stem')}`;
  expect(svg.match(/class="pair match"/g)).toHaveLength(15);
  const opens = await page.evaluate(async (text) => {
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml,${encodeURIComponent(text)}`,
    });
    return image.decode().then(() => image.width > 0);
  }, svg);
  expect(opens).toBe(true);
});

test('a column sorts all the hits, and the keys follow its order', async () => {
  const page = await openFile(file('sorted.fa', lambda));
  const rows = pal('find', 'sorted.fa', '--min-arm=6', '--max-loop=10').out.toString().split('\n');
  const arms = rows.slice(1, -1).map((row) => Number(row.split('\t')[4]));
  const shown = () => column(page, 'arm')().then(numbers);
  const heading = page.getByRole('button', { name: 'arm', exact: true });
  await heading.click();
  await expect.poll(shown).toEqual(arms.toSorted((a, b) => b - a).slice(0, 12));
  await page.locator('.hit-table').press('ArrowDown');
  await expect.poll(caption(page)).toContain('arms of 10');
  await heading.click();
  await expect.poll(shown).toEqual(Array(12).fill(6));
  expect(await page.locator('th.arm').getAttribute('aria-sort')).toBe('ascending');
});

test.each([1280, 360])('at %i pixels both long arms show, and no number is cut', async (width) => {
  const page = await openFile(file('round.gb', plastid()), { 'Min arm': 99, 'Max loop': 10_000 });
  await page.setViewportSize({ width, height: 800 });
  await expect.poll(column(page, 'arm')).toEqual(['12,000']);
  await expect.poll(() => page.locator('.ring .arm').count()).toBe(2);
  expect(await page.locator('.hit-table td:not(.words)').evaluateAll(isCut)).toBe(false);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
});

test.each([
  ['line.fa', lambda, { 'Min arm': 4 }],
  ['part.fa', `>a\nACGT\n>b\n${bases(5000)}`, { Region: 'b:1001-4000' }],
  ['top.fa', `>a\nGAATTC\n>none\nAAAA\n>b\n${bases(5000)}`, { Top: 9, Wobble: true }],
  ['ring.gb', plastid(), { 'Min arm': 16, 'Max loop': 40_000 }],
  ['map.fq', fastq(1200), {}],
  ['runs.fq', fastq(1200), { 'Search for': 'runs', 'Min length': 10 }],
])('the map of %s downloads as the command draws it', async (name, content, settings) => {
  const page = await openFile(file(name, content), { ...settings, Format: 'svg' });
  const svg = (await download(page, 'Download SVG of the map')).toString('latin1');
  expect(svg).toContain('class="hit"');
  expect(svg).toBe(await runShown(page, name));
});

// The formats of find are compared in search.test.ts.
test.each([
  ['align', { 'Min score': 30, Wobble: true }],
  ['runs', { 'Min length': 10 }],
  ['count', { 'Sort by': 'ratio' }],
])('every format of %s is what the command writes', async (kind, settings) => {
  const name = `${kind}.gb`;
  const records = genbank('p', `${BULGED.slice(12)}${bases(3000)}${BULGED.slice(0, 12)}`);
  const path = file(name, records + genbank('q', bases(2000)));
  const page = await openFile(path, { 'Search for': kind, ...settings });
  const formats = await page.getByLabel('Format').locator('option').allTextContents();
  const offered = /--format <[^]*?\(choices:([^)]*)/.exec(`${pal(kind, '--help').out}`);
  expect(['table', ...formats]).toEqual(
    offered?.[1].match(/\w+/g)?.filter((each) => each !== 'bedgraph'),
  );
  for (const format of formats) {
    await set(page, { Format: format });
    await expectCommand(page, name, `--format ${format}`);
  }
});

test('a short aligned repeat is an alignment, and a stem with its bulge', async () => {
  const page = await paste(BULGED, { 'Search for': 'align', 'Min score': 30 });
  await expect.poll(caption(page)).toContain('arms of 15 and 16 around a loop of 4, score 33');
  await expect.poll(alignment(page)).toMatch(/GATTACAG-GCTTAGC 15\n.*\n35 CTAATGTCACGAATCG 20$/);
  expect(await page.locator('.stem .bulge').allTextContents()).toEqual(['A']);

  await set(page, { 'Min loop': 5000 });
  await page.getByRole('alert').getByText('needs a longer “Max span”').waitFor();
  await set(page, { 'Min loop': '', Mode: 'text' });
  await page.getByRole('alert').getByText('align is for nucleotides').waitFor();
});

test('the preset plastid gives a ring and an alignment that fits a phone', async () => {
  const settings = { 'Search for': 'align', Preset: 'plastid' };
  const page = await openFile(file('plastid.gb', plastid()), settings);
  await page.setViewportSize({ width: 360, height: 800 });
  await expect.poll(alignment(page)).toMatch(/^ *\d+ [ACGT]{20,30} \d+\n/);
  expect(await page.locator('.ring .arm').count()).toBe(2);
  expect(await page.locator('.stem').count()).toBe(0);
  expect(await page.locator('.alignment pre, .options input').evaluateAll(isCut)).toBe(false);
});

test('where WebAssembly is forbidden, align says so and the other kinds work', async () => {
  const page = await openStrictly();
  await page.getByLabel('Drop a file').setInputFiles(file('strict.fa', lambda));
  await set(page, { 'Search for': 'align' });
  await page.getByRole('alert').getByText('needs WebAssembly').waitFor();
  for (const kind of ['find', 'runs', 'count']) {
    await set(page, { 'Search for': kind });
    await expectCommand(page, 'strict.fa', `pal ${kind}`);
  }
});

test('a preset fills in the form, and its mode goes when it does', async () => {
  const mirror = 'AAGGAGAAGGAGTTTGAGGAAGAGGAA';
  const text = `>p\n${bases(3000)}${mirror}${'CA'.repeat(9)}${bases(200)}${mirror}TTCTTCTTCTTCTTC\n`;
  const page = await openFile(file('presets.fa', text), { Format: 'tsv', Preset: 'triplex' });
  await page.getByRole('heading', { name: 'Mirror repeats' }).waitFor();
  expect(await page.getByLabel('Max loop').inputValue()).toBe('8');
  const { out } = pal('find', 'presets.fa', '--preset=triplex');
  expect(`${out}`).toContain(mirror);
  expect(`${await download(page, 'Download TSV')}`).toBe(`${out}`);
  await set(page, { 'Min purity': 91.5 });
  await expectCommand(page, 'presets.fa', '--min-purity 91.5');

  await set(page, { 'Search for': 'runs', Preset: 'microsatellite' });
  await expectCommand(page, 'presets.fa', 'runs FILE --mode dna --min-length 12 --max-period 6');
  await expect.poll(column(page, 'canonical')).toEqual(expect.arrayContaining(['AC', 'AAG']));
});
