/** Runs the tarballs in a new Vite project with no settings: in the page and a worker, in development and built. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright-core';
import { projectWith, TARBALLS } from './tarballs';
import { ROOT, run } from './workspace';

const VITE = 'node_modules/vite/bin/vite.js';

/** `alignedRepeats` needs WebAssembly, and checksums, graphemes, gzip, sheets and pictures need other packages. */
const JOB = `
async function job() {
  const index = deserialize(serialize(CompactManacher.from('xabacabay')));
  const [aligned] = DnaIndex.from('TGAATTCT').alignedRepeats({ minScore: 9 });
  const clusters = SymbolText.from('a👍🏽', { graphemes: true }).symbols.length;
  const sheet = new Blob(['Name,Sequence\\nstem,GCGATCCGTAGTTTTCTACGGATCGC\\n']).stream();
  const gzip = await new Response(sheet.pipeThrough(new CompressionStream('gzip'))).blob();
  const hits = () => search('find', gzip, { minArm: 9, maxLoop: 4 });
  let [rows, svg] = ['', ''];
  for await (const { record, end } of hits()) rows += record + ':' + end;
  for await (const text of hits().text('svg')) svg += text;
  return [index.radius(9), aligned.cigar, clusters, rows, svg.includes('</svg>')].join();
}`;
const ANSWER = '3,3=,2,stem:26,true';

/** The worker names other packages than the page, so that Vite has to find them there. */
const FILES = {
  'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <script type="module" src="/main.js"></script>`,
  'main.js': `import { CompactManacher, deserialize, DnaIndex, search, serialize, SymbolText } from '@pal/all';
    ${JOB}
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = async ({ data }) => {
      document.body.innerHTML = '<output>' + (await job()) + ' ' + data + '</output>';
    };`,
  'worker.js': `import { DnaIndex } from '@pal/dna';
    import { CompactManacher } from '@pal/manacher-compact';
    import { search } from '@pal/search';
    import { deserialize, serialize } from '@pal/serialize';
    import { SymbolText } from '@pal/text';
    ${JOB}
    job().catch(String).then(postMessage);`,
};

async function outputAt(url: string): Promise<string | null> {
  const find = 'command -v chromium || command -v chromium-browser || command -v google-chrome';
  const browser = await chromium.launch({ executablePath: run(ROOT, 'sh', '-c', find).trim() });
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    page.setDefaultTimeout(120_000);
    await page.goto(url, { waitUntil: 'commit' });
    return await page.locator('output').textContent();
  } finally {
    await browser.close();
  }
}

/** Starts one of Vite's servers, and checks the page that it serves. */
async function checkServer(project: string, command: 'dev' | 'preview'): Promise<void> {
  const args = [VITE, command, '--host', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, args, {
    cwd: project,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  try {
    const url = await new Promise<string>((resolve, reject) => {
      let printed = '';
      server.on('exit', () => reject(new Error(`vite ${command} ended:\n${printed}`)));
      server.stdout.on('data', (chunk) => {
        const found = /http:\S+\//.exec(stripVTControlCharacters((printed += chunk)));
        if (found) resolve(found[0]);
      });
    });
    assert.equal(await outputAt(url), `${ANSWER} ${ANSWER}`, command);
  } finally {
    server.kill();
  }
}

for (const version of ['6', 'latest']) {
  test(`the libraries run in vite@${version}`, async () => {
    const project = projectWith(...TARBALLS, `vite@${version}`);
    for (const [name, code] of Object.entries(FILES)) writeFileSync(join(project, name), code);
    await checkServer(project, 'dev');
    run(project, process.execPath, VITE, 'build');
    await checkServer(project, 'preview');
  });
}
