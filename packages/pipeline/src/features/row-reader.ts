import { InputError } from '../base/input-error';
import type { Annotation } from './annotation';
import { addBedRow, BED } from './bed';
import { atLine, isRow } from './fields';
import { addGffRow, endsGffRows, GFF, isGffRow } from './gff';
import { readPlainRows, type LineReader, type RowFormat } from './plain-rows';
import { Row } from './row';

export const ANNOTATION_FORMATS = 'GFF3, GTF, BED, GenBank, EMBL or SnapGene';

function formatOf(line: string): RowFormat | undefined {
  if (/^##gff-version/i.test(line)) return GFF;
  if (/^[>@]/.test(line))
    throw new InputError(`it holds sequences alone: give ${ANNOTATION_FORMATS}`);
  if (!isRow(line)) return undefined;
  return isGffRow(line) ? GFF : BED;
}

/** Takes the lines of BED, GFF or GTF. The first row tells which it is, unless a directive has. */
export class RowReader implements LineReader {
  /** The lines so far. */
  line = 0;
  readonly #annotation: Annotation;
  readonly #row = new Row();
  #format: RowFormat | undefined;
  /** Where the line after the last one that `readOther` took starts. */
  #next = 0;

  constructor(annotation: Annotation) {
    this.#annotation = annotation;
  }

  /** Takes whole lines, and tells whether more rows may follow. */
  push(lines: Uint8Array): boolean {
    let at = 0;
    for (; at < lines.length && this.#format === undefined; at = this.#next)
      this.readOther(lines, at);
    const mayFollow =
      this.#format && readPlainRows(this.#annotation, this.#format, this, lines.subarray(at));
    if (mayFollow !== undefined) return mayFollow;
    for (; at < lines.length; at = this.#next) if (!this.readOther(lines, at)) return false;
    return true;
  }

  readOther(bytes: Uint8Array, at: number): boolean {
    const row = this.#row;
    this.#next = row.read(bytes, at);
    this.line++;
    try {
      const format = (this.#format ??= formatOf(row.line));
      if (format === GFF && row.count < 3 && endsGffRows(row.line)) return false;
      if (format) (format === GFF ? addGffRow : addBedRow)(this.#annotation, row);
      return true;
    } catch (error) {
      throw atLine(this.line, error);
    }
  }
}
