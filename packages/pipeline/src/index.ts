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

export type { AlignHit, AlignSpec } from './kinds/align/plan';
export { kernelFrom } from './run/payload';
export { checkRadii } from './index/check-radii';
export type { FindSpec } from './kinds/find/plan';
export type { Workers, Host } from './run/host';
export { isPalindromeIn, longestIn } from './kinds/find/longest';
export type { PlacedRun, RunsSpec } from './kinds/runs/plan';
export { SCREENFUL } from './kinds/find/screenful';
export { select, type Scope } from './run/select';
export { noting, whole, type Selection } from './run/selection';
export { Statistics } from './run/statistics';

export { describeStep, rangeOf } from './format/describe';
export { escapeControls, escapeField } from './format/escape';
export { abbreviate } from './kinds/find/rows';
export { HIT_FORMATS, lineFormat, RANGE_FORMATS, ROW_FORMATS, type Format } from './format/lines';
export type { Detail, Layout, LineFormat, Parts, Row } from './format/rows';

export { ALIGN } from './kinds/align/kind';
export { FIND } from './kinds/find/kind';
export { settle, type Kind } from './kind/kind';
export { kindNamed, KINDS } from './kinds/kinds';
export { RUNS } from './kinds/runs/kind';
export { circularOptions, lacksText, markedCircular, taggedCircles } from './kind/shared';
export type { CircularValues } from './kind/shared';
