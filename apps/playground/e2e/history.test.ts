import { expect, test } from 'vitest';
import { open } from './harness';

test.each([
  ['explore', 'Fibonacci'],
  ['inside&layout=packed', 'Show one that is'],
  ['size', 'Try a long example'],
])('in %s, Back restores the text that "%s" replaced', async (view, name) => {
  const page = await open(`#view=${view}`);
  const text = () => page.getByLabel('Text').inputValue();
  await page.getByLabel('Text').fill('my own words');
  await page.getByRole('button', { name }).click();
  await expect.poll(text).not.toBe('my own words');
  const example = await text();
  await page.goBack();
  await expect.poll(text).toBe('my own words');
  await page.goForward();
  await expect.poll(text).toBe(example);
});

test.each([0, 100, 150, 300])('a click on a view %i ms after a long paste counts', async (wait) => {
  const page = await open();
  const pasted = 'never odd or even, '.repeat(wait === 0 ? 6000 : 1000);
  await page.getByLabel('Text').evaluate(
    async (box: HTMLTextAreaElement, [text, pause]) => {
      box.value = text;
      box.dispatchEvent(new Event('input'));
      if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
      document.querySelector<HTMLElement>('nav a:nth-child(3)')?.click();
      await new Promise((resolve) => setTimeout(resolve, 400));
    },
    [pasted, wait] as const,
  );
  const shown = async () => [
    await page.locator('nav [aria-current]').textContent(),
    (await page.getByLabel('Text').inputValue()) === pasted,
  ];
  expect(await shown()).toEqual(['Size', true]);
  expect(page.url()).toContain('view=size');
  await page.goBack();
  await expect.poll(shown).toEqual(['Explore', true]);
});
