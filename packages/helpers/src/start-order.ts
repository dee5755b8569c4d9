import { HitQueue, type Hit, type Make } from './hit-queue';

/** Up to this many hits are simply gathered and sorted. */
const GATHERED = 1 << 18;
/** With more, those with arms this long are fetched first, and the rest pass through a window. */
const LONG_ARM = 512;

function isLong({ start, end, loop = 0 }: Hit): boolean {
  return end - start - loop >= 2 * LONG_ARM;
}

/**
 * Yields hits by start and then end, holding only the long ones and a window of the others.
 * `search` gives those with arms of at least `minArm`, by where their right arm starts.
 */
export function* inStartOrder<T>(
  search: (minArm: number) => Iterable<Hit>,
  maxLoop: number,
  make: Make<T>,
): Generator<T> {
  const queue = new HitQueue();
  let count = 0;
  let longGathered = 0;
  for (const hit of search(0)) {
    if (++count <= GATHERED) {
      queue.push(hit);
      if (isLong(hit)) longGathered++;
      if (count < GATHERED) continue;
      for (const long of search(LONG_ARM)) if (longGathered-- <= 0) queue.push(long);
    } else if (!isLong(hit)) queue.push(hit);
    // No short hit that is still to come starts before this.
    const settled = ((hit.start + hit.end) >>> 1) - maxLoop - LONG_ARM - 1;
    while (queue.start < settled) yield queue.pop(make);
  }
  while (queue.start < Infinity) yield queue.pop(make);
}
