import type { Hit, IndexedRecord } from '../index/indexed-record';
import type { Present, Query, Selections } from './query';

function* presentAll<T>(
  record: IndexedRecord,
  hits: Iterable<Hit>,
  present: Present<T>,
): Generator<T> {
  for (const hit of hits) yield present(record, hit);
}

/** Every hit, by record, start and end: a lazy batch for each record. */
export async function* list<T>(
  selections: Selections,
  query: Query,
  present: Present<T>,
): AsyncGenerator<Iterable<T>> {
  for await (const { record, ...range } of selections) {
    yield presentAll(record, record.hits({ ...query, ...range }), present);
  }
}
