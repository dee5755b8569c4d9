/** Lets an `AbortSignal` stop work that waits for input, or that never waits at all. */
import type { Chunks, HitSource } from '@pal/pipeline';

/** The milliseconds of work after which timers and events get a turn, since they may abort it. */
const TIME_SLICE = 50;

function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Throws once the signal is aborted, even if the next chunk never comes. */
export async function* abortableChunks(chunks: Chunks, signal: AbortSignal): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    for (;;) {
      signal.throwIfAborted();
      const next = await unlessAborted(iterator.next(), signal);
      if (next.done) return;
      yield next.value;
    }
  } finally {
    // This waits behind a read that has stalled, so it is not awaited.
    iterator.return?.().catch(() => {});
  }
}

/** Tells when the work has had its slice of time, and then gives the event loop a turn. */
export class TimeSlicer {
  readonly #signal: AbortSignal;
  #deadline = performance.now() + TIME_SLICE;

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  get isDue(): boolean {
    return this.#signal.aborted || performance.now() > this.#deadline;
  }

  async pause(): Promise<void> {
    await new Promise((resume) => setTimeout(resume));
    this.#signal.throwIfAborted();
    this.#deadline = performance.now() + TIME_SLICE;
  }
}

async function* sliced<T>(batch: Iterable<T>, slicer: TimeSlicer): AsyncGenerator<Iterable<T>> {
  const iterator = batch[Symbol.iterator]();
  let isDone = false;
  function* slice(): Generator<T> {
    while (!slicer.isDue) {
      const next = iterator.next();
      if ((isDone = next.done === true)) return;
      yield next.value;
    }
  }
  while (!isDone) {
    yield slice();
    if (slicer.isDue) await slicer.pause();
  }
}

/** The same hits, in batches that end when the event loop is due a turn. */
export function abortableHits(hits: HitSource, signal: AbortSignal | undefined): HitSource {
  if (signal === undefined) return hits;
  return async function* (present, more) {
    const slicer = new TimeSlicer(signal);
    for await (const batch of hits(present, more)) yield* sliced(batch, slicer);
  };
}
