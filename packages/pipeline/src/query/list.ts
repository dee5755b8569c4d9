import type { Query } from '../index/indexed-record';
import { hitsIn } from './hits';
import { presentIn, type Present } from './present';
import type { Selection, Selections } from './selection';

function* presentAll<T>(selection: Selection, query: Query, present: Present<T>): Generator<T> {
  for (const hit of hitsIn(selection, query)) yield presentIn(selection, hit, present);
}

/** Every hit, by record, start and end: a lazy batch for each selection. */
export async function* list<T>(
  selections: Selections,
  query: Query,
  present: Present<T>,
): AsyncGenerator<Iterable<T>> {
  for await (const selection of selections) yield presentAll(selection, query, present);
}
