export interface Progress {
  task: string;
  fraction: number;
}

/** Hears how a long call is going. */
export interface Reporter {
  progress(progress: Progress): void;
  note(message: string): void;
  /** Once this is aborted, nobody waits for the call. */
  signal: AbortSignal;
}

/** Milliseconds of work between two looks at the page's messages. */
const SLICE = 50;

/** Gives a function to await between steps of some work. It reports progress, and throws once the work is canceled. */
export function checkpoints(reporter: Reporter, task: string): (fraction: number) => Promise<void> {
  let pauseAt = performance.now() + SLICE;
  return async (fraction) => {
    if (performance.now() < pauseAt) return;
    reporter.progress({ task, fraction });
    // A timer would be slowed down in a tab that is hidden.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(undefined);
    });
    port1.close();
    reporter.signal.throwIfAborted();
    pauseAt = performance.now() + SLICE;
  };
}
