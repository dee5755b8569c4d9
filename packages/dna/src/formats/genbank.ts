import { FlatFileParser, type Dialect, type FlatFileRecord } from './flat-file';
import { firstWord, parseWhole, type ParserOptions } from './sequence-file';

const GENBANK: Dialect = {
  opening: 'LOCUS',
  version: 'VERSION',
  description: 'DEFINITION',
  sequence: 'ORIGIN',
  // As in "pUC19  2686 bp  DNA  circular SYN 01-JAN-2000". Few programs keep to its columns.
  readOpening(text) {
    const size = /(?<!\S)(\d+)\s+(?:bp|aa)\b/i.exec(text);
    const name = firstWord(text.slice(0, size?.index));
    const circular = /\scircular\b/i.test(text.slice(size?.index));
    return { name, circular, length: size ? Number(size[1]) : undefined };
  },
};

/**
 * Parses GenBank from chunks of any size, holding one record at a time. It passes over the features,
 * and refuses a record that is cut off or is not as long as it says.
 */
export class GenBankParser {
  readonly #parser: FlatFileParser;

  /** Starts at the beginning of a file. */
  constructor(options: ParserOptions = {}) {
    this.#parser = new FlatFileParser(GENBANK, options);
  }

  /** Yields the records that a chunk completes. Take them all before the next call. */
  push(chunk: Uint8Array): Generator<FlatFileRecord> {
    return this.#parser.push(chunk);
  }

  /** Yields the last record, if it is still to come. The parser is then ready for another file. */
  finish(): Generator<FlatFileRecord> {
    return this.#parser.finish();
  }
}

/**
 * The records of a whole GenBank file.
 *
 * @example
 * parseGenBank('LOCUS  p1  6 bp  DNA  circular\nORIGIN\n  1 gaattc\n//\n')[0].circular; // true
 */
export function parseGenBank(file: string | Uint8Array): FlatFileRecord[] {
  return parseWhole(new GenBankParser(), file);
}
