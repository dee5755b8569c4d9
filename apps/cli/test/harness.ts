import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { ReusedProcess } from './reused-process';

// Node would parse all of these certificates at each start, and the command needs none.
delete process.env.NODE_EXTRA_CA_CERTS;

export const PAL = fileURLToPath(new URL('../dist/standalone.js', import.meta.url));

/** Where the command runs. */
export const folder = mkdtempSync(join(tmpdir(), 'pal-cli-'));
let reused: ReusedProcess | undefined;
afterAll(() => {
  reused?.stop();
  rmSync(folder, { recursive: true });
});

export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Runs the command to its end. A run with standard input gets a process of its own. */
export function pal(
  args: string[],
  input?: string | Uint8Array,
): { status: number | null; out: string; err: string; rows: string[][] } {
  const options = { cwd: folder, input, encoding: 'utf8' } as const;
  const { status, stdout, stderr } =
    input === undefined
      ? (reused ??= new ReusedProcess(folder)).run(args)
      : spawnSync(process.execPath, [PAL, ...args], options);
  const lines = stdout.split('\n').slice(1, -1);
  return { status, out: stdout, err: stderr, rows: lines.map((line) => line.split('\t')) };
}

export function start(args: string[]): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, [PAL, ...args], { cwd: folder });
}
