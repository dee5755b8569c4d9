import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { startSite } from './site';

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

export async function download(page: Page, button: string): Promise<Buffer> {
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return readFileSync(await saved.path());
}
