/** The records of a sequence file in any format, each under a name of its own. */
import { EmblParser, FastaParser, FastqParser, GenBankParser } from '@pal/dna';
import { InputError } from '../base/input-error';
import { isNucleotides } from './alphabet';
import { headerDecoder } from './decode';
import { Namer } from './names';
import { fewWarnings, type Note } from './notes';
import type { Chunks } from './raw-input';

const PARSERS = {
  fasta: FastaParser,
  fastq: FastqParser,
  genbank: GenBankParser,
  embl: EmblParser,
};

export type SequenceFormat = keyof typeof PARSERS;

/** What the parsers' records have between them. */
interface Parsed {
  name: string;
  sequence: Uint8Array;
  hasHeader?: boolean;
  circular?: boolean;
}

interface SequenceRecord {
  name: string;
  content: Uint8Array;
  circular: boolean | undefined;
  isRenamed: boolean;
}

interface SequenceOptions {
  format: SequenceFormat;
  encoding: string | undefined;
  /** Whether a record of protein deserves a warning. */
  expectsNucleotides: boolean;
  note: Note;
}

export async function* sequenceBatches(
  chunks: Chunks,
  { format, encoding, expectsNucleotides, note }: SequenceOptions,
): AsyncGenerator<Iterable<SequenceRecord>> {
  const parser = new PARSERS[format]({ borrow: true, decodeHeader: headerDecoder(encoding, note) });
  const namer = new Namer(note);
  const [warnOfProtein, warnOfSkipped] = [fewWarnings(note), fewWarnings(note)];
  // Such a record may describe a sequence that is kept elsewhere, which is not an empty one.
  const isAnnotated = format === 'genbank' || format === 'embl';
  let holdsSequence = false;

  function* named(records: Iterable<Parsed>): Generator<SequenceRecord> {
    for (const { name: given, sequence, hasHeader = true, circular } of records) {
      const name = namer.next(given, hasHeader);
      if (isAnnotated && sequence.length === 0) {
        warnOfSkipped(`skipped "${name}", which holds no sequence`);
        continue;
      }
      holdsSequence = true;
      if (expectsNucleotides && !isNucleotides(sequence))
        warnOfProtein(`"${name}" does not look like DNA, and may be protein`);
      yield { name, content: sequence, circular, isRenamed: name !== given };
    }
  }
  for await (const chunk of chunks) yield named(parser.push(chunk));
  yield named(parser.finish());
  if (isAnnotated && !holdsSequence)
    throw new InputError('its records hold no sequence: download them with it, or as FASTA');
}
