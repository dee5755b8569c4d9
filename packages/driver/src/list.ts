/** Every hit of a search. */
import { stage, type Progress } from '@pal/helpers';
import { filterOverlaps } from './overlap-filter';
import type { Found, Piece, Span } from './kernel';
import { inOrder } from './order';
import { Front, outermost } from './outermost';
import { progressOf, type Search } from './search';
import { isInsideAny } from './spans';
import { stretchesOf } from './stretches';

function* inside(intervals: Span[], hits: Iterable<Found>): Generator<Found> {
  for (const hit of hits) if (isInsideAny(intervals, hit)) yield hit;
}

/** The hits that cross the origin come last, and may cover the first. So a circle takes two passes. */
function* outermostOnCircle(
  search: Search,
  stretches: Piece[],
  progress: Progress,
): Generator<Found> {
  const earlier = new Front();
  for (const hit of inOrder(search, stretches, stage(progress, 0, 0.5))) {
    if (hit.end > search.end) earlier.add({ ...hit, end: hit.end - search.end });
  }
  yield* outermost(inOrder(search, stretches, stage(progress, 0.5, 1)), earlier);
}

/** The hits that a search keeps of some stretches, by start, end and strand. */
export function keptIn(search: Search, stretches: Piece[], progress: Progress): Iterable<Found> {
  if (search.outermost && search.crosses) return outermostOnCircle(search, stretches, progress);
  const all = inOrder(search, stretches, progress);
  const hits = search.intervals ? inside(search.intervals, all) : all;
  return search.outermost ? outermost(hits) : hits;
}

function* shown<T>(
  hits: Iterable<Found>,
  show: (hit: Found) => T,
  progress: Progress,
): Generator<T> {
  progress(0);
  for (const hit of hits) yield show(hit);
  progress(1);
}

/** Yields what `show` makes of each hit, by start, end and strand. The runner may start at once. */
export function listHits<T>(search: Search, show: (hit: Found) => T): Generator<T> {
  const progress = progressOf(search);
  if (search.overlapFilter)
    return shown(filterOverlaps(search, search.overlapFilter, progress), show, progress);
  return shown(keptIn(search, stretchesOf(search), progress), show, progress);
}
