import { MAX_SYMBOLS, MAX_UINT32, outOfRange, resized, show, type SymbolArray } from '@pal/helpers';

const FIRST_CAPACITY = 64;
const MAX_UINT16 = 0xffff;

/** Checks a caller's symbol, and gives it as a number. */
export function symbolOf(symbol: number | string): number {
  if (typeof symbol === 'number') {
    if (symbol >>> 0 !== symbol) throw outOfRange('symbol', symbol, 0, MAX_UINT32);
    return symbol;
  }
  if (typeof symbol !== 'string') {
    throw new TypeError(`symbol must be an integer or a string, got ${show(symbol)}`);
  }
  const codePoint = symbol.codePointAt(0) ?? 0;
  if (symbol.length !== (codePoint > MAX_UINT16 ? 2 : 1)) {
    throw new RangeError(`symbol must be one code point, got ${show(symbol)}`);
  }
  return codePoint;
}

/** A text that can be added to, in the narrowest array that holds its symbols. */
export class GrowingText {
  symbols: SymbolArray;
  length: number;
  #largest: number;

  /** Takes over the array. */
  constructor(symbols: SymbolArray = new Uint8Array(0)) {
    this.symbols = symbols;
    this.length = symbols.length;
    this.#largest = 256 ** symbols.BYTES_PER_ELEMENT - 1;
  }

  push(symbol: number): void {
    if (this.length === this.symbols.length) this.#lengthen();
    if (symbol > this.#largest) this.#widen(symbol);
    this.symbols[this.length++] = symbol;
  }

  #lengthen(): void {
    if (this.length === MAX_SYMBOLS) {
      throw new RangeError(`text must have at most ${MAX_SYMBOLS} symbols, and is full`);
    }
    this.symbols = resized(this.symbols, Math.min(2 * this.length + FIRST_CAPACITY, MAX_SYMBOLS));
  }

  #widen(symbol: number): void {
    const isWide = symbol > MAX_UINT16;
    this.symbols = isWide ? new Uint32Array(this.symbols) : new Uint16Array(this.symbols);
    this.#largest = isWide ? MAX_UINT32 : MAX_UINT16;
  }
}
