import type { Query } from '../index/indexed-record';
import { list } from './list';
import type { Present } from './present';
import { screenful } from './screenful';
import type { Selections } from './selection';
import { top } from './top';

export interface FindQuery extends Query {
  top?: number;
}

/** Whether a search lists every hit, rather than the best or a screenful of them. */
export function listsAll({ top: k, minLength, minArm }: FindQuery): boolean {
  return k === undefined && (minLength ?? minArm) !== undefined;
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
  else if (listsAll(query)) yield* list(selections, query, present);
  else yield await screenful(selections, query, present);
}
