import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { open, pal } from './harness';

const longest = (page: Page) => () => page.getByLabel('Longest palindrome').textContent();
const steps = (page: Page) => page.getByRole('list', { name: 'Steps' }).getByRole('listitem');

test('arcs, runs and the longest palindrome follow the typing', async () => {
  const page = await open();
  await page.getByLabel('Text').fill('');
  await expect.poll(longest(page)).toBe('');
  await page.getByLabel('Text').pressSequentially('bananas');
  await expect.poll(longest(page)).toBe('anana');
  expect(await page.locator('.arcs path:not([class])').count()).toBe(3);
  expect(await page.locator('.band text').allTextContents()).toEqual([
    'q0',
    'q1',
    'q0',
    'q1',
    'q0',
  ]);
});

test.each([
  ['text', 'Step on no pets', 'tep on no pet'],
  ['letters', 'Yes: Été, été!', 'Été, été'],
  ['graphemes', 'x👍🏽a👍🏽y', '👍🏽a👍🏽'],
  ['dna', 'ccgaauuca', 'GAAUUC'],
  ['mirror', 'MKAYAKL', 'KAYAK'],
  ['bytes', 'éxyxé', 'xyx'],
  ['text', '<b>x>b< <img src=x onerror=alert(1)>', '<b>x>b<'],
  ['text', 'a😀🎉😀b', '😀🎉😀'],
  ['text', 'זה אבא!', 'אבא'],
])('mode %s finds the longest in %s, and shows it as text', async (mode, text, expected) => {
  const page = await open();
  await page.getByLabel('Mode').selectOption(mode);
  await page.getByLabel('Text').fill(text);
  await expect.poll(longest(page)).toBe(expected);
  expect((await page.locator('mark').textContent())?.toUpperCase()).toBe(expected.toUpperCase());
  expect(await page.locator('img, output *').count()).toBe(0);
});

test('the fewest palindromes and the tree follow the typing', async () => {
  const page = await open('#text=bananas');
  const nodes = () => page.locator('.tree button').allTextContents();
  const pieces = page.getByRole('list', { name: 'Pieces' }).getByRole('listitem');
  await expect.poll(() => pieces.allTextContents()).toEqual(['b', 'anana', 's']);
  expect(await nodes()).toEqual(['b', 'a ×3', 'nan', 'anana', 'n ×2', 'ana ×2', 's']);
  await page.getByRole('button', { name: 'anana' }).click();
  expect(await page.locator('.tree .link').textContent()).toBe('ana ×2');

  await page.getByLabel('Text').fill('GAATTCAT');
  await page.getByLabel('Mode').selectOption('dna');
  await expect.poll(nodes).toEqual(['AT ×2', 'AATT', 'GAATTC']);
});

test('a selection in the box or a drag over the letters gives the longest inside it', async () => {
  const page = await open('#text=racecar+noon');
  await page.getByLabel('Text').press('End');
  for (let i = 0; i < 6; i++) await page.keyboard.press('Shift+ArrowLeft');
  expect(await page.getByLabel('Longest inside [6, 12)').textContent()).toBe('noon');

  await page.locator('.letters text').nth(1).hover();
  await page.mouse.down();
  await page.locator('.letters text').nth(8).hover();
  await page.mouse.up();
  expect(await page.getByLabel('Longest inside [1, 9)').textContent()).toBe('aceca');
});

test('a click picks a center, and a finger drags over the letters', async () => {
  const page = await open('#text=racecar+noon', {
    hasTouch: true,
    viewport: { width: 480, height: 900 },
  });
  const middleOf = async (symbol: number) => {
    const { x, y, width, height } = await page
      .locator('.letters text')
      .nth(symbol)
      .evaluate((letter) => letter.getBoundingClientRect().toJSON() as DOMRect);
    return { x: x + width / 2, y: y + height / 2 };
  };
  await page.locator('.letters text').nth(3).click();
  expect(await page.getByLabel('At center 7').textContent()).toBe('racecar');

  const touch = await page.context().newCDPSession(page);
  await touch.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [await middleOf(1)],
  });
  for (const symbol of [3, 6, 8])
    await touch.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [await middleOf(symbol)],
    });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  expect(await page.getByLabel('Longest inside [1, 9)').textContent()).toBe('aceca');
});

test('a new text or mode drops the selection, and a new layout keeps it', async () => {
  const page = await open('#view=inside&text=racecar&range=1-4');
  await page.getByLabel('Layout').selectOption('packed');
  await page.waitForURL(/layout=packed.*range=1-4/);
  await page.getByLabel('Mode').selectOption('letters');
  await page.waitForURL(/mode=letters/);
  expect(page.url()).not.toContain('range=');

  const other = await open('#text=racecar&range=1-4');
  await other.getByLabel('Text').evaluate((box: HTMLTextAreaElement) => {
    box.value = 'racecars';
    box.dispatchEvent(new Event('input'));
  });
  await other.waitForURL(/text=racecars/);
  expect(other.url()).not.toContain('range=');
});

test('every example shows in every view', async () => {
  const page = await open();
  for (const example of await page
    .getByRole('group', { name: 'Examples' })
    .getByRole('button')
    .all()) {
    await example.click();
    for (const [view, part] of [
      ['Explore', '.longest'],
      ['Inside', '.lit.now'],
      ['Size', '.whole'],
    ]) {
      await page.getByRole('link', { name: view }).click();
      await expect.poll(() => page.locator(part).count()).toBeGreaterThan(0);
    }
  }
});

test.each(['paper', 'packed'])(
  'the steps of a %s query are those that the command explains',
  async (layout) => {
    const text = 'aaaaabaaaaabaaaaabaaaaabaaaaabcbcb';
    const page = await open(`#view=inside&layout=${layout}&text=${text}&center=0`);
    await page.locator('.letters text').nth(10).click();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await page.getByRole('heading', { name: 'center 23' }).waitFor();
    const explained = `${pal('radius', '--text', text, '23', '--explain', '--layout', layout).out}`;
    const shown = await steps(page).allTextContents();
    expect(shown.length).toBeGreaterThan(1);
    for (const step of shown) expect(explained).toContain(step);

    await page.keyboard.press('ArrowDown');
    await expect.poll(() => steps(page).first().getAttribute('aria-current')).toBe('step');
    const lit = layout === 'paper' ? '[data-track=sparse] .now' : '[data-track=witness] .now';
    expect(await page.locator(lit).count()).toBe(layout === 'paper' ? 1 : 22);
  },
);

test("a replay query steps through its block's tokens, as the command explains it", async () => {
  const text = 'xxabababacddcababacddcabababy';
  const page = await open(`#view=inside&layout=replay&text=${text}&center=33`);
  await page.getByRole('heading', { name: 'Block 0' }).waitFor();
  const explained = `${pal('radius', '--text', text, '33', '--explain', '--layout=replay').out}`;
  const rows = explained.trimEnd().split('\n').slice(1);
  expect(await steps(page).allTextContents()).toEqual(rows.map((row) => row.split('\t').at(-1)));
  const [, skipped] = /Token 1 .* After (\d+) centers/.exec(explained) ?? [];
  expect(await page.locator('.tokens span').first().textContent()).toBe(`1: out ${skipped} +1`);
  expect(skipped).toBe('2');
  const bits = [...explained.matchAll(/Token \d+ is (\d+)/g)].map((match) => match[1]);
  expect(await page.locator('.tokens code').allTextContents()).toEqual(bits);

  await page.getByRole('button', { name: 'First step' }).press('Enter');
  await expect.poll(() => page.locator('.tokens .read').count()).toBe(0);
  for (const [i, token] of bits.entries()) {
    await page.getByRole('slider').press('ArrowDown');
    await expect.poll(() => page.locator('.tokens .read').count()).toBe(i + 1);
    expect(await page.locator('.tokens [aria-current] code').textContent()).toBe(token);
    expect(await page.locator('[data-track=tokens] .now').textContent()).toBe(`${i + 1}`);
  }
  await page.keyboard.press('ArrowDown');
  await page.locator('.hop').waitFor({ state: 'attached' });
});

test('Explore marks the pivots of replay, and gives the same answer', async () => {
  const page = await open('#text=xabacabay');
  await page.getByLabel('Layout').selectOption('replay');
  await expect.poll(() => page.locator('.arcs .pivot:not(.longest)').count()).toBe(2);
  expect(await page.locator('.arcs path:not([class])').count()).toBe(1);
  expect(await longest(page)()).toBe('abacaba');
});

test('sizes warn of headers on a short text, and offer a long one', async () => {
  const page = await open('#view=size');
  await page.getByRole('button', { name: 'Try a long example' }).click();
  await page.getByText('headers and padding').waitFor({ state: 'detached' });
  const [plain, paper, packed, replay] = (
    await page.locator('.whole td:nth-child(2)').allTextContents()
  ).map(Number);
  expect(plain).toBe(64);
  expect(paper).toBeLessThan(20);
  expect(packed).toBeLessThan(2.2);
  expect(replay).toBeGreaterThan(1.5);
  expect(replay).toBeLessThan(2.5);
});

test('a link restores the text and the view', async () => {
  const page = await open();
  await page.getByLabel('Text').fill('#1 & 😀 = 😀');
  await page.getByLabel('Mode').selectOption('bytes');
  await page.getByRole('link', { name: 'Inside' }).click();
  await page.getByLabel('Layout').selectOption('packed');
  await page.getByLabel('Center').fill('7');
  await page.waitForURL(/center=7/);

  const other = await open(new URL(page.url()).hash);
  const values = ['Text', 'Mode', 'Layout', 'Center'].map((label) =>
    other.getByLabel(label).inputValue(),
  );
  expect(await Promise.all(values)).toEqual(['#1 & 😀 = 😀', 'bytes', 'packed', '7']);
});
