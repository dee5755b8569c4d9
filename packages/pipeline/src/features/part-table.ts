/** The parts of a record's features, as rows of numbers and the bytes of their names. */
import { withRoom } from '@pal/helpers';
import { LABEL, type Attributes } from './attributes';
import { STRANDS, type Part, type Segment } from './feature';
import { textOf, unescapeName } from './text';
import type { FeatureType, FeatureTypes } from './types';

/** The cells of a row. A name ends where its label starts, and `FLAGS` holds the escapes above the strand. */
const [START, END, FEATURE, TYPE, FLAGS, NAME_START, LABEL_START, LABEL_END, WIDTH] =
  Array(9).keys();
const STRAND_BITS = 2;
/** No record is as long. */
const MAX_PLACE = 2 ** 32 - 1;

export class PartTable {
  length = 0;
  readonly #types: FeatureTypes;
  #cells = new Uint32Array(0);
  #names = new Uint8Array(0);
  #namesEnd = 0;

  constructor(types: FeatureTypes) {
    this.#types = types;
  }

  add(id: number, type: FeatureType, attributes: Attributes, segments: Segment[]): void {
    const { nameKey } = attributes;
    const nameStart = this.#namesEnd;
    if (nameKey >= 0) this.#addValue(attributes, nameKey);
    const labelStart = this.#namesEnd;
    if (nameKey !== LABEL && attributes.has(LABEL)) this.#addValue(attributes, LABEL);
    const cells = (this.#cells = withRoom(this.#cells, (this.length + segments.length) * WIDTH));
    for (const { start, end, strand } of segments) {
      const at = this.length++ * WIDTH;
      cells[at + START] = Math.min(start, MAX_PLACE);
      cells[at + END] = Math.min(end, MAX_PLACE);
      cells[at + FEATURE] = id;
      cells[at + TYPE] = type.number;
      cells[at + FLAGS] = (attributes.escapes << STRAND_BITS) | STRANDS.indexOf(strand);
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

  /** A row as an object, or the piece of it between two places. */
  partOf(row: number, start: number, end: number): Part {
    const type = this.#types.numbered(this.#cells[row * WIDTH + TYPE]).name;
    const name = this.#textAt(row, NAME_START) || type;
    const label = this.#textAt(row, LABEL_START) || name;
    const [strand, id] = [this.strandOf(row), this.featureOf(row)];
    return { start, end, strand, id, name, type, label: label === name ? undefined : label };
  }

  /** The text from the place in one cell to that in the next. */
  #textAt(row: number, cell: number): string {
    const [cells, at] = [this.#cells, row * WIDTH];
    if (cells[at + cell] === cells[at + cell + 1]) return '';
    const text = textOf(this.#names, cells[at + cell], cells[at + cell + 1]);
    return unescapeName(text, cells[at + FLAGS] >>> STRAND_BITS);
  }

  #addValue({ bytes, starts, ends }: Attributes, key: number): void {
    let to = this.#namesEnd;
    const names = (this.#names = withRoom(this.#names, to + ends[key] - starts[key]));
    for (let at = starts[key], end = ends[key]; at < end; at++) names[to++] = bytes[at];
    this.#namesEnd = to;
  }
}
