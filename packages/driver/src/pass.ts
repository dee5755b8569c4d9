import type { Batch } from './batch';
import type { Piece } from './kernel';
import { inTurn } from './runner';
import type { Progress, Search } from './search';
import { costOf, cut, type Cut } from './stretches';

export type Batches = Iterable<[Cut, Batch]>;

/** Hands the pieces of some stretches to the runner at once, which may start on them. */
export function startPass({ kernel, cargo, run = inTurn }: Search, stretches: Piece[]): Batches {
  return run({ kernel, cargo, pieces: cut(kernel, stretches), cost: costOf(kernel, stretches) });
}

/** Gives a function that takes each piece of the stretches as it is done. */
export function tally(stretches: Piece[], progress: Progress): (piece: Piece) => void {
  const places = stretches.reduce((sum, { from, to }) => sum + to - from, 0);
  let done = 0;
  return ({ from, to }) => progress((done += to - from) / places);
}
