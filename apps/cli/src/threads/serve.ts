/** A worker of the crew: it searches the pieces that it is sent. */
import { workerData } from 'node:worker_threads';
import { searchPiece, type Kernel } from '@pal/driver';
import { kernelFrom } from '@pal/pipeline';
import { describeFailure } from '../io/failure';
import type { Answer, Assignment, Order } from './messages';

interface Pass {
  kernel: Kernel;
  /** V8 does not count shared memory, and would keep a genome's worth. It counts this, which is never touched. */
  ballast: ArrayBuffer;
}

export function isHand(): boolean {
  return (workerData as Partial<Assignment> | null)?.answers !== undefined;
}

export function serveCrew(): void {
  const { port, answers } = workerData as Assignment;
  const passes = new Map<number, Pass>();
  const answer = (message: Answer): void => {
    port.postMessage(message);
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  };
  process.on('uncaughtException', (error) => answer({ failure: describeFailure(error) }));
  process.on('exit', () => answer({ failure: 'it stopped early' }));
  port.on('message', ({ pass, piece, cargo }: Order) => {
    if (piece === undefined) return void passes.delete(pass);
    if (cargo)
      passes.set(pass, {
        kernel: kernelFrom(cargo.data),
        ballast: new ArrayBuffer(cargo.sharedBytes),
      });
    answer({ batch: searchPiece((passes.get(pass) as Pass).kernel, piece) });
  });
  answer({ isReady: true });
}
