/** The table, the map and the stem. */
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  column,
  expectCommand,
  expectCount,
  file,
  openFile,
  pal,
  paste,
  runShown,
  set,
} from './harness';
import { bases, lambda, opposite } from './samples';

const mapName = (page: Page) => () =>
  page.getByRole('img', { name: 'Map of hits' }).getAttribute('aria-label');

const TWELVE = [...bases(36_000).matchAll(/.{3000}/g)]
  .map(([part], i) => `>part${i + 1}\n${part}\n`)
  .join('');

test('Filter rows keeps the rows whose bases hold the text, in every kind', async () => {
  const page = await openFile(file('filter.fa', lambda), {
    'Search for': 'count',
    'Filter rows': 'gaattc',
  });
  await page.getByText('Pictures and downloads have them all').waitFor();
  const sites = (await runShown(page, 'filter.fa')).match(/^\w*GAATTC\w*/gm) ?? [];
  expect(sites).toContain('GAATTC');
  await expect.poll(column(page, 'sequence')).toEqual(sites);
  await page.getByText(new RegExp(`^${sites.length} of [\\d,]+ rows`)).waitFor();

  // The text lies across the middle of a hit, and deep inside one that the table cuts short.
  const arm = bases(400);
  const text = `>a\nCC${arm}GAATTC${opposite(arm)}CC\n>b\nCC${arm}AAAA${opposite(arm)}CC\n>c\nA${'GAATTC'.repeat(4)}A`;
  await set(page, { Sequence: text, 'Filter rows': 'GAATTC' });
  for (const [kind, settings, records] of [
    ['find', { 'Min arm': 100 }, ['a']],
    ['align', {}, ['a']],
    ['runs', { 'Min length': 20 }, ['c']],
  ] as const) {
    await set(page, { 'Search for': kind, ...settings });
    await expect.poll(column(page, 'record')).toEqual(records);
  }
});

test('the map follows the record, the region and the chosen row', async () => {
  const page = await openFile(file('twelve.fa', TWELVE), { 'Min arm': 5 });
  await expect.poll(mapName(page)).toBe('Map of hits from 0 to 36000');
  await set(page, { Record: 'part7' });
  await expect.poll(mapName(page)).toBe('Map of hits from 18000 to 21000');
  await expect
    .poll(() => column(page, 'record')().then((names) => new Set(names)))
    .toEqual(new Set(['part7']));
  await expectCommand(page, 'twelve.fa', '--region part7');
  await set(page, { Region: 'part2:1001-2000' });
  await expect.poll(mapName(page)).toBe('Map of hits from 4000 to 5000');
  expect(await page.getByLabel('Record').inputValue()).toBe('part2');

  await set(page, { Region: '' });
  await expect.poll(mapName(page)).toBe('Map of hits from 0 to 36000');
  await page.locator('.hit-table').press('Home');
  await expect.poll(() => page.locator('figcaption').textContent()).toMatch(/^part1 /);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(mapName(page)).toBe('Map of hits from 0 to 9000');
  await page.locator('.hit-table').press('End');
  await expect.poll(mapName(page)).toBe('Map of hits from 27000 to 36000');
  await page.getByRole('button', { name: 'Whole map' }).click();
  await expect.poll(mapName(page)).toBe('Map of hits from 0 to 36000');
});

test('with one record, Region needs no name', async () => {
  const page = await openFile(file('one.fa', `>one\n${bases(9000)}`), { Region: '1,001-5000' });
  await expectCommand(page, 'one.fa', '--region one:1,001-5000');
  await expect.poll(mapName(page)).toBe('Map of hits from 1000 to 5000');
});

test('a changed option keeps the sort and the zoom', async () => {
  const page = await openFile(file('kept.fa', lambda));
  await page.getByRole('button', { name: 'arm', exact: true }).click();
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.getByRole('button', { name: 'Move left' }).click();
  await expect.poll(mapName(page)).not.toContain('0 to 48502');
  await page.waitForTimeout(500);
  const zoom = await mapName(page)();
  await set(page, { 'Min arm': 7 });
  const rows = `${pal('find', 'kept.fa', '--min-arm=7', '--max-loop=10', '--format=bed').out}`;
  await expectCount(page, `${rows.split('\n').length - 1} hits`);
  expect(await page.locator('th.arm').getAttribute('aria-sort')).toBe('descending');
  await expect.poll(mapName(page)).toBe(zoom);
});

test.each([1280, 360])('at %i pixels a long stem is whole and readable', async (width) => {
  const arm = bases(55);
  const page = await paste(`CC${arm}CAAAC${opposite(arm)}CC`, { 'Min arm': 50 });
  await page.setViewportSize({ width, height: 800 });
  await expect.poll(() => page.locator('.stem .pair').count()).toBe(55);
  const unreadable = (letters: Element[]) =>
    letters.filter((letter) => {
      const { left, right, width: across, height } = letter.getBoundingClientRect();
      const frame = (letter.closest('figure') as Element).getBoundingClientRect();
      return left < frame.left || right > frame.right || Math.max(across, height) < 11;
    }).length;
  await expect.poll(() => page.locator('.stem .pair text').evaluateAll(unreadable)).toBe(0);
});

test('a map with no room logs no error', async () => {
  const page = await openFile(file('narrow.fa', lambda));
  await page.locator('figure').waitFor();
  for (const width of [90, 40, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    await page.waitForTimeout(200);
    expect(await page.locator('rect[width^="-"]').count()).toBe(0);
  }
});
