import { list } from './list';
import type { Present, Query, Selections } from './query';
import { screenful } from './screenful';
import { top } from './top';

export interface FindQuery extends Query {
  top?: number;
}

/**
 * The hits of a search, in batches. They come by record, start and end, but under `top` best first.
 * With no least length, least arm or count, they are a screenful of the best.
 */
export async function* findHits<T>(
  selections: Selections,
  { top: k, ...query }: FindQuery,
  present: Present<T>,
): AsyncGenerator<Iterable<T>> {
  if (k !== undefined) yield* top(selections, k, query, present);
  else if ((query.minLength ?? query.minArm) !== undefined) yield* list(selections, query, present);
  else yield await screenful(selections, query, present);
}
