export { InputError } from './base/input-error';
export { describeMode, MODES, type Mode } from './base/modes';

export type { Chunks, Gunzip, RawInput } from './read/raw-input';

export type { Entry, OpenOptions } from './index/entry';
export type { Filter, Hit, IndexedRecord } from './index/indexed-record';
export { archiveRecords, openInput, type Input } from './index/input';
export { indexRecord } from './index/records';

export { checkRadii } from './query/check-radii';
export { findHits, type FindQuery } from './query/find';
export { select, type Selection } from './query/region';
export * from './query/runs';
export { SCREENFUL } from './query/screenful';
export { Statistics } from './query/statistics';

export { describeStep, rangeOf } from './format/describe';
export * from './format/escape';
export { abbreviate, hitColumns, hitRow } from './format/hit-rows';
export { FORMATS, lineFormat, type Format, type LineFormat } from './format/lines';
export type { Detail, Parts, Row } from './format/rows';
export { runColumns, runRows } from './format/run-rows';
