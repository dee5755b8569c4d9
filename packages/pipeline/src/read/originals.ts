/** Gives each record of FASTA or FASTQ the bytes that it was read from. Together they are the file. */
import { FastaParser, FastqParser } from '@pal/dna';
import type { FastaRecord, FastqRecord, ParserOptions } from '@pal/dna';
import { concatenate } from '@pal/helpers';
import type { Original } from './records';

type Parsed = (FastaRecord | FastqRecord) & { original?: Original };

const PARSERS = { fasta: FastaParser, fastq: FastqParser };

function isVisible(byte: number): boolean {
  return byte > 0x20 && byte < 0x7f;
}

/**
 * A record's bytes run up to the mark of the next header, so it is held back until the next record is
 * complete. The parser alone decides where a record ends.
 */
export class OriginalsParser {
  readonly #format: Original['format'];
  readonly #parser: FastaParser | FastqParser;
  /** The bytes so far, from the start of the held record. */
  #pieces: Uint8Array[] = [];
  #size = 0;
  /** `end` is how far into those bytes the parser had read when it gave the record. */
  #held: { record: Parsed; end: number } | undefined;

  constructor(format: Original['format'], settings: ParserOptions) {
    this.#format = format;
    this.#parser = new PARSERS[format]({ ...settings, borrow: false });
  }

  *push(chunk: Uint8Array): Generator<Parsed> {
    this.#pieces.push(new Uint8Array(chunk));
    this.#size += chunk.length;
    yield* this.#delayed(this.#parser.push(chunk));
  }

  *finish(): Generator<Parsed> {
    yield* this.#delayed(this.#parser.finish());
    if (this.#held) yield this.#release(this.#held.record, this.#size);
  }

  *#delayed(records: Iterable<Parsed>): Generator<Parsed> {
    try {
      for (const record of records) {
        if (this.#held) yield this.#release(this.#held.record, this.#nextHeader(this.#held.end));
        this.#held = { record, end: this.#size - this.#parser.unread };
      }
    } catch (error) {
      // The record before a fault is sound.
      if (this.#held) yield this.#release(this.#held.record, this.#nextHeader(this.#held.end));
      throw error;
    }
  }

  #bytes(): Uint8Array {
    if (this.#pieces.length > 1) this.#pieces = [concatenate(this.#pieces)];
    return this.#pieces[0];
  }

  /** The parser has just passed the mark in FASTA. In FASTQ, only blank lines lie before it. */
  #nextHeader(end: number): number {
    const bytes = this.#bytes();
    let at = end - 1;
    while (at < bytes.length && !isVisible(bytes[at])) at++;
    return at;
  }

  #release(record: Parsed, size: number): Parsed {
    const bytes = this.#bytes();
    this.#pieces = [bytes.subarray(size)];
    this.#size -= size;
    const hasHeader = !('hasHeader' in record) || record.hasHeader;
    record.original = { format: this.#format, bytes: bytes.subarray(0, size), hasHeader };
    return record;
  }
}
