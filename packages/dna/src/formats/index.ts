export type { FileParts } from './binary-file';
export { EmblParser, parseEmbl } from './embl';
export { FastaError, FastaParser, parseFasta, type FastaOptions, type FastaRecord } from './fasta';
export { FastqParser, parseFastq, type FastqRecord } from './fastq';
export type { FlatFileRecord } from './flat-file';
export { GenBankParser, parseGenBank } from './genbank';
export { SequenceFileError, type ParserOptions } from './sequence-file';
export { parseSnapGene, type SnapGeneRecord } from './snapgene';
export { TwoBitFile } from './two-bit';
