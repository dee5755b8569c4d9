export { InputError } from './base/input-error';
export { describeMode, isSequenceMode, isTextMode, MODES, type Mode } from './base/modes';
export * from './base/options';
export type { Spec } from './base/spec';

export { inflate, isGzip } from './read/gzip';
export { readIntervals } from './read/intervals';
export { EMPTY } from './read/notes';
export { peek, type Chunks, type RawInput } from './read/raw-input';

export { archiveRecords } from './index/archive-records';
export type { Entry, OpenOptions } from './index/entry';
export { isCircular } from './index/indexed-record';
export type { Hit, IndexedRecord, RecordView, Rules, SymbolSource } from './index/indexed-record';
export { entriesOf, openInput, type Input, type Inputs } from './index/input';
export { indexRecord, LAYOUTS } from './index/records';

export type { AlignHit, AlignSpec } from './query/align';
export { kernelFrom } from './query/cargo';
export { checkRadii } from './query/check-radii';
export type { FindSpec } from './query/find';
export type { Crew, Host } from './query/host';
export { isPalindromeIn, longestIn } from './query/longest';
export type { PlacedRun, RunsSpec } from './query/runs';
export { SCREENFUL } from './query/screenful';
export { select, type Scope } from './query/select';
export { noting, whole, type Selection } from './query/selection';
export { Statistics } from './query/statistics';

export { describeStep, rangeOf } from './format/describe';
export { escapeControls, escapeField } from './format/escape';
export { abbreviate } from './format/hit-rows';
export { HIT_FORMATS, lineFormat, RANGE_FORMATS, ROW_FORMATS, type Format } from './format/lines';
export type { Detail, Layout, LineFormat, Parts, Row } from './format/rows';

export { ALIGN } from './kinds/align';
export { FIND } from './kinds/find';
export { settle, type Kind } from './kinds/kind';
export { kindNamed, KINDS } from './kinds/kinds';
export { RUNS } from './kinds/runs';
export { circularOptions, lacksText, markedCircular, taggedCircles } from './kinds/shared';
export type { CircularValues } from './kinds/shared';
