/** The first thread's side of one worker. */
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { Batch, Piece } from '@pal/driver';
import { describeFailure } from '../io/failure';
import { CODE_RANGE } from './address-space';
import type { Answer, WorkerData, Request, Packed } from './messages';
import type { CostModel } from './cost-model';

/** Queue this many nanoseconds of work (3 to 64 pieces), so that the worker stays busy while the main thread reads. */
const BACKLOG = 3e7;
const [MIN_TASKS, MAX_TASKS] = [3, 64];
/** A kernel keeps few objects, so the usual 48 MB for new ones would hold only garbage. */
const YOUNG_MEGABYTES = 6;

/** A piece that has been handed out. */
export interface Task<P extends Piece = Piece> {
  piece: P;
  cost: number;
  worker?: SearchWorker;
  batch?: Batch;
}

function failure(why: string): Error {
  return new Error(`a search thread failed: ${why}; --threads 1 uses none`);
}

export class SearchWorker {
  /** It is starting, or has not answered for long. Either way it gets no pieces and is not waited for. */
  isSilent = true;
  readonly #costs: CostModel;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #tasks: Task[] = [];
  readonly #passes = new Set<number>();
  #backlog = 0;
  #death: Error | undefined;

  constructor(script: URL, answers: Int32Array, costs: CostModel) {
    this.#costs = costs;
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#worker = new Worker(script, {
      workerData: { port: port2, answers } satisfies WorkerData,
      transferList: [port2],
      resourceLimits: { ...CODE_RANGE, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    this.#worker.on('error', (error) => (this.#death ??= failure(describeFailure(error))));
    this.#worker.on('exit', () => (this.#death ??= failure('it stopped early')));
  }

  get hasRoom(): boolean {
    const { length } = this.#tasks;
    const mayRunDry = length < MAX_TASKS && this.#costs.corrected(this.#backlog) < BACKLOG;
    return !this.isSilent && (length < MIN_TASKS || mayRunDry);
  }

  give(task: Task, pass: number, payloadOf: () => Packed): void {
    const payload = this.#passes.has(pass) ? undefined : payloadOf();
    this.#passes.add(pass);
    this.#port.postMessage({ pass, piece: task.piece, payload } satisfies Request);
    task.worker = this;
    this.#tasks.push(task);
    this.#backlog += task.cost;
  }

  end(pass: number): void {
    if (this.#passes.delete(pass)) this.#port.postMessage({ pass } satisfies Request);
  }

  /** Takes the answers that have come, without a turn of the event loop. */
  collect(): void {
    if (this.#death) throw this.#death;
    for (let received; (received = receiveMessageOnPort(this.#port));) {
      const answer = received.message as Answer;
      this.isSilent = false;
      if ('failure' in answer) throw failure(answer.failure);
      if (!('batch' in answer)) continue;
      const task = this.#tasks.shift() as Task;
      task.batch ??= answer.batch;
      this.#backlog -= task.cost;
    }
  }

  /** Stops it, and throws if it had died. */
  async close(): Promise<void> {
    await new Promise(setImmediate);
    this.#worker.removeAllListeners('exit');
    await this.#worker.terminate();
    if (this.#death) throw this.#death;
  }
}
