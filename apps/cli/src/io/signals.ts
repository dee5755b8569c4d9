const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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
