export { DnaIndex, type DnaBuildOptions } from './dna-index';
export { FastaError, FastaParser, parseFasta, type FastaOptions, type FastaRecord } from './fasta';
export type { InvertedRepeat, RepeatFilter } from './inverted-repeats';
