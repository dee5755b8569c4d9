/** A worker of the pool: it searches the pieces that it is sent. */
import { workerData } from 'node:worker_threads';
import { searchPiece, type Kernel } from '@pal/driver';
import { kernelFrom } from '@pal/pipeline';
import { describeFailure } from '../io/failure';
import type { Answer, WorkerData, Request } from './messages';

interface Pass {
  kernel: Kernel;
  /** V8 does not count shared memory, and would keep a genome's worth. It counts this, which is never touched. */
  ballast: ArrayBuffer;
}

export function isSearchWorker(): boolean {
  return (workerData as Partial<WorkerData> | null)?.answers !== undefined;
}

export function serveSearches(): void {
  const { port, answers } = workerData as WorkerData;
  const passes = new Map<number, Pass>();
  const answer = (message: Answer): void => {
    port.postMessage(message);
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  };
  process.on('uncaughtException', (error) => answer({ failure: describeFailure(error) }));
  process.on('exit', () => answer({ failure: 'it stopped early' }));
  port.on('message', ({ pass, piece, payload }: Request) => {
    if (piece === undefined) return void passes.delete(pass);
    if (payload)
      passes.set(pass, {
        kernel: kernelFrom(payload.data),
        ballast: new ArrayBuffer(payload.sharedBytes),
      });
    answer({ batch: searchPiece((passes.get(pass) as Pass).kernel, piece) });
  });
  answer({ isReady: true });
}
