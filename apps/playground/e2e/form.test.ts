/** The form never holds anything that the user cannot see, and never shows hits that it did not ask for. */
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  download,
  drop,
  expectCommand,
  expectCount,
  file,
  open,
  openFile,
  pal,
  paste,
  set,
} from './harness';
import { bases, lambda, plastid } from './samples';

const command = (page: Page) => () => page.locator('.command code').textContent();
const alert = (page: Page) => () => page.getByRole('alert').allTextContents().then(String);
/** On one line, since a browser that is driven enters each line by itself. */
const LAMBDA = `${lambda}`.replace(/^>.*|\n/g, '');
const PROTEIN = '>p\nMKLVEQEVLKWAAGAGAAGAGWWFPEPFGAGAAGAGAAWQ\n';

test('a preset that does not fit the input gets the refusal of the command', async () => {
  const page = await open('#view=files');
  await set(page, { Preset: 'triplex' });
  await page.getByLabel('Drop a file').setInputFiles(file('protein.fa', PROTEIN));
  await expect.poll(alert(page)).toContain('"p" is protein');
  expect(pal('find', 'protein.fa', '--preset=triplex').err).toContain('"p" is protein');
  expect(await page.locator('.hit-table').count()).toBe(0);
});

test('a value that does not fit the input stays in sight, and is refused', async () => {
  const page = await paste(LAMBDA, { Mismatches: 1 });
  await set(page, { Mode: 'text' });
  await expect.poll(alert(page)).toMatch(/^“Mismatches” is for nucleotides/);
  await set(page, { Mismatches: '' });
  await page.locator('.hit-table').waitFor();
});

test.each(['a paste', 'a file', 'Reset all'])(
  '%s clears Region, Circular and Mode',
  async (way) => {
    const page = await paste(LAMBDA.toLowerCase(), {});
    await page.getByText('More options').click();
    await set(page, { Region: '1-900', Circular: true, Mode: 'mirror' });
    await expect.poll(command(page)).toMatch(/mirror.*--circular.*--region/);
    if (way === 'a paste') await set(page, { Sequence: LAMBDA });
    else
      await page.getByRole('button', { name: way === 'a file' ? 'Try phage lambda' : way }).click();
    await expectCount(page, '164 hits');
    expect(await command(page)()).not.toMatch(/mirror|--circular|--region/);
  },
);

test('typing in a sequence keeps its Mode', async () => {
  const page = await paste('AAGGAGCTTTGACGAA', { Mode: 'mirror' });
  await page.getByLabel('Sequence').pressSequentially('CC');
  await page.getByText('18 symbols').waitFor();
  expect(await page.getByLabel('Mode').inputValue()).toBe('mirror');
});

test('a number out of range gives its error, no hits and no download', async () => {
  const page = await paste(LAMBDA, { 'Min arm': 40 });
  await page.getByLabel('Mismatches').pressSequentially('150');
  await expect.poll(alert(page)).toContain('must be from 0 to 100');
  expect(await page.locator('.hit-table, .command, progress').count()).toBe(0);
  expect(await page.getByRole('button', { name: 'Download BED' }).isDisabled()).toBe(true);
  await page.getByRole('button', { name: 'Reset all' }).click();
  await expectCount(page, '164 hits');
  expect(await page.getByLabel('Mismatches').inputValue()).toBe('');
});

test('a BED file that is dropped on its field is taken as the regions', async () => {
  const page = await openFile(file('genome.fa', `>g\n${bases(20_000)}`));
  file('parts.bed', 'g\t0\t9000\n');
  await drop(page.getByLabel('intervals'), { 'parts.bed': 'g\t0\t9000\n' });
  await expectCommand(page, 'genome.fa', '--regions parts.bed');
  expect(await page.locator('.summary').textContent()).toContain('genome.fa');
});

test('one menu has the presets of every kind', async () => {
  const page = await openFile(file('plastid.gb', plastid()), { Preset: 'plastid' });
  await expectCount(page, '1 hit');
  expect(await page.getByLabel('Search for').inputValue()).toBe('align');
  await set(page, { Preset: 'microsatellite' });
  await expect.poll(command(page)).toMatch(/^pal runs /);
});

test('messages name fields, and not flags', async () => {
  const page = await paste('GAATTC', { 'Min loop': 20 });
  await expect.poll(alert(page)).toBe('“Min loop” 20 needs a “Max loop” of 20 or more');
  await set(page, { 'Min loop': '', 'Min arm': 9 });
  await page.getByText('a lower “Min arm”').waitFor();
  await set(page, { Sequence: '>ring circular=true\nGAATTC' });
  await page.getByText('“Circles by tag” takes such records').waitFor();
});

test('a download can be canceled, and the search stays', async () => {
  const path = file('much.fa', `>much\n${bases(100_000)}`);
  const page = await openFile(path, { 'Min arm': 2, 'Max loop': 100, Format: 'alignment' });
  await page.locator('.hit-table').waitFor();
  const workers = page.workers();
  await page.getByRole('button', { name: 'Download alignment' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.locator('.hit-table').press('End');
  await expect.poll(() => page.locator('figcaption').textContent()).toMatch(/\[999\d\d, /);
  expect(`${await download(page, 'Download SVG of the map')}`).toContain('<svg');
  expect(page.workers()).toEqual(workers);
});
