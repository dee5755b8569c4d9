/** The attributes, or qualifiers, that give a feature its name or tie it to another. */
import { concatenate } from '@pal/helpers';
import { ESCAPES, spells } from './text';

/** A feature's name is the first of these that it has, up to `ID`. */
export const KEYS = [
  ...['gene', 'gene_name', 'Name', 'label', 'locus_tag', 'gene_id', 'ID'],
  ...['Parent', 'transcript_id'],
];
export const GENE = 0;
export const NAME = 2;
export const LABEL = 3;
export const LOCUS_TAG = 4;
export const GENE_ID = 5;
export const ID = 6;
export const PARENT = 7;
export const TRANSCRIPT_ID = 8;

/** The number of the key that some bytes spell, or -1 if it does not matter. */
export function keyAt(bytes: Uint8Array, from: number, to: number): number {
  for (let key = 0; key < KEYS.length; key++)
    if (KEYS[key].length === to - from && spells(bytes, from, to, KEYS[key])) return key;
  return -1;
}

export function isKey(name: string): boolean {
  return KEYS.includes(name);
}

/** Where the values lie in the bytes of a row. One object serves row after row. */
export class Attributes {
  bytes: Uint8Array = new Uint8Array(0);
  escapes: number = ESCAPES.none;
  readonly #own = new Int32Array(1 + 2 * KEYS.length);
  /** From `#at` on: a bit for each key that has a value, and then the start and the end of each value. */
  #words: Int32Array = this.#own;
  #at = 0;

  /** From names and values that are text already. */
  static of(entries: [name: string, value: string][]): Attributes {
    const attributes = new Attributes();
    const values = entries.map(([, value]) => new TextEncoder().encode(value));
    attributes.bytes = concatenate(values);
    let at = 0;
    for (const [i, [name]] of entries.entries())
      attributes.set(KEYS.indexOf(name), at, (at += values[i].length));
    return attributes;
  }

  /** The key whose value is the name, or -1 if there is none. */
  get nameKey(): number {
    const given = this.#words[this.#at];
    const first = 31 - Math.clz32(given & -given);
    return first <= ID ? first : -1;
  }

  clear(bytes: Uint8Array): void {
    this.#own[0] = 0;
    this.borrow(bytes, this.#own, 0, ESCAPES.none);
  }

  /** Takes the values that a kernel has found. */
  borrow(bytes: Uint8Array, words: Int32Array, at: number, escapes: number): void {
    this.bytes = bytes;
    this.escapes = escapes;
    this.#words = words;
    this.#at = at;
  }

  startOf(key: number): number {
    return this.#words[this.#at + 1 + 2 * key];
  }

  endOf(key: number): number {
    return this.#words[this.#at + 2 + 2 * key];
  }

  has(key: number): boolean {
    return (this.#words[this.#at] & (1 << key)) !== 0;
  }

  /** Of a key that is given twice, the first value that is not empty counts. */
  set(key: number, start: number, end: number): void {
    if (key < 0 || start >= end || this.has(key)) return;
    this.#own[0] |= 1 << key;
    this.#own[1 + 2 * key] = start;
    this.#own[2 + 2 * key] = end;
  }
}
