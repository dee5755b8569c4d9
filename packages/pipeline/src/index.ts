export { describeStep, rangeOf } from './format/describe';
export { escapeControls, escapeField } from './format/escape';
export { FORMATS, lineFormat, type Format, type LineFormat } from './format/lines';
export {
  abbreviate,
  hitColumns,
  hitRow,
  runColumns,
  runRows,
  type Detail,
  type Parts,
  type Row,
} from './format/rows';
export { InputError } from './input-error';
export { describeMode, MODES, type Mode } from './modes';
export { checkRadii } from './query/check-radii';
export { findRows, SCREENFUL, type FindQuery } from './query/find';
export { select, type Selection } from './query/region';
export { Statistics } from './query/statistics';
export { subjectOf } from './query/subjects';
export type { Filter, Hit, Subject } from './query/subject';
export { archiveRecords, openInput, type Entry, type Input, type OpenOptions } from './read/input';
export type { Chunks, Gunzip, RawInput } from './read/raw-input';
