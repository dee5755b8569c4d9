/** A parser for each format of sequences that is text. */
import { EmblParser, FastaParser, FastqParser, GenBankParser } from '@pal/dna';
import type { FastaRecord, ParserOptions } from '@pal/dna';
import { concatenate } from '@pal/helpers';
import { decodeWhole, lineDecoder } from './decode';
import { LineSplitter, type Line } from './lines';
import { fewWarnings } from './notes';
import { OligoReader } from './oligos';
import { OriginalsParser } from './originals';
import { checkSize, MAX_TEXT } from './raw-input';
import type { Original, SourceOptions } from './records';
import { entriesOf, type Sheet } from './sheet/sheet';
import type { Sequences } from './sniff/sniff';

/** What the parsers' records have between them. */
export interface Parsed extends Omit<FastaRecord, 'hasHeader'> {
  hasHeader?: boolean;
  circular?: boolean;
  mask?: Uint32Array;
  original?: Original;
}

interface Parser {
  push(chunk: Uint8Array): Iterable<Parsed>;
  finish(): Iterable<Parsed>;
}

/** A sheet is read whole, so that a fault in any row is found before the first is searched. */
function sheetParser(sheet: Sheet, oligos: OligoReader, { encoding, note }: SourceOptions): Parser {
  const pieces: Uint8Array[] = [];
  let size = 0;
  return {
    push(chunk) {
      checkSize((size += chunk.length), MAX_TEXT, 'a sheet');
      pieces.push(new Uint8Array(chunk));
      return [];
    },
    *finish() {
      const text = decodeWhole(concatenate(pieces.splice(0)), encoding, note);
      const entries = entriesOf(text, sheet, fewWarnings(note));
      for (const entry of entries) entry.cell = oligos.read(entry.cell, entry.line, true).bases;
      for (const { name, cell, line } of entries) {
        const record = oligos.recordOf(name, cell, line);
        if (record) yield record;
      }
    },
  };
}

function lineParser(oligos: OligoReader, hasMarks: boolean, { encoding }: SourceOptions): Parser {
  const splitter = new LineSplitter();
  const decode = lineDecoder(encoding);
  function* records(lines: Iterable<Line>): Generator<Parsed> {
    for (const { number, bytes } of lines) {
      const text = decode(bytes);
      if (/^\s*[;#]/.test(text)) continue;
      const letters = hasMarks ? oligos.read(text, number).bases : text;
      const record = oligos.recordOf(String(number), letters, number);
      if (record) yield record;
    }
  }
  return {
    push: (chunk) => records(splitter.push(chunk)),
    finish: () => records(splitter.finish()),
  };
}

export function parserFor(options: Sequences & SourceOptions, settings: ParserOptions): Parser {
  const { format, sheet, alphabet } = options;
  if (options.originals && (format === 'fastq' || format === 'fasta' || format === 'bare'))
    return new OriginalsParser(format === 'fastq' ? format : 'fasta', settings);
  if (format === 'fastq') return new FastqParser(settings);
  if (format === 'genbank') return new GenBankParser(settings);
  if (format === 'embl') return new EmblParser(settings);
  const oligos = new OligoReader(settings, options);
  const mayHaveMarks = alphabet !== 'protein';
  if (sheet) return sheetParser(sheet, oligos, options);
  if (format === 'lines') return lineParser(oligos, mayHaveMarks, options);
  const reread = (written: Uint8Array, line: number): FastaRecord | undefined =>
    oligos.reread(written, line);
  return new FastaParser({ ...settings, ...(mayHaveMarks && { reread }) });
}
