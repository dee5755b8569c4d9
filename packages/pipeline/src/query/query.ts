import type { Filter, Hit, IndexedRecord } from '../index/indexed-record';
import type { Selection } from './region';

/** What to find in each selection. */
export type Query = Omit<Filter, 'start' | 'end'>;

export type Selections = AsyncIterable<Selection> | Iterable<Selection>;

/** Takes from a record what the caller wants of a hit, so that the record need not be kept. */
export type Present<T> = (record: IndexedRecord, hit: Hit) => T;
