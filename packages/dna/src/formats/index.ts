export type { FileParts } from './binary-file';
export { FastaError, FastaParser, parseFasta, type FastaOptions, type FastaRecord } from './fasta';
export { FastqParser, parseFastq, type FastqRecord } from './fastq';
export type { FlatFileRecord } from './flat-file';
export { EmblParser, GenBankParser, parseEmbl, parseGenBank } from './flat-file-parsers';
export { SequenceFileError, type ParserOptions } from './sequence-file';
export { parseSnapGene, type SnapGeneRecord } from './snapgene';
export { TwoBitFile } from './two-bit';
