export { DnaIndex, type DnaBuildOptions } from './dna-index';
export * from './formats';
export type { RepeatFilter } from './search/inverted-repeats';
export type { InvertedRepeat } from './search/repeat';
