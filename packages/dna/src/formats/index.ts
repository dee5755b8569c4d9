export { FastaError, FastaParser, parseFasta, type FastaOptions, type FastaRecord } from './fasta';
