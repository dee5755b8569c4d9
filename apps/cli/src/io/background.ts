/** Work in a second thread, which sends its bytes, notes and progress to the first. */
import { on } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { InputError } from '@pal/pipeline';
import { CODE_RANGE, describeFailure } from '@pal/search/node/internal';
import { terminal } from './terminal';

/** Bytes pass through a shared ring of pieces, which leaves no garbage in either thread. */
const PIECE = 1 << 18;
const USUAL_RING = 16 * PIECE;
/** The least time between two reports of progress, in milliseconds. */
const PROGRESS_INTERVAL = 50;

type Message =
  | { kind: 'bytes'; start: number; end: number }
  | { kind: 'note' | 'failure'; text: string }
  | { kind: 'progress'; label: string; fraction: number }
  | { kind: 'done'; result: unknown };

/** What a second thread can be asked to do. */
type Work = 'build' | 'inflate';

interface Assignment<Job> {
  work: Work;
  job: Job;
  /** One shared number: the pieces that are sent and not yet taken. */
  waiting: Int32Array;
  ring: Uint8Array;
}

/** The first thread's side. The second runs this same bundle, which then calls `serve`. */
export class BackgroundJob<Result> {
  /** What the work returned, once its output has ended. */
  result!: Result;
  readonly #work: Work;
  readonly #job: unknown;
  readonly #ahead: number;

  /** The work waits whenever it is `ahead` bytes further than its output has been taken. */
  constructor(work: Work, job: unknown, ahead: number = USUAL_RING) {
    this.#work = work;
    this.#job = job;
    this.#ahead = ahead;
  }

  /** Starts the work, and yields what it writes. Each piece is valid until the next is asked for. */
  async *output(): AsyncGenerator<Uint8Array> {
    const waiting = new Int32Array(new SharedArrayBuffer(4));
    const ring = new Uint8Array(new SharedArrayBuffer(Math.ceil(this.#ahead / PIECE) * PIECE));
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { work: this.#work, job: this.#job, waiting, ring } satisfies Assignment<unknown>,
      resourceLimits: CODE_RANGE,
    });
    try {
      for await (const [message] of on(worker, 'message') as AsyncIterable<[Message]>) {
        if (message.kind === 'done') return void (this.result = message.result as Result);
        if (message.kind === 'failure') throw new InputError(message.text);
        if (message.kind === 'note') terminal.note(message.text);
        if (message.kind === 'progress') terminal.progress(message.label, message.fraction);
        if (message.kind !== 'bytes') continue;
        // A caller that asks for no more must not be kept from exiting.
        worker.unref();
        yield ring.subarray(message.start, message.end);
        worker.ref();
        Atomics.sub(waiting, 0, 1);
        Atomics.notify(waiting, 0);
      }
    } finally {
      void worker.terminate();
    }
  }
}

function send(message: Message): void {
  parentPort?.postMessage(message);
}

/** Gathers bytes into pieces, and waits while the first thread is behind. */
class Outbox {
  readonly #waiting: Int32Array;
  readonly #ring: Uint8Array;
  /** Where the piece that is being filled starts, and how far it has come. */
  #start = 0;
  #end = 0;

  constructor(waiting: Int32Array, ring: Uint8Array) {
    this.#waiting = waiting;
    this.#ring = ring;
  }

  write(bytes: Uint8Array): void {
    let rest = bytes;
    for (let room; rest.length > (room = this.#start + PIECE - this.#end);) {
      this.write(rest.subarray(0, room));
      this.flush();
      rest = rest.subarray(room);
    }
    this.#ring.set(rest, this.#end);
    this.#end += rest.length;
  }

  flush(): void {
    Atomics.add(this.#waiting, 0, 1);
    send({ kind: 'bytes', start: this.#start, end: this.#end });
    this.#start = this.#end = (this.#start + PIECE) % this.#ring.length;
    while (Atomics.wait(this.#waiting, 0, this.#ring.length / PIECE) === 'ok');
  }
}

function relayTerminal(): void {
  let reported = 0;
  terminal.relay = {
    note: (text) => send({ kind: 'note', text }),
    progress(label, fraction) {
      if (performance.now() - reported < PROGRESS_INTERVAL) return;
      reported = performance.now();
      send({ kind: 'progress', label, fraction });
    },
  };
}

export function askedWork(): Work | undefined {
  return (workerData as Partial<Assignment<unknown>> | null)?.work;
}

/** The second thread's side: does the work that a `BackgroundJob` asked for. */
export async function serve<Job>(
  work: (job: Job, write: (bytes: Uint8Array) => void) => Promise<unknown>,
): Promise<void> {
  const { job, waiting, ring } = workerData as Assignment<Job>;
  const outbox = new Outbox(waiting, ring);
  relayTerminal();
  try {
    const result = await work(job, (bytes) => outbox.write(bytes));
    outbox.flush();
    send({ kind: 'done', result });
  } catch (error) {
    send({ kind: 'failure', text: describeFailure(error) });
  }
}
