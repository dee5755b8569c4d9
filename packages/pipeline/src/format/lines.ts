/** The formats that write each row as it comes. */
import { InputError } from '../base/input-error';
import { isSequenceMode, type Mode } from '../base/modes';
import type { Note } from '../read/notes';
import { bed, bed12, bedpe } from './bed';
import { bedgraph } from './bedgraph';
import { escapeCell, toJson } from './escape';
import { fasta } from './fasta';
import { gff3 } from './gff3';
import { objectOf, type Layout, type LineFormat, type Row } from './rows';

/** The formats for any rows, for ranges, and for palindromes and repeats. */
export const ROW_FORMATS = ['tsv', 'jsonl'] as const;
export const RANGE_FORMATS = ['tsv', 'bed', 'gff3', 'jsonl'] as const;
export const HIT_FORMATS = ['tsv', 'bed', 'bed12', 'gff3', 'jsonl', 'alignment', 'fasta'] as const;
/** `svg` is not written row by row, but by a `Picture`. */
export type Format = (typeof HIT_FORMATS)[number] | 'bedpe' | 'paf' | 'bedgraph' | 'svg';

function tsv(columns: string[], mode: Mode): LineFormat {
  // A strand or standard input is a lone sign, which is no formula, and other programs expect it as it is.
  const isSign = columns.map((column) => /^file$|strand$/i.test(column));
  const isBytes = columns.map((column) => mode === 'bytes' && column !== 'file');
  const line = (row: Row): string => {
    let text = '';
    for (let i = 0; i < columns.length; i++) {
      const value = row[columns[i]] ?? '';
      text +=
        (i > 0 ? '\t' : '') +
        (typeof value === 'string' && !(isSign[i] && (value === '-' || value === '+'))
          ? escapeCell(value, isBytes[i])
          : value);
    }
    return `${text}\n`;
  };
  return { detail: 'full', header: `${columns.join('\t')}\n`, line };
}

function jsonl(columns: string[]): LineFormat {
  const line = (row: Row): string => `${toJson(objectOf(columns, row))}\n`;
  return { detail: 'full', header: '', line };
}

/** `note` is told of names that other programs will misread. */
export function lineFormat(format: Format, layout: Layout, note: Note): LineFormat {
  const { mode, columns, feature, alignment } = layout;
  if (format === 'tsv') return tsv(columns, mode);
  if (format === 'jsonl') return jsonl(columns);
  if (format === 'bedgraph') return bedgraph(columns, note);
  if (feature === undefined) throw new InputError(`--format ${format} needs rows with positions`);
  if (format === 'bed') return bed(feature, note);
  if (format === 'gff3') return gff3(columns, feature, note);
  if (!isSequenceMode(mode) || alignment === undefined)
    throw new InputError(`--format ${format} is for sequences, and this input is in mode ${mode}`);
  if (format === 'bedpe') return bedpe(feature, mode === 'dna', note);
  if (format === 'fasta') return fasta(feature, note);
  if (format === 'paf') {
    if (layout.paf) return layout.paf(note);
    throw new InputError(`--format paf has no strand for a mirror repeat: use --format bedpe`);
  }
  return format === 'bed12' ? bed12(feature, note) : alignment;
}

/** Text is gathered until there are this many characters, or a batch ends. */
const TEXT_CHUNK = 1 << 15;

/** The header and the lines of some rows, in chunks. */
export async function* textOf(
  lines: LineFormat,
  batches: AsyncIterable<Iterable<Row>> | Iterable<Iterable<Row>>,
  width?: number,
): AsyncGenerator<string> {
  let text = lines.header;
  for await (const rows of batches) {
    for (const row of rows) {
      text += lines.line(row, width);
      if (text.length < TEXT_CHUNK) continue;
      yield text;
      text = '';
    }
    if (text !== '') yield text;
    text = '';
  }
  if (text !== '') yield text;
}
