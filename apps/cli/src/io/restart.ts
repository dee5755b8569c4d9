/**
 * Under a limit on the address space, WebAssembly needs a flag that Node reads only as it starts. So
 * the command then runs in a second process, and the first stands in for it.
 */
import { existsSync } from 'node:fs';
import { addressLimit, hasGuardPages, NO_GUARD_PAGES } from '@pal/search/node/internal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** The C library would reserve 64 MB for each thread that allocates. */
const FEW_ARENAS = { MALLOC_ARENA_MAX: '2' };
const STREAMS = [0, 1, 2];
/** How a shell names an open file, as for `<(zcat genome.fa.gz)`. */
const DESCRIPTOR = /(?:\/dev|\/proc\/self)\/fd\/(\d+)$/;

export function needsRestart(): boolean {
  const isLimited = addressLimit() < Infinity;
  return isLimited && hasGuardPages() && process.allowedNodeEnvironmentFlags.has(NO_GUARD_PAGES);
}

/** The standard streams, and the open files that the arguments name, each under its own number. */
function inherited(): (number | 'ignore')[] {
  const named = process.argv.flatMap((argument) => DESCRIPTOR.exec(argument)?.[1] ?? []);
  const open = [...STREAMS, ...named.filter((fd) => existsSync(`/proc/self/fd/${fd}`)).map(Number)];
  return Array.from({ length: Math.max(...open) + 1 }, (_, fd) =>
    open.includes(fd) ? fd : 'ignore',
  );
}

/** Runs the same command with that flag, passes signals on to it, and ends as it does. */
export async function restart(): Promise<void> {
  // eslint-disable-next-line no-restricted-syntax -- Few runs have to load it.
  const { spawn } = await import('node:child_process');
  const args = [NO_GUARD_PAGES, ...process.execArgv, ...process.argv.slice(1)];
  const env = { ...FEW_ARENAS, ...process.env };
  const child = spawn(process.execPath, args, { env, stdio: inherited() });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  await new Promise((resolve, reject) => child.on('exit', resolve).on('error', reject));
  if (child.signalCode === null) return void (process.exitCode = child.exitCode ?? undefined);
  process.removeAllListeners(child.signalCode);
  process.kill(process.pid, child.signalCode);
}
