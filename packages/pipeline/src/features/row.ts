/**
 * A line of BED, GFF or GTF. A genome has millions, so they are read as bytes, by one object that serves
 * line after line. The few that are not plain rows are read as text, and the format tidies those.
 */
import { spells, textOf } from './text';

const [TAB, LF, CR, SPACE, QUOTE, HASH, ZERO] = [0x09, 0x0a, 0x0d, 0x20, 0x22, 0x23, 0x30];
const BYTE_ORDER_MARK = 0xef;
/** No format needs more. */
const MOST_FIELDS = 9;
/** With more digits than this, a number could pass the safe integers. */
const SAFE_DIGITS = 15;

export class Row {
  bytes: Uint8Array = new Uint8Array(0);
  /** How many fields it has, up to the most that are needed. */
  count = 0;
  /** Where each field starts, and then one past the end of the last. */
  readonly #starts = new Int32Array(MOST_FIELDS + 1);
  #lineEnd = 0;
  /** The text that each field had when it was last asked for. */
  readonly #texts: string[] = Array(MOST_FIELDS).fill('');

  /** Takes the line that starts at a place, and tells where the next one does. */
  read(bytes: Uint8Array, from: number): number {
    const starts = this.#starts;
    const size = bytes.length;
    let tabs = 0;
    let at = (starts[0] = from);
    for (; at < size; at++) {
      const byte = bytes[at];
      if (byte > CR) continue;
      if (byte === LF || byte === CR) break;
      if (byte === TAB && tabs < MOST_FIELDS) starts[++tabs] = at + 1;
    }
    if (tabs < MOST_FIELDS) starts[++tabs] = at + 1;
    this.bytes = bytes;
    this.count = tabs;
    this.#lineEnd = at;
    return at + 1 < size && bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  /** Takes a line that is text already. */
  readText(line: string): this {
    this.read(new TextEncoder().encode(line), 0);
    return this;
  }

  get line(): string {
    return textOf(this.bytes, this.#starts[0], this.#lineEnd);
  }

  startOf(field: number): number {
    return this.#starts[field];
  }

  endOf(field: number): number {
    return this.#starts[field + 1] - 1;
  }

  /** Whether it is no comment, and no field is quoted, and none of the first few has spaces around it. */
  isPlain(trimmed: number): boolean {
    const { bytes, count } = this;
    const starts = this.#starts;
    if (bytes[starts[0]] === HASH || bytes[starts[0]] === BYTE_ORDER_MARK) return false;
    for (let field = 0; field < count; field++) {
      const last = starts[field + 1] - 2;
      if (last < starts[field]) continue;
      const first = bytes[starts[field]];
      if (first === QUOTE || (field < trimmed && (first === SPACE || bytes[last] === SPACE)))
        return false;
    }
    return starts[1] > starts[0] + 1;
  }

  text(field: number): string {
    const start = this.startOf(field);
    const end = this.endOf(field);
    if (spells(this.bytes, start, end, this.#texts[field])) return this.#texts[field];
    return (this.#texts[field] = textOf(this.bytes, start, end));
  }

  /** The value of a field of digits, or -1 for any other. */
  number(field: number): number {
    const { bytes } = this;
    const start = this.startOf(field);
    const end = this.endOf(field);
    if (field >= this.count || start === end || end - start > SAFE_DIGITS) return -1;
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return -1;
      value = 10 * value + digit;
    }
    return value;
  }
}
