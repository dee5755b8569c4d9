import { FlatFileParser, type Dialect, type FlatFileRecord } from './flat-file';
import { firstWord, parseWhole, type ParserOptions } from './sequence-file';

const EMBL: Dialect = {
  opening: 'ID',
  version: 'SV',
  description: 'DE',
  sequence: 'SQ',
  // As in "X56734; SV 1; linear; mRNA; STD; PLN; 1859 BP.". Older files give the version its own line.
  readOpening(text) {
    const locus = firstWord(text.split(';', 1)[0]);
    const version = /;\s*SV\s+(\d+)\s*;/.exec(text);
    const size = /\s(\d+)\s+(?:BP|AA)\b/i.exec(text);
    return {
      name: version ? `${locus}.${version[1]}` : locus,
      circular: /;\s*circular\b/i.test(text),
      length: size ? Number(size[1]) : undefined,
    };
  },
};

/**
 * Parses EMBL from chunks of any size, holding one record at a time. It passes over the features,
 * and refuses a record that is cut off or is not as long as it says.
 */
export class EmblParser {
  readonly #parser: FlatFileParser;

  /** Starts at the beginning of a file. */
  constructor(options: ParserOptions = {}) {
    this.#parser = new FlatFileParser(EMBL, options);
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
 * The records of a whole EMBL file.
 *
 * @example
 * parseEmbl('ID   X1; SV 2; linear; DNA; 6 BP.\nSQ\n  gaattc 6\n//\n')[0].name; // 'X1.2'
 */
export function parseEmbl(file: string | Uint8Array): FlatFileRecord[] {
  return parseWhole(new EmblParser(), file);
}
