/** The built page, served from a subfolder, and a Chromium to open it in. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { preview, type Plugin } from 'vite';

const FOLDER = '/some/folder/';
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** With this cookie, the page is served under a content policy that forbids WebAssembly. */
export const STRICT = 'strict';
const POLICY = "default-src 'self'; img-src 'self' data:";

const policy: Plugin = {
  name: 'policy',
  configurePreviewServer({ middlewares }) {
    middlewares.use(({ headers }, response, next) => {
      if (headers.cookie?.includes(STRICT)) response.setHeader('Content-Security-Policy', POLICY);
      next();
    });
  },
};

export interface Site {
  url: string;
  browser: Browser;
  close(): Promise<void>;
}

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = COMMANDS.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (found === undefined) throw new Error('No Chromium on PATH. On Debian: apt install chromium');
  return found;
}

export async function startSite(): Promise<Site> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  // With no fallback page, a path that leaves the folder fails as it would on a static host.
  const server = await preview({
    root: join(import.meta.dirname, '..'),
    configFile: false,
    appType: 'mpa',
    base: FOLDER,
    plugins: [policy],
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    browser,
    close: () => browser.close().then(() => server.close()),
  };
}
