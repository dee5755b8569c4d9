import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const PAL = fileURLToPath(new URL('../dist/standalone.js', import.meta.url));

/** Where the command runs. */
export const folder = mkdtempSync(join(tmpdir(), 'pal-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return name;
}

export function pal(
  args: string[],
  input?: string | Uint8Array,
): { status: number | null; out: string; err: string; rows: string[][] } {
  const options = { cwd: folder, input, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [PAL, ...args], options);
  const lines = stdout.split('\n').slice(1, -1);
  return { status, out: stdout, err: stderr, rows: lines.map((line) => line.split('\t')) };
}

export function start(args: string[]): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, [PAL, ...args], { cwd: folder });
}
