/** The parts of a record's features, as rows of numbers and the bytes of their names. */
import { resized } from '@pal/helpers';
import { LABEL, type Attributes } from './attributes';
import { STRANDS, type Part, type Segment } from './feature';
import { textOf, unescapeName } from './text';
import type { FeatureType, FeatureTypes } from './types';

/** The cells of a row. A name ends where its label starts, and `FLAGS` holds the escapes above the strand. */
const START = 0;
const END = 1;
const FEATURE = 2;
const TYPE = 3;
const FLAGS = 4;
const NAME_START = 5;
const LABEL_START = 6;
const LABEL_END = 7;
const WIDTH = 8;
const STRAND_BITS = 2;
/** No record is as long. */
const MAX_PLACE = 2 ** 32 - 1;
const MOST_SPARE = 1 << 24;

/** Pages that are never written take no memory, so an array grows in long strides. */
function grown<T extends Uint8Array | Uint32Array>(array: T, length: number): T {
  return resized(array, Math.max(length, Math.min(8 * length, length + MOST_SPARE)));
}

export class PartTable {
  length = 0;
  readonly #types: FeatureTypes;
  #cells = new Uint32Array(0);
  #names = new Uint8Array(0);
  #namesEnd = 0;
  #text: string | false | undefined;

  constructor(types: FeatureTypes) {
    this.#types = types;
  }

  add(id: number, type: FeatureType, attributes: Attributes, segments: Segment[]): void {
    const { nameKey } = attributes;
    const nameStart = this.#namesEnd;
    if (nameKey >= 0) this.#addValue(attributes, nameKey);
    const labelStart = this.#namesEnd;
    if (nameKey !== LABEL && attributes.has(LABEL)) this.#addValue(attributes, LABEL);
    const needed = (this.length + segments.length) * WIDTH;
    if (needed > this.#cells.length) this.#cells = grown(this.#cells, needed);
    const cells = this.#cells;
    for (let i = 0; i < segments.length; i++) {
      const { start, end, strand } = segments[i];
      const at = this.length++ * WIDTH;
      cells[at + START] = Math.min(start, MAX_PLACE);
      cells[at + END] = Math.min(end, MAX_PLACE);
      cells[at + FEATURE] = id;
      cells[at + TYPE] = type.number;
      cells[at + FLAGS] =
        (attributes.escapes << STRAND_BITS) | (strand === '+' ? 0 : strand === '-' ? 1 : 2);
      cells[at + NAME_START] = nameStart;
      cells[at + LABEL_START] = labelStart;
      cells[at + LABEL_END] = this.#namesEnd;
    }
  }

  startOf(row: number): number {
    return this.#cells[row * WIDTH + START];
  }

  endOf(row: number): number {
    return this.#cells[row * WIDTH + END];
  }

  featureOf(row: number): number {
    return this.#cells[row * WIDTH + FEATURE];
  }

  strandOf(row: number): Part['strand'] {
    return STRANDS[this.#cells[row * WIDTH + FLAGS] & ((1 << STRAND_BITS) - 1)];
  }

  nameOf(row: number): string {
    return this.#textAt(row, NAME_START) || this.#typeOf(row);
  }

  /** A row as an object, or the piece of it between two places. */
  partOf(row: number, start: number, end: number): Part {
    const [type, name] = [this.#typeOf(row), this.nameOf(row)];
    const label = this.#textAt(row, LABEL_START) || name;
    const [strand, id] = [this.strandOf(row), this.featureOf(row)];
    return { start, end, strand, id, name, type, label: label === name ? undefined : label };
  }

  #typeOf(row: number): string {
    return this.#types.numbered(this.#cells[row * WIDTH + TYPE]).name;
  }

  /** The text from the place in one cell to that in the next. No row may be added after this. */
  #textAt(row: number, cell: number): string {
    const start = this.#cells[row * WIDTH + cell];
    const end = this.#cells[row * WIDTH + cell + 1];
    const plain = (this.#text ??= this.#plainText());
    if (plain !== false) return plain.slice(start, end).trim();
    const escapes = this.#cells[row * WIDTH + FLAGS] >>> STRAND_BITS;
    return unescapeName(textOf(this.#names, start, end), escapes);
  }

  #addValue(attributes: Attributes, key: number): void {
    const { bytes } = attributes;
    const start = attributes.startOf(key);
    const end = attributes.endOf(key);
    let to = this.#namesEnd;
    if (to + end - start > this.#names.length) this.#names = grown(this.#names, to + end - start);
    const names = this.#names;
    for (let at = start; at < end; at++) names[to++] = bytes[at];
    this.#namesEnd = to;
  }

  /** The names as one text, if each byte is a character that stands for itself. */
  #plainText(): string | false {
    const text = new TextDecoder().decode(this.#names.subarray(0, this.#namesEnd));
    return text.length === this.#namesEnd && !/[%\\\ufffd]/.test(text) && text;
  }
}
