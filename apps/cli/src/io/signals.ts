import { runInNewContext } from 'node:vm';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Cleans up when a signal comes, and then lets the signal end the process. */
export class SignalGuard {
  readonly #cleanUp: () => void;

  constructor(cleanUp: () => void) {
    this.#cleanUp = cleanUp;
    for (const signal of SIGNALS) process.on(signal, this.#stop);
  }

  /** A handler cannot run during a long computation. This lets Ctrl-C break into one. */
  run<T>(work: () => T): T {
    try {
      return runInNewContext('work()', { work }, { breakOnSigint: true }) as T;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') this.#stop('SIGINT');
      throw error;
    }
  }

  release(): void {
    for (const signal of SIGNALS) process.off(signal, this.#stop);
  }

  readonly #stop = (signal: NodeJS.Signals): void => {
    this.#cleanUp();
    this.release();
    process.kill(process.pid, signal);
  };
}
