/** Keeps threads within a limit on the address space, such as `ulimit -v` sets. */
import { readFileSync } from 'node:fs';

const GIB = 2 ** 30;
/** The first thread holds the records, so it keeps half of the addresses, and at least this many. */
const FIRST_THREAD = 2.5 * GIB;
const WORKER = 0.625 * GIB;
/** Unless Node has this flag, each of a thread's few WebAssembly memories reserves 10 GiB. */
export const NO_GUARD_PAGES = '--disable-wasm-trap-handler';
const GUARD_PAGES = 60 * GIB;

/** A worker would reserve over 500 MB for its compiled code, of which it uses a few. */
export const CODE_RANGE = { codeRangeSizeMb: 64 };

/** In bytes. Only Linux tells of one. */
export function addressLimit(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'));
    return limit ? Number(limit[1]) : Infinity;
  } catch {
    return Infinity;
  }
}

export function hasGuardPages(): boolean {
  return ![...process.execArgv, process.env.NODE_OPTIONS].join(' ').includes(NO_GUARD_PAGES);
}

/** As many of some threads as there are addresses for. */
export function threadsThatFit(threads: number): number {
  const limit = threads === 1 ? Infinity : addressLimit();
  if (limit === Infinity) return threads;
  const guards = hasGuardPages() ? GUARD_PAGES : 0;
  const room = limit - Math.max(FIRST_THREAD + guards, limit / 2);
  return Math.min(threads, 1 + Math.max(0, Math.floor(room / (WORKER + guards))));
}
