/** The attributes, or qualifiers, that give a feature its name or tie it to another. */
import { concatenate } from '@pal/helpers';
import { ESCAPES, spells } from './text';

/** A feature's name is the first of these that it has, up to `ID`. */
const KEYS = [
  ...['gene', 'gene_name', 'Name', 'label', 'locus_tag', 'gene_id', 'ID'],
  ...['Parent', 'transcript_id'],
];
export const [GENE, , NAME, LABEL, LOCUS_TAG, GENE_ID, ID, PARENT, TRANSCRIPT_ID] = KEYS.keys();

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
  readonly starts: number[] = KEYS.map(() => 0);
  readonly ends: number[] = KEYS.map(() => 0);
  /** A bit for each key that has a value. */
  #given = 0;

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
    const first = 31 - Math.clz32(this.#given & -this.#given);
    return first <= ID ? first : -1;
  }

  clear(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.escapes = ESCAPES.none;
    this.#given = 0;
  }

  has(key: number): boolean {
    return (this.#given & (1 << key)) !== 0;
  }

  /** Of a key that is given twice, the first value that is not empty counts. */
  set(key: number, start: number, end: number): void {
    if (key < 0 || start >= end || this.has(key)) return;
    this.#given |= 1 << key;
    this.starts[key] = start;
    this.ends[key] = end;
  }
}
