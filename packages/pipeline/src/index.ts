export { InputError } from './base/input-error';
export { describeMode, isSequenceMode, isTextMode, MODES, type Mode } from './base/modes';

export { readIntervals } from './read/intervals';
export { EMPTY } from './read/notes';
export type { Chunks, RawInput } from './read/raw-input';

export { archiveRecords } from './index/archive-records';
export type { Entry, OpenOptions } from './index/entry';
export { hasArms, isCircular, isLoose } from './index/indexed-record';
export type { Hit, IndexedRecord, Query, RecordView, SymbolSource } from './index/indexed-record';
export { entriesOf, openInput, type Input, type Inputs } from './index/input';
export { indexRecord, LAYOUTS } from './index/records';

export { chanceWarner, checkMode, checkQuery, MAX_MISMATCHES } from './query/advice';
export { checkRadii } from './query/check-radii';
export { findHits, listsAll, type FindQuery } from './query/find';
export { isPalindromeIn, longestIn } from './query/hits';
export * from './query/runs';
export { SCREENFUL } from './query/screenful';
export { select, selectSymbols, type Scope } from './query/select';
export { whole, type Selection } from './query/selection';
export { Statistics } from './query/statistics';

export { describeStep, rangeOf } from './format/describe';
export { escapeControls, escapeField } from './format/escape';
export { abbreviate, hitColumns, hitRow } from './format/hit-rows';
export { HIT_FORMATS, lineFormat, RANGE_FORMATS, ROW_FORMATS, type Format } from './format/lines';
export type { Detail, Parts, Row } from './format/rows';
export { runColumns, runRow } from './format/run-rows';
