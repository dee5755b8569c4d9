import axe from 'axe-core';
import { expect, test } from 'vitest';
import { open, set } from './harness';

const VIEWS = [
  'explore&range=2-12',
  'inside&layout=paper',
  'inside&example=tents&layout=packed',
  'inside&example=fibonacci&layout=replay',
  'size',
  'files',
];

test.each(
  VIEWS.flatMap(
    (view) =>
      [
        [view, 'light', 1280],
        [view, 'dark', 360],
      ] as const,
  ),
)('%s passes axe in %s, and fits %i pixels', async (view, colorScheme, width) => {
  const page = await open(`#view=${view}`, { colorScheme, viewport: { width, height: 800 } });
  if (view === 'files') {
    await page.getByRole('button', { name: 'Try phage lambda' }).press('Enter');
    await page.getByText('More options').press('Enter');
    await set(page, { 'Min arm': 11, Mismatches: 1, Wobble: true, Circular: width < 400 });
    if (width < 400) await set(page, { 'Search for': 'align', Preset: 'hairpin' });
    await page.locator(width < 400 ? '.alignment' : 'figure').waitFor();
  }
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
});
