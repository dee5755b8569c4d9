import { countWhile } from './bisect';

interface Armed {
  start: number;
  end: number;
  arm: number;
}

/** The hits that no other beats in both its end and its arm. Ends rise, so arms fall. */
export class Front {
  readonly #hits: Armed[] = [];

  /** Whether a hit here ends no sooner and has an arm as long. */
  covers({ end, arm }: Armed): boolean {
    return this.#hits[this.#firstFrom(end)]?.arm >= arm;
  }

  add(hit: Armed): void {
    if (this.covers(hit)) return;
    const to = this.#firstFrom(hit.end + 1);
    let from = to;
    while (from > 0 && this.#hits[from - 1].arm <= hit.arm) from--;
    this.#hits.splice(from, to - from, hit);
  }

  #firstFrom(end: number): number {
    return countWhile(this.#hits.length, (i) => this.#hits[i].end < end);
  }
}

/**
 * Drops each hit that another covers with an arm at least as long. Hits come by start and end, and
 * `earlier` has those that start before all of them. Two strands' hits of one span and arm both stay.
 */
export function* outermost<T extends Armed>(
  hits: Iterable<T>,
  earlier: Front = new Front(),
): Generator<T> {
  /** The survivors so far among the hits with the latest start. */
  const held: T[] = [];
  for (const hit of hits) {
    if (held.length > 0 && held[0].start < hit.start) {
      for (const each of held) earlier.add(each);
      yield* held.splice(0);
    }
    const last = held.at(-1);
    const sameSpan = last?.end === hit.end;
    if (earlier.covers(hit) || (sameSpan && last.arm > hit.arm)) continue;
    const isTwin = sameSpan && last.arm === hit.arm;
    while (!isTwin && held.length > 0 && held[held.length - 1].arm <= hit.arm) held.pop();
    held.push(hit);
  }
  yield* held;
}
