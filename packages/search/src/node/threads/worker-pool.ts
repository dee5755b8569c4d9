/**
 * Runs the pieces of searches on several threads, and gives their batches in order. The first thread
 * is one of them: it searches a piece itself whenever the next batch is not there yet.
 *
 * Pieces are handed out only while batches are taken, so a slow reader of the output stops them all.
 */
import {
  inTurn,
  searchPiece,
  type Batch,
  type Kernel,
  type Piece,
  type Runner,
  type Work,
} from '@pal/driver';
import { SearchWorker, type Task } from './search-worker';
import { pack, type Packed } from './messages';
import { threadsThatFit } from './address-space';
import { CostModel } from './cost-model';

/** In nanoseconds: the work that repays starting workers, and the least that repays sending a record. */
const WORTH_STARTING = 1e8;
const WORTH_SENDING = 3e5;
/** And the work that repays each byte of a record, which is copied for the workers and checked by them. */
const WORTH_A_BYTE = 5;
/** More records are opened until this much is left for the first thread to search while it waits. */
const RESERVE = 6e7;
/** For each thread, the pieces of one pass that may be handed out and not yet taken. */
const AHEAD = 16;
/** Milliseconds to wait for a worker, which may have died unheard, before its piece is searched here. */
const PATIENCE = 2000;

/** The pieces of one pass: those that are handed out, and the rest. */
class Pass<P extends Piece = Piece> {
  readonly number: number;
  readonly work: Work<P>;
  readonly tasks: Task<P>[] = [];
  /** The estimate for the pieces that are not handed out. */
  left: number;
  readonly #pieces: Iterator<P>;
  #next: IteratorResult<P>;

  constructor(number: number, work: Work<P>) {
    this.number = number;
    this.work = work;
    this.left = work.cost;
    this.#pieces = work.pieces[Symbol.iterator]();
    this.#next = this.#pieces.next();
  }

  get hasMore(): boolean {
    return !this.#next.done;
  }

  handOut(): Task<P> {
    const piece = this.#next.value as P;
    const task = { piece, cost: (piece.to - piece.from) * this.work.kernel.cost(piece) };
    this.#next = this.#pieces.next();
    this.left -= task.cost;
    this.tasks.push(task);
    return task;
  }
}

export class WorkerPool {
  readonly #threads: number;
  readonly #script: URL;
  readonly #workers: SearchWorker[] = [];
  readonly #answers = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  readonly #passes = new Set<Pass>();
  readonly #payloads = new WeakMap<Kernel, Packed>();
  readonly #costs = new CostModel();
  #started = 0;

  /** `script` is a file that calls `serveSearches`. */
  constructor(threads: number, script: URL) {
    this.#script = script;
    this.#threads = threadsThatFit(threads);
  }

  get wantsWork(): boolean {
    if (this.#workers.length === 0 || this.#passes.size === 0) return false;
    this.#feed();
    let left = 0;
    for (const pass of this.#passes) left += pass.left;
    return this.#costs.corrected(left) < RESERVE;
  }

  readonly run: Runner = (work) => {
    if (this.#threads === 1 || !work.payload) return inTurn(work);
    if (this.#costs.corrected(work.cost) < WORTH_SENDING)
      return this.#costs.time(work.cost, () => [...inTurn(work)]);
    const pass = new Pass(this.#started++, work);
    this.#passes.add(pass);
    this.#grow(pass);
    return this.#batches(pass);
  };

  /** Stops the workers, and throws if one had failed. */
  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }

  *#batches<P extends Piece>(pass: Pass<P>): Generator<[P, Batch]> {
    try {
      while (pass.tasks.length > 0 || pass.hasMore) {
        const answers = Atomics.load(this.#answers, 0);
        this.#feed(pass);
        const first: Task<P> | undefined = pass.tasks[0];
        if (first?.batch) yield [(pass.tasks.shift() as Task<P>).piece, first.batch];
        else if (!this.#help(pass)) this.#waitFor(first, pass, answers);
      }
    } finally {
      this.#passes.delete(pass);
      for (const worker of this.#workers) worker.end(pass.number);
    }
  }

  #isWorthSending({ work: { cost, payload } }: Pass): boolean {
    return this.#costs.corrected(cost) >= WORTH_A_BYTE * (payload?.bytes ?? Infinity);
  }

  /** The workers hold at most half of their share, so that this thread always has pieces to search. */
  #maySend(pass: Pass): boolean {
    const held = pass.tasks.filter((task) => task.batch === undefined).length;
    return 2 * held < AHEAD * this.#workers.length && this.#isWorthSending(pass);
  }

  /** Starts a worker for each `WORTH_STARTING` of the work that is done or in sight. */
  #grow(pass: Pass): void {
    if (!this.#isWorthSending(pass)) return;
    const worth = Math.floor(
      (this.#costs.spent + this.#costs.corrected(pass.left)) / WORTH_STARTING,
    );
    while (this.#workers.length < Math.min(this.#threads - 1, worth))
      this.#workers.push(new SearchWorker(this.#script, this.#answers, this.#costs));
  }

  /** A pass that may hand out a piece. The one whose batches are wanted comes first. */
  #nextOpen(wanted: Pass | undefined, isForWorker: boolean): Pass | undefined {
    const isOpen = (pass: Pass): boolean =>
      pass.hasMore &&
      pass.tasks.length < AHEAD * this.#threads &&
      (!isForWorker || this.#maySend(pass));
    if (wanted && isOpen(wanted)) return wanted;
    for (const pass of this.#passes) if (isOpen(pass)) return pass;
    return undefined;
  }

  #feed(wanted?: Pass): void {
    for (const worker of this.#workers) {
      worker.collect();
      for (let pass; worker.hasRoom && (pass = this.#nextOpen(wanted, true));) {
        const { work } = pass;
        worker.give(pass.handOut(), pass.number, () => this.#payloadOf(work));
      }
    }
  }

  #payloadOf({ kernel, payload }: Work): Packed {
    const packed = this.#payloads.get(kernel) ?? pack(payload?.data());
    this.#payloads.set(kernel, packed);
    return packed;
  }

  /** Searches a piece that no worker has, if there is one. */
  #help(wanted: Pass): boolean {
    const pass = this.#nextOpen(wanted, false);
    if (pass === undefined) return false;
    const task = pass.handOut();
    task.batch = this.#costs.time(task.cost, () => searchPiece(pass.work.kernel, task.piece));
    if (pass.hasMore) this.#grow(pass);
    return true;
  }

  /** Returns when any worker has answered since there were so many `answers`. */
  #waitFor(task: Task, pass: Pass, answers: number): void {
    const worker = task.worker as SearchWorker;
    if (!worker.isSilent && Atomics.wait(this.#answers, 0, answers, PATIENCE) !== 'timed-out')
      return;
    worker.isSilent = true;
    task.batch = searchPiece(pass.work.kernel, task.piece);
  }
}
