export { DnaIndex, type DnaBuildOptions, type SavedSpelling } from './dna-index';
export * from './formats';
export type { RepeatFilter } from './search/filter';
export type { InvertedRepeat } from './search/repeat';
