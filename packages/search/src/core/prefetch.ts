/**
 * Hits come from plain generators, which give a timer no turn until the next hit, and a long record may
 * have none for minutes. So under a signal, the pieces of a long pass are searched before their hits are
 * asked for, with pauses between them.
 */
import { inTurn, type Batch, type Piece, type Runner, type Work } from '@pal/driver';
import type { Workers } from '@pal/pipeline';
import { TimeSlicer } from './abort';

/** A pass that takes fewer nanoseconds than this needs no pause. */
const MIN_COST = 2e7;
/** The numbers that the waiting batches may hold, counting some for each batch. Denser hits pause by themselves. */
const MAX_HELD = 1 << 21;
const PER_BATCH = 64;
/** The share of a record's progress that its first pass stands for. */
const FIRST_PASS = 0.9;

interface Pass<P extends Piece = Piece> {
  work: Work<P>;
  rest: Iterator<[P, Batch]>;
  ready: [P, Batch][];
}

export class Prefetcher implements Workers {
  readonly #workers: Workers | undefined;
  readonly #signal: AbortSignal;
  #latest: Pass | undefined;

  constructor(workers: Workers | undefined, signal: AbortSignal) {
    this.#workers = workers;
    this.#signal = signal;
  }

  get wantsWork(): boolean {
    return this.#workers?.wantsWork ?? false;
  }

  readonly run: Runner = (work) => {
    const batches = (this.#workers?.run ?? inTurn)(work);
    if (work.cost < MIN_COST) return batches;
    const pass = { work, rest: batches[Symbol.iterator](), ready: [] };
    this.#latest = pass;
    return this.#batchesOf(pass);
  };

  async prefetch(onProgress: (fraction: number) => void): Promise<void> {
    const pass = this.#latest;
    if (pass === undefined) return;
    const slicer = new TimeSlicer(this.#signal);
    onProgress(0);
    for (let [held, cost] = [0, 0], next; held < MAX_HELD && !(next = pass.rest.next()).done;) {
      const [piece, batch] = next.value;
      pass.ready.push(next.value);
      held += PER_BATCH + batch.rows.length;
      cost += (piece.to - piece.from) * pass.work.kernel.cost(piece);
      onProgress(FIRST_PASS * Math.min(1, cost / pass.work.cost));
      if (slicer.isDue) await slicer.pause();
    }
    this.#latest = undefined;
  }

  *#batchesOf<P extends Piece>(pass: Pass<P>): Generator<[P, Batch]> {
    if (this.#latest === pass) this.#latest = undefined;
    yield* pass.ready.splice(0);
    yield* { [Symbol.iterator]: () => pass.rest };
  }
}
