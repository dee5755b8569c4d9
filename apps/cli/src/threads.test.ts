import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { dataPath, grownDna, randomDna, seeded } from '@pal/testkit';
import { expect, test, vi } from 'vitest';
import { file, folder, PAL, pal } from '../test/harness';

const random = seeded(18);
const RECORDS = Array.from({ length: 150 }, (_, i) =>
  i % 8 ? randomDna(random, 4000) : grownDna(random, 4000, 'ACGT'),
);
const LONG = file('long.fa', `>long\n${RECORDS.join('')}\n`);
const MANY = file('many.fa', RECORDS.map((bases, i) => `>r${i}\n${bases}\n`).join(''));
const SEARCH = '--min-arm 14 --max-loop 200 --mismatches 2 --format bed -q';
/** It has millions of rows. */
const DENSE = `find ${LONG} --min-arm 2 --max-arm 9 --max-loop 200 --format bed -q --threads 2`;

/** The clock runs fast, so that any job seems worth a worker, and each worker is waited for. */
const EAGER = `
  const now = performance.now.bind(performance);
  performance.now = () => 1e4 * now();
  let started = 0;
  threads.Worker = class extends threads.Worker {
    constructor(...args) {
      super(...args);
      started++;
      while (readFileSync('log', 'utf8').split('w').length <= started);
    }
  };`;

/**
 * Node's arguments for a command whose workers log a `w` when they are ready and a `b` for each
 * batch. `onBatch` is code for them to run, and `onStart` for the first thread.
 */
function watched(line, { onBatch = '', onStart = EAGER } = {}) {
  file('log', '');
  const script = `
    const { appendFileSync, readFileSync } = require('node:fs');
    const threads = require('node:worker_threads');
    const { postMessage } = threads.MessagePort.prototype;
    if (threads.isMainThread) { ${onStart} }
    threads.MessagePort.prototype.postMessage = function (message, ...rest) {
      if (message?.batch) { ${onBatch}; appendFileSync('log', 'b'); }
      postMessage.call(this, message, ...rest);
      if (message?.isReady) appendFileSync('log', 'w');
    };`;
  return ['--require', `./${file('watch.cjs', script)}`, PAL, ...line.split(' ')];
}

const log = () => readFileSync(join(folder, 'log'), 'utf8');
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
const run = (args) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });

test.each([
  `find ${LONG} ${SEARCH}`,
  `find ${MANY} ${SEARCH}`,
  `find ${LONG} ${SEARCH} --circular --outermost`,
  `find ${MANY} ${SEARCH} --top 500`,
  `find saved.pal ${SEARCH}`,
  `find ${MANY} --min-arm 14 --max-loop 200 --mismatches 2 --per 2000 --shuffles 2 -q`,
  `runs ${LONG} --preset microsatellite -q`,
  `align ${MANY} --max-span 200 -q`,
])('any number of threads gives the same bytes: %s', (line) => {
  if (line.includes('saved.pal')) pal(['build', LONG, '-o', 'saved.pal']);
  const { stdout } = run(watched(`${line} --threads 1`));
  expect([stdout.length > 1000, log()]).toEqual([true, '']);
  expect(run(watched(`${line} --threads 3`)).stdout).toBe(stdout);
  expect(log()).toContain('b');
});

test('a small input starts no worker', () => {
  const line = `find ${dataPath('lambda.fa')} --min-arm 10 --max-loop 100 --threads 4`;
  const onStart = 'threads.Worker = undefined';
  expect(run(watched(line, { onStart })).status).toBe(0);
  expect(run(watched(DENSE, { onStart })).status).toBe(2);
});

test.each([
  ['throws', "throw new Error('out of luck')", 'out of luck'],
  ['exits', 'process.exit(0)', 'it stopped early'],
])('a worker that %s is an error', (_, onBatch, why) => {
  const { status, stderr } = run(watched(DENSE, { onBatch }));
  expect([status, stderr]).toEqual([2, expect.stringContaining(`thread failed: ${why}`)]);
});

test('Ctrl-C stops every thread', async () => {
  const child = spawn(process.execPath, watched(DENSE), { cwd: folder, stdio: 'ignore' });
  await until(() => expect(log()).toContain('b'));
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});

test('the workers stop while nobody reads the output', async () => {
  const child = spawn(process.execPath, watched(DENSE), { cwd: folder });
  await until(() => expect(log()).toContain('b'));
  for (let seen; seen !== log(); await setTimeout(1000)) seen = log();
  const { length } = log();
  expect(length).toBeLessThan(40);
  child.stdout.resume();
  await until(() => expect(log().length).toBeGreaterThan(length));
  child.kill();
});
