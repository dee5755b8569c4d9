import type { Progress } from '@pal/helpers';
import type { Batch } from './batch';
import type { Piece, Span } from './kernel';
import { inTurn } from './runner';
import type { Search } from './search';
import { isInsideAny } from './spans';
import { costOf, cut, type Cut } from './stretches';

export type Batches = Iterable<[Cut, Batch]>;

/** Whether a search would have had a hit, but for its length. */
function isTooLong(search: Search, hit: Span): boolean {
  const { end, crosses, intervals, maxLength = Infinity } = search;
  if (hit.end - hit.start <= maxLength) return false;
  return intervals ? isInsideAny(intervals, hit) : crosses || hit.end <= end;
}

function* watched(search: Search, batches: Batches): Batches {
  for (const each of batches) {
    const { tooLong } = each[1];
    for (let at = 0; at < tooLong.length; at += 2) {
      if (isTooLong(search, { start: tooLong[at], end: tooLong[at + 1] })) search.onTooLong?.();
    }
    yield each;
  }
}

/** Hands the pieces of some stretches to the runner at once, which may start on them. */
export function startPass(search: Search, stretches: Piece[]): Batches {
  const { kernel, payload, run = inTurn } = search;
  const batches = run({
    kernel,
    payload,
    pieces: cut(kernel, stretches),
    cost: costOf(kernel, stretches),
  });
  return search.onTooLong ? watched(search, batches) : batches;
}

/** Gives a function that takes each piece of the stretches as it is done. */
export function tally(stretches: Piece[], progress: Progress): (piece: Piece) => void {
  const places = stretches.reduce((sum, { from, to }) => sum + to - from, 0);
  let done = 0;
  return ({ from, to }) => progress((done += to - from) / places);
}
