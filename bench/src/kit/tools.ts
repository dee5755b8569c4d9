/** Other programs, and the files that they are given. */
import { spawnSync, type StdioOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Data or a peer that is not installed. */
export class Missing extends Error {
  constructor(what: string, debian: string) {
    super(`${what} is missing: apt-get install --no-install-recommends ${debian}`);
  }
}

export function repositoryPath(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}

let folder: string | undefined;

/** A path in a folder that goes when the process ends. */
export function scratch(name: string): string {
  if (folder === undefined) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'pal-bench-')));
    process.on('exit', () => rmSync(made, { recursive: true }));
  }
  return join(folder, name);
}

/** Runs a program and gives its output. A failure throws. */
export function run(program: string, args: string[], stdio: StdioOptions = 'pipe'): string {
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio });
  if (result.status !== 0) {
    const cause = result.error ?? result.stderr ?? `status ${result.status ?? result.signal}`;
    throw new Error(`${program} failed: ${cause}`);
  }
  return result.stdout;
}

/** Runs Node through a shell that forks, since a direct child would inherit this process's peak memory. */
export function runNode(args: string[], stdio: StdioOptions): string {
  return run('sh', ['-c', '"$@"; exit', 'sh', process.execPath, ...args], stdio);
}

/** Checks that a command works, or else says which packages it needs. */
export function need(what: string, debian: string, program: string, ...args: string[]): void {
  if (spawnSync(program, args).status !== 0) throw new Missing(what, debian);
}

/** They let a script free all its garbage at a time of its choosing. */
const FLAGS = ['--expose-gc', '--no-concurrent-array-buffer-sweeping'];

/** Runs a script of this package in a process of its own, and gives the JSON that it prints. */
export function runScript<T>(path: string, ...args: string[]): T {
  const script = repositoryPath(`bench/src/${path}`);
  const stdio: StdioOptions = ['ignore', 'pipe', 'inherit'];
  return JSON.parse(runNode([...process.execArgv, ...FLAGS, script, ...args], stdio)) as T;
}
