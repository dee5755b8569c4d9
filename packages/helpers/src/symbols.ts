import { MAX_UINT32, outOfRange, show } from './checks';
import { stringReader } from './string-readers';
import type { SymbolReader } from './symbol-reader';

/** A text: a string, counted in code points, or integers from 0 to 2^32 − 1. */
export type SymbolSequence =
  | string
  | Uint8Array
  | Uint16Array
  | Uint32Array
  | Int8Array
  | Int16Array
  | Int32Array
  | readonly number[];

/** The most symbols in a text: 2^30 − 1, so that every center is a 32-bit integer. */
export const MAX_SYMBOLS = 0x3fffffff;

export type SymbolArray = Uint8Array | Uint16Array | Uint32Array;

/** Below this many symbols a loop is quicker than making a view to copy from. */
const BULK_COPY = 48;

/** Symbols that are copied at a time. */
const PIECE = 4096;
/** Shared, since a short text takes less time to copy than an array takes to allocate. */
const STAGED = /* @__PURE__ */ new Uint32Array(PIECE);

/** The unsigned array that can view each signed one. */
const UNSIGNED = { Int8Array: Uint8Array, Int16Array: Uint16Array, Int32Array: Uint32Array };

/** The class of a typed array. It holds across realms, and is much quicker than `classOf`. */
function typedClassOf(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
}

function isSymbolArray(text: unknown): text is SymbolArray {
  const name = typedClassOf(text);
  return name === 'Uint8Array' || name === 'Uint16Array' || name === 'Uint32Array';
}

function isSignedArray(text: unknown): text is Int8Array | Int16Array | Int32Array {
  return (typedClassOf(text) ?? '') in UNSIGNED;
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

/** The same memory as an unsigned array, so that kernels meet no more kinds of array. */
function asUnsigned(text: Int8Array | Int16Array | Int32Array): SymbolArray {
  for (let i = 0; i < text.length; i++) {
    if (text[i] < 0) throw outOfRange(`symbol ${i}`, text[i], 0, MAX_UINT32);
  }
  const Unsigned = UNSIGNED[text[Symbol.toStringTag]];
  return new Unsigned(text.buffer as ArrayBuffer, text.byteOffset, text.length);
}

function checkedArray(text: Exclude<SymbolSequence, string>): SymbolArray | readonly number[] {
  if (!isSymbolArray(text) && !isSignedArray(text) && !Array.isArray(text)) {
    throw new TypeError(
      `text must be a string, a typed array of 8, 16 or 32-bit integers, or an array of unsigned 32-bit integers, got ${show(text)}`,
    );
  }
  if (text.length > MAX_SYMBOLS) {
    throw new RangeError(`text must have at most ${MAX_SYMBOLS} symbols, got ${text.length}`);
  }
  if (isSymbolArray(text)) return text;
  if (isSignedArray(text)) return asUnsigned(text);
  checkSymbols(text);
  return text;
}

/** Checks a caller's text and gives a reader of it. */
export function readerOf(text: SymbolSequence): SymbolReader {
  return typeof text === 'string' ? stringReader(text) : new ArrayReader(checkedArray(text));
}

/** A copy in the narrowest array that holds every symbol. */
function narrowCopy(reader: SymbolReader): SymbolArray {
  const { length } = reader;
  let symbols: SymbolArray = new Uint8Array(length);
  for (let start = 0; start < length; start += PIECE) {
    const count = Math.min(PIECE, length - start);
    reader.read(start, count, STAGED);
    let bits = 0;
    for (let i = 0; i < count; i++) bits |= STAGED[i];
    if (bits >>> 0 >= 256 ** symbols.BYTES_PER_ELEMENT) {
      const wider: SymbolArray = bits >>> 16 ? new Uint32Array(length) : new Uint16Array(length);
      wider.set(symbols.subarray(0, start));
      symbols = wider;
    }
    symbols.set(STAGED.subarray(0, count), start);
  }
  return symbols;
}

/** Checks a caller's text and gives it as a typed array, which may be the caller's own. */
export function symbolsOf(text: SymbolSequence): SymbolArray {
  if (typeof text === 'string') return narrowCopy(stringReader(text));
  const array = checkedArray(text);
  return isSymbolArray(array) ? array : narrowCopy(new ArrayReader(array));
}

/** The same in an array of its own. */
export function copyOfSymbols(text: SymbolSequence): SymbolArray {
  const symbols = symbolsOf(text);
  if (!ArrayBuffer.isView(text)) return symbols;
  // Not `slice`, which on a Node `Buffer` copies nothing.
  if (symbols.BYTES_PER_ELEMENT === 1) return new Uint8Array(symbols);
  return symbols.slice();
}
