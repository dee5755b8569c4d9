export { InputError } from './base/input-error';
export { describeMode, isSequenceMode, isTextMode, MODES, type Mode } from './base/modes';
export { isWellGrouped, parseCount, parseNumber } from './base/numbers';
export * from './base/options';
export type { Spec } from './base/spec';

export { inflate, isGzip } from './read/gzip';
export { readIntervals } from './read/intervals';
export { isLikelyCause } from './read/notes';
export { peek, type Chunks, type RawInput } from './read/raw-input';

export { archiveRecords } from './index/archive-records';
export { checkRadii } from './index/check-radii';
export type { Entry, OpenOptions } from './index/entry';
export { isCircular } from './index/indexed-record';
export type { Hit, IndexedRecord, RecordView, Rules, SymbolSource } from './index/indexed-record';
export { entriesOf, openInput, type Input, type Inputs } from './index/input';
export { openInputs, READ_OPTIONS, type InputFile, type Opened } from './index/inputs';
export { indexRecord, LAYOUTS } from './index/records';

export type { Batches, HitSource, Host, Workers } from './run/host';
export { select, type Scope } from './run/select';
export { noting, whole, type Selection } from './run/selection';
export { Statistics } from './run/statistics';

export { describeStep, rangeOf, skippedBy } from './format/describe';
export { escapeControls, escapeField } from './format/escape';
export { HIT_FORMATS, lineFormat, ROW_FORMATS, textOf, type Format } from './format/lines';
export { objectOf } from './format/rows';
export type { Detail, Layout, LineFormat, Parts, Row } from './format/rows';
export type { PictureStyle } from './picture/style';

export { settle, type Kind } from './kind/kind';
export { circularOptions, lacksText, markedCircular, taggedCircles } from './kind/shared';
export type { CircularValues } from './kind/shared';
export { kernelFrom, kindNamed, KINDS } from './kinds/kinds';
// The commands `longest` and `check` answer in the terms of `find`.
export { FIND } from './kinds/find/kind';
export { isPalindromeIn, longestIn } from './kinds/find/longest';

export { formatsOf, SCOPE_OPTIONS, type SearchRequest } from './search/request';
export { Search, withFile, type App } from './search/search';
export { FEATURE_OPTIONS, featuresToRead, type Annotated } from './kind/features';
export type { FeatureColumns } from './format/feature-columns';
