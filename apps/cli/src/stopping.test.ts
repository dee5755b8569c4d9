import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { file, folder, PAL, start } from '../test/harness';

const read = (name) => readFileSync(join(folder, name), 'latin1');
const temporaries = () => readdirSync(folder).filter((name) => name.endsWith('.tmp'));
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

/** The first record starts the temporary file, and the last takes seconds in the paper layout. */
const FIRST = `>a\n${'ACGGT'.repeat(1e6)}\n`;
const SLOW = file('slow.fa', `${FIRST}>b\n${'ACGGT'.repeat(6e6)}\n`);
const BUILD = ['build', SLOW, '--layout', 'paper', '-o', 'old.pal'];

beforeEach(() => {
  for (const name of temporaries()) rmSync(join(folder, name));
  file('old.pal', 'old');
});

test.each(['SIGINT', 'SIGKILL'] as const)(
  '%s leaves the old file while the input stalls',
  async (signal) => {
    const child = start(['build', '-', '-o', 'old.pal']);
    child.stdin.on('error', () => {});
    child.stdin.write(`${FIRST}>b\n${'A'.repeat(1e6)}`);
    await until(() => expect(temporaries()).toHaveLength(1));
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(read('old.pal')).toBe('old');
    if (signal === 'SIGINT') expect(temporaries()).toEqual([]);
  },
);

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
  '%s leaves the old file during the last record',
  async (signal) => {
    const child = start(BUILD.with(1, '-'));
    await new Promise((sent) => child.stdin.end(read(SLOW), () => sent(undefined)));
    await until(() => expect(temporaries()).toHaveLength(1));
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([read('old.pal'), temporaries()]).toEqual(['old', []]);
  },
);

test.each([
  ['a file', 'exec nohup "$@" > nohup.out 2>&1'],
  ['nowhere', 'exec nohup "$@" > /dev/null 2>&1'],
  ['a pipe', '_=/usr/bin/nohup exec nohup "$@"'],
])('under nohup, with messages to %s, a build outlasts a hang-up', async (_, script) => {
  const command = [process.execPath, PAL, 'build', '-', '-o', 'old.pal'];
  const child = spawn('sh', ['-c', script, 'sh', ...command], { cwd: folder });
  child.stdin.write(`${FIRST}>b\n${'A'.repeat(1e6)}`);
  await until(() => expect(temporaries()).toHaveLength(1));
  child.kill('SIGHUP');
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(read('old.pal').slice(1, 4)).toBe('PAL');
});

test('a reader that resets its socket is a closed pipe', async () => {
  const server = createServer((reader) => reader.once('data', () => reader.resetAndDestroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const socket = connect((server.address() as AddressInfo).port, '127.0.0.1');
  await once(socket, 'connect');
  const args = [PAL, 'find', file('many.fa', FIRST), '--min-arm', '1', '-q'];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', socket, 'ignore'] });
  socket.destroy();
  const ending = await once(child, 'exit');
  server.close();
  expect(ending).toEqual([0, null]);
});

const hasScript = /util-linux/.test(`${spawnSync('script', ['--version']).stdout}`);

/** Runs a shell command on a terminal, and closes that once the progress bar shows. */
async function closeTerminalDuring(command: string): Promise<void> {
  const env = { ...process.env, TERM: 'xterm', SHELL: '/bin/sh', NODE: process.execPath, PAL };
  const child = spawn('script', ['-qc', command, '/dev/null'], { cwd: folder, env });
  let shown = '';
  child.stdout.on('data', (chunk) => (shown += chunk));
  await until(() => expect([shown.includes('%'), temporaries().length]).toEqual([true, 1]));
  child.kill('SIGKILL');
}

test.runIf(hasScript)('closing the terminal stops a build, and leaves nothing', async () => {
  await closeTerminalDuring(`exec "$NODE" "$PAL" ${BUILD.join(' ')}`);
  await until(() => expect(temporaries()).toEqual([]));
  expect(read('old.pal')).toBe('old');
});

test.runIf(hasScript)('a build that gets no hang-up outlives its terminal', async () => {
  await closeTerminalDuring(
    `trap '' HUP; setsid -w "$NODE" "$PAL" ${BUILD.join(' ')}; echo $? > status`,
  );
  await until(() => expect(read('status')).not.toBe(''));
  expect([read('status'), read('old.pal').slice(1, 4), temporaries()]).toEqual(['0\n', 'PAL', []]);
});
