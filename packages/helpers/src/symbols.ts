import { classOf, MAX_UINT32, outOfRange, show } from './checks';
import { stringReader } from './string-readers';
import type { SymbolReader } from './symbol-reader';

/** A text: a string, counted in code points, or unsigned 32-bit integers. */
export type SymbolSequence = string | Uint8Array | Uint16Array | Uint32Array | readonly number[];

/** The most symbols in a text: 2^30 − 1, so that every center is a 32-bit integer. */
export const MAX_SYMBOLS = 0x3fffffff;

type SymbolArray = Uint8Array | Uint16Array | Uint32Array;

/** Below this many symbols a loop is quicker than making a view to copy from. */
const BULK_COPY = 48;

function isSymbolArray(text: unknown): text is SymbolArray {
  return ArrayBuffer.isView(text) && /^Uint(8|16|32)Array$/.test(classOf(text));
}

class ArrayReader implements SymbolReader {
  readonly length: number;
  readonly #text: SymbolArray | readonly number[];

  constructor(text: SymbolArray | readonly number[]) {
    this.length = text.length;
    this.#text = text;
  }

  read(start: number, count: number, out: Uint32Array): void {
    const text = this.#text;
    if (count >= BULK_COPY && 'subarray' in text) out.set(text.subarray(start, start + count));
    else for (let i = 0; i < count; i++) out[i] = text[start + i];
  }

  readBytes(start: number, count: number, out: Uint8Array): boolean {
    const text = this.#text;
    if (!('subarray' in text) || text.BYTES_PER_ELEMENT > 1) return false;
    out.set(text.subarray(start, start + count));
    return true;
  }

  agree(a: number, aStep: number, b: number, bStep: number, limit: number): number {
    const text = this.#text;
    let count = 0;
    for (; count < limit && text[a] === text[b]; a += aStep, b += bStep) count++;
    return count;
  }
}

function checkSymbols(text: readonly number[]): void {
  for (let i = 0; i < text.length; i++) {
    const symbol = text[i];
    if (typeof symbol !== 'number' || symbol >>> 0 !== symbol) {
      throw outOfRange(`symbol ${i}`, symbol, 0, MAX_UINT32);
    }
  }
}

/** Checks a caller's text and gives a reader of it. */
export function readerOf(text: SymbolSequence): SymbolReader {
  if (typeof text === 'string') return stringReader(text);
  if (!isSymbolArray(text) && !Array.isArray(text)) {
    throw new TypeError(
      `text must be a string, a Uint8Array, Uint16Array or Uint32Array, or an array of unsigned 32-bit integers, got ${show(text)}`,
    );
  }
  if (text.length > MAX_SYMBOLS) {
    throw new RangeError(`text must have at most ${MAX_SYMBOLS} symbols, got ${text.length}`);
  }
  if (Array.isArray(text)) checkSymbols(text);
  return new ArrayReader(text);
}

/** Checks a caller's text and gives it as a typed array, which may be the caller's own. */
export function symbolsOf(text: SymbolSequence): SymbolArray {
  const reader = readerOf(text);
  if (isSymbolArray(text)) return text;
  const symbols = new Uint32Array(reader.length);
  reader.read(0, reader.length, symbols);
  return symbols;
}
