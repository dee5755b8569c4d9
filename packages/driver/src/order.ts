/**
 * Puts the hits of a pass in order of their starts, in bounded memory.
 *
 * Pieces come in order of the right arms, so a hit has to wait until no later piece can reach back
 * before it. If arms have no longest length, all wait: the first base may pair with the last. That is
 * fine for a few. When there are many, the rest of the pass is split in two by score. The strong hits
 * are few and quick to find, and the others then have a short reach.
 */
import type { Progress } from '@pal/helpers';
import type { Found, Piece } from './kernel';
import { startPass, tally, type Batches } from './pass';
import { Queue } from './queue';
import type { Search } from './search';
import { after, type Cut } from './stretches';

/** The hits that may wait before the pass is split, and the least score of a strong hit. */
const MAX_WAITING = 1 << 18;
const STRONG = 512;

function strongOf(stretch: Piece): Piece {
  return { ...stretch, minScore: Math.max(stretch.minScore, STRONG) };
}

function weakOf(stretch: Piece): Piece {
  return { ...stretch, maxScore: Math.min(stretch.maxScore, STRONG - 1) };
}

function reachOf({ kernel }: Search, piece: Piece): number {
  return Math.min(piece.maxLength, kernel.reach(piece));
}

/** Whether a piece's weak hits have a shorter reach than the others. */
function gainsBySplit(search: Search, piece: Piece): boolean {
  return piece.minScore < STRONG && reachOf(search, weakOf(piece)) < reachOf(search, piece);
}

/** Yields the hits that are settled. If too many wait, it stops and gives the last piece that it took. */
function* merge(
  search: Search,
  batches: Batches,
  queue: Queue,
  done: (piece: Piece) => void,
): Generator<Found, Cut | undefined> {
  for (const [piece, batch] of batches) {
    queue.add(batch);
    done(piece);
    const settled = Math.min(piece.to - reachOf(search, piece), piece.startsBefore);
    while (queue.start < settled) yield queue.pop();
    if (queue.size >= MAX_WAITING && gainsBySplit(search, piece)) return piece;
  }
  return undefined;
}

function* ordered(
  search: Search,
  stretches: Piece[],
  batches: Batches,
  progress: Progress,
): Generator<Found> {
  const queue = new Queue();
  const done = tally(stretches, progress);
  const last = yield* merge(search, batches, queue, done);
  if (last !== undefined) {
    const rest = after(last, stretches);
    for (const [, batch] of startPass(search, rest.map(strongOf))) queue.add(batch);
    yield* merge(search, startPass(search, rest.map(weakOf)), queue, done);
  }
  while (queue.size > 0) yield queue.pop();
}

/** The hits of some stretches, by start, end and strand. The pass starts at once. */
export function inOrder(search: Search, stretches: Piece[], progress: Progress): Iterable<Found> {
  return ordered(search, stretches, startPass(search, stretches), progress);
}
