import { closeSync, fstatSync } from 'node:fs';
import { basename } from 'node:path';
import { isatty } from 'node:tty';

const STDERR = 2;
const STREAMS = [0, 1, STDERR];

/**
 * `nohup` has a command ignore hang-ups, but Node undoes that as it starts and keeps no record of
 * it. Most shells tell which program they ran, in the variable `_`. Failing that, what shows is that
 * no stream is a terminal, and that messages go to a file or to nowhere.
 */
function isUnderNohup(): boolean {
  if (basename(process.env._ ?? '') === 'nohup') return true;
  if (STREAMS.some((fd) => isatty(fd))) return false;
  const messages = fstatSync(STDERR);
  return messages.isFile() || messages.isCharacterDevice();
}

const IGNORES_HANG_UP = process.platform !== 'win32' && isUnderNohup();
const SIGNALS: NodeJS.Signals[] = [
  'SIGINT',
  'SIGTERM',
  ...(IGNORES_HANG_UP ? [] : ['SIGHUP' as const]),
];

/** Lets a command that is meant to outlive its terminal do so. */
export function surviveHangUp(): void {
  if (IGNORES_HANG_UP) process.on('SIGHUP', () => {});
  // On exit Node resets each terminal that it started with, and aborts if one is open but gone.
  const terminals = STREAMS.filter((fd) => isatty(fd));
  process.on('exit', () => terminals.filter((fd) => !isatty(fd)).forEach((fd) => closeSync(fd)));
}

/**
 * Cleans up when a signal comes, and then lets the signal end the process. A crash cleans up too.
 * A handler cannot break into a computation, so long work belongs in a `BackgroundJob`.
 */
export class SignalGuard {
  readonly #cleanUp: () => void;

  constructor(cleanUp: () => void) {
    this.#cleanUp = cleanUp;
    for (const signal of SIGNALS) process.on(signal, this.#stop);
    process.on('exit', cleanUp);
  }

  release(): void {
    for (const signal of SIGNALS) process.off(signal, this.#stop);
    process.off('exit', this.#cleanUp);
  }

  readonly #stop = (signal: NodeJS.Signals): void => {
    try {
      this.#cleanUp();
    } finally {
      this.release();
      process.kill(process.pid, signal);
    }
  };
}
