import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { open } from './harness';

const sentence = (page: Page) => page.locator('.steps [aria-current]').textContent();

/** What the current step names or lights up, but cannot be seen. It runs in the page. */
function outOfView(): string[] {
  const shows = (item: Element | undefined, frame: string, isWhole: boolean) => {
    if (item === undefined) return false;
    const { left, right, top, bottom } = item.getBoundingClientRect();
    const box = (document.querySelector(frame) as Element).getBoundingClientRect();
    const isAcross = isWhole
      ? left >= box.left - 1 && right <= box.right + 1
      : right > box.left && left < box.right;
    return (
      isAcross && top >= Math.max(0, box.top) - 1 && bottom <= Math.min(innerHeight, box.bottom) + 1
    );
  };
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const [step] = all('.steps [aria-current]');
  const text = step.textContent ?? '';
  const lost = shows(step, '.steps', true) ? [] : ['the sentence'];
  for (const [, center] of text.matchAll(/center (?:is )?(\d+)/gi)) {
    const label = all('.ruler.now').find((each) => each.textContent === center);
    if (!shows(label, '.strip', true)) lost.push(`center ${center}`);
  }
  for (const [, start, end] of text.matchAll(/\[(\d+), (\d+)\)/g)) {
    for (const symbol of +start < +end ? [+start, +end - 1] : []) {
      if (!shows(all(`[data-symbol="${symbol}"]`)[0], '.strip', true))
        lost.push(`symbol ${symbol}`);
    }
  }
  if (!all('.lit.now rect').every((cell) => shows(cell, '.strip', false))) lost.push('a lit cell');
  return lost.map((part) => `${part} of "${text}"`);
}

test.each([
  [390, 'layout=replay&text=abaaabaabaaabaabaa&center=31'],
  [320, 'layout=paper&example=fibonacci&center=200'],
  [390, 'layout=packed&example=tents'],
  [390, 'layout=replay&example=ruler&center=8191'],
  [1280, 'layout=replay&example=tents'],
])('at %i pixels, each step of %s is in view, even after a swipe', async (width, link) => {
  const page = await open(`#view=inside&${link}`, { viewport: { width, height: 720 } });
  const count = await page.locator('.steps li').count();
  for (let step = 0; step < count; step++) {
    await page
      .getByRole('slider')
      .evaluate((strip, by) => strip.scrollBy(by, 0), step % 2 ? 900 : -900);
    await page.getByRole('button', { name: 'Next step' }).dispatchEvent('click');
    await page.getByText(`Step ${step + 1} of`).waitFor();
    await expect.poll(() => page.evaluate(outOfView), { timeout: 2000 }).toEqual([]);
  }
});

test('symbols and cells have their numbers', async () => {
  const page = await open('#view=inside&example=periods&layout=paper');
  const steps = (await page.locator('.steps').textContent()) ?? '';
  const [, width, cell] = /cells are (\d+) wide, go left .*? in cell (\d+)/.exec(steps) ?? [];
  expect(
    await page.locator(`[data-track="first ${width}"] [data-cell="${cell}"]`).textContent(),
  ).toBe(`● ${cell}`);
  expect(await page.locator('[data-ruler=symbols] text').allTextContents()).toEqual(
    expect.arrayContaining(['0', '1', '11']),
  );
});

test('in mode mirror, no view pairs unknown bases', async () => {
  const page = await open('#mode=mirror&text=GANNNNAGCTTC&center=8');
  expect(await page.getByLabel('Longest palindrome').textContent()).toBe('CTTC');
  expect(await page.getByLabel('At center 8').textContent()).toBe('');
  expect(await page.locator('.arcs path:not([class])').count()).toBe(1);
  expect(await page.locator('.tree bdi').allTextContents()).toEqual([
    'G',
    'A',
    'C',
    'T',
    'TT',
    'CTTC',
  ]);
  expect(await page.locator('.pieces .long').allTextContents()).toEqual(['CTTC']);
  expect(await page.locator('.band').count()).toBe(1);
  await page.getByRole('link', { name: 'Inside' }).click();
  expect(await sentence(page)).toMatch(/matches nothing.*there is no palindrome here/);
});

test('in mode dna, Inside finds no palindrome on a base', async () => {
  const page = await open('#view=inside&mode=dna&text=AAGAA&center=5');
  expect(await sentence(page)).toMatch(/no base pairs with itself, so there is no palindrome/);
  expect(await page.locator('.letters rect').count()).toBe(0);
});

test('in mode letters, each view gives both ranges of a palindrome', async () => {
  const page = await open('#example=sentence');
  expect(await page.locator('.answer').first().textContent()).toContain(
    'characters [0, 30), which are symbols [0, 21)',
  );
  await page.getByRole('link', { name: 'Inside' }).click();
  expect(await sentence(page)).toMatch(/is \[0, 21\).*characters \[0, 30\)/);
});
