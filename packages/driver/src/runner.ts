import { searchPiece, type Batch } from './batch';
import type { Kernel, Piece } from './kernel';

/** The plain data from which another thread can make a kernel, and roughly its size. */
export interface Payload {
  bytes: number;
  data(): unknown;
}

/** One pass over a record. */
export interface Work<P extends Piece = Piece> {
  kernel: Kernel;
  payload: Payload | undefined;
  pieces: Iterable<P>;
  /** The nanoseconds that all of them take, roughly. */
  cost: number;
}

/**
 * The means to search pieces. It gives their batches in the order of the pieces, and may start on
 * them before the first is asked for.
 */
export type Runner = <P extends Piece>(work: Work<P>) => Iterable<[P, Batch]>;

/** Searches each piece when its batch is asked for. */
export function* inTurn<P extends Piece>({ kernel, pieces }: Work<P>): Generator<[P, Batch]> {
  for (const piece of pieces) yield [piece, searchPiece(kernel, piece)];
}
