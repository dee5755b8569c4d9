import { EMBL } from './embl';
import { ChunkParser } from './chunk-parser';
import { FlatFileReader, type Dialect, type FlatFileRecord } from './flat-file';
import { FLAT_FILE, type FlatFileHooks } from './flat-file-hooks';
import { GENBANK } from './genbank';
import { parseWhole, withDefaults, type ParserOptions } from './sequence-file';

function feedOf(own: Dialect, other: Dialect, options: ParserOptions): ChunkParser<FlatFileRecord> {
  const settings = withDefaults(options);
  const { readsBoth, onLine } = (options as { [FLAT_FILE]?: FlatFileHooks })[FLAT_FILE] ?? {};
  const dialects = readsBoth ? [own, other] : [own];
  return new ChunkParser((cursor) => new FlatFileReader(dialects, cursor, settings, onLine));
}

/**
 * Parses GenBank from chunks of any size, holding one record at a time. It passes over the features,
 * and refuses a record that is cut off or is not as long as it says.
 */
export class GenBankParser {
  readonly #parser: ChunkParser<FlatFileRecord>;

  /** Starts at the beginning of a file. */
  constructor(options: ParserOptions = {}) {
    this.#parser = feedOf(GENBANK, EMBL, options);
  }

  /** Yields the records that a chunk completes. Take them all, or the next call throws. */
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

/**
 * Parses EMBL from chunks of any size, holding one record at a time. It passes over the features,
 * and refuses a record that is cut off or is not as long as it says.
 */
export class EmblParser {
  readonly #parser: ChunkParser<FlatFileRecord>;

  /** Starts at the beginning of a file. */
  constructor(options: ParserOptions = {}) {
    this.#parser = feedOf(EMBL, GENBANK, options);
  }

  /** Yields the records that a chunk completes. Take them all, or the next call throws. */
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
