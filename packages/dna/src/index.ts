export type { AlignFilter } from './align/options';
export type { AlignedRepeat } from './align/plan';
export { DnaIndex, type DnaBuildOptions, type SavedSpelling } from './dna-index';
export { findFolds, type Fold } from './folds/find-folds';
export type { FoldOptions } from './folds/options';
export * from './formats';
export type { RepeatFilter } from './repeats/options';
export type { InvertedRepeat } from './repeats/repeat';
