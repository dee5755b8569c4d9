import type { Hit, RecordView } from '../index/indexed-record';
import { Pool } from '../index/pool';
import type { Selection } from './selection';

/** Takes from a record what the caller wants of a hit, so that the record need not be kept. */
export type Present<T> = (record: RecordView, hit: Hit, file: string | undefined) => T;

export function presentIn<T>({ record, file }: Selection, hit: Hit, present: Present<T>): T {
  return record instanceof Pool ? present(...record.locate(hit), file) : present(record, hit, file);
}
