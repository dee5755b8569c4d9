import { countWhile } from '@pal/helpers';
import type { Span } from './kernel';

interface Scored extends Span {
  score: number;
}

/** The hits that no other beats in both its end and its score. Ends rise, so scores fall. */
export class Front {
  readonly #hits: Scored[] = [];

  /** Whether a hit here ends no sooner and has a score as high. */
  covers({ end, score }: Scored): boolean {
    return this.#hits[this.#firstFrom(end)]?.score >= score;
  }

  add(hit: Scored): void {
    if (this.covers(hit)) return;
    const to = this.#firstFrom(hit.end + 1);
    let from = to;
    while (from > 0 && this.#hits[from - 1].score <= hit.score) from--;
    this.#hits.splice(from, to - from, hit);
  }

  #firstFrom(end: number): number {
    return countWhile(this.#hits.length, (i) => this.#hits[i].end < end);
  }
}

/**
 * Drops each hit that another covers with a score at least as high. Hits come by start and end, and
 * `earlier` has those that start before all of them. Two strands' hits of one span and score both stay.
 */
export function* outermost<T extends Scored>(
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
    if (earlier.covers(hit) || (sameSpan && last.score > hit.score)) continue;
    const isTwin = sameSpan && last.score === hit.score;
    while (!isTwin && held.length > 0 && held[held.length - 1].score <= hit.score) held.pop();
    held.push(hit);
  }
  yield* held;
}
