import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { startSite, STRICT } from './site';

const PAL = join(import.meta.dirname, '../../cli/dist/standalone.js');

const site = await startSite();
const folder = mkdtempSync(join(tmpdir(), 'pal-page-'));
afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

/** Opens the page. The test fails if it throws, logs an error or asks for anything outside its folder. */
export async function open(fragment = '', options: BrowserContextOptions = {}): Promise<Page> {
  const page = await site.browser.newPage(options);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(site.url) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(site.url + fragment);
  return page;
}

/** Opens the Files view under a content policy that forbids WebAssembly. */
export function openStrictly(): Promise<Page> {
  const cookie = {
    ...{ name: STRICT, value: '1', domain: '127.0.0.1', path: '/', expires: -1 },
    ...{ httpOnly: false, secure: false, sameSite: 'Lax' as const },
  };
  return open('#view=files', { storageState: { cookies: [cookie], origins: [] } });
}

/** Writes a file where the command runs, and gives its path. */
export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function pal(...args: string[]): { out: Buffer; err: string } {
  const { stdout, stderr } = spawnSync(process.execPath, [PAL, ...args], {
    cwd: folder,
    maxBuffer: Infinity,
  });
  return { out: stdout, err: stderr.toString() };
}

/** Runs the command that the page shows, in a shell, with `name` for its FILE. */
export async function runShown(page: Page, name: string): Promise<string> {
  const shown = await page.locator('.command code').textContent();
  const script = `pal() { "$NODE" "$PAL" "$@"; }; ${shown?.replace('FILE', name)}`;
  const { stdout, stderr, status } = spawnSync('sh', ['-c', script], {
    cwd: folder,
    env: { ...process.env, NODE: process.execPath, PAL },
    maxBuffer: Infinity,
  });
  expect(status, `${stderr}`).toBe(0);
  return stdout.toString('latin1');
}

export async function download(page: Page, button: string | RegExp): Promise<Buffer> {
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return readFileSync(await saved.path());
}

/** Sets the fields with these labels, in turn. */
export async function set(
  page: Page,
  settings: Record<string, string | number | boolean>,
): Promise<void> {
  for (const [label, value] of Object.entries(settings)) {
    const field = page.getByLabel(label);
    if (typeof value === 'boolean') await field.setChecked(value);
    else if (await field.evaluate((element) => element.tagName === 'SELECT'))
      await field.selectOption(`${value}`);
    else await field.fill(`${value}`);
  }
}

/** Opens a file in the Files view, and once it is read sets some fields, folded ones included. */
export async function openFile(
  path: string,
  settings: Parameters<typeof set>[1] = {},
): Promise<Page> {
  const page = await open('#view=files');
  await page.getByLabel('Drop a file').setInputFiles(path);
  await page.locator('.summary, [role=alert]').first().waitFor();
  await page.getByText('More options').click();
  await set(page, settings);
  return page;
}

/** The page shows these options, and downloads what its command then prints. */
export async function expectCommand(page: Page, name: string, options: string): Promise<void> {
  await expect.poll(() => page.locator('.command code').textContent()).toContain(options);
  const saved = (await download(page, /^Download \w+$/)).toString('latin1');
  expect(saved.split('\n').length).toBeGreaterThan(2);
  expect(saved).toBe(await runShown(page, name));
}

export async function paste(text: string, settings: Parameters<typeof set>[1]): Promise<Page> {
  const page = await open('#view=files');
  await page.getByLabel('Sequence').fill(text);
  await page.locator('.summary').waitFor();
  await set(page, settings);
  return page;
}

export async function expectCount(page: Page, count: string): Promise<void> {
  await page.getByRole('status').getByText(count, { exact: true }).waitFor();
}

/** Drops files, given by name and content, on an element. */
export async function drop(target: Locator, files: Record<string, string>): Promise<void> {
  const dataTransfer = await target.page().evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(contents)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await target.dispatchEvent('drop', { dataTransfer });
}

/** The cells of a column of the table. */
export function column(page: Page, name: string): () => Promise<string[]> {
  return () => page.locator(`.hit-table td.${name}`).allTextContents();
}
