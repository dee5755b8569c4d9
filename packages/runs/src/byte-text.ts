import type { SymbolArray } from '@pal/helpers';

const WORD_BYTES = 4;

/**
 * A text seen as bytes, so that one kernel compares symbols of any width a word at a time. Positions
 * and lengths count symbols.
 */
export class ByteText {
  readonly view: DataView;
  readonly length: number;
  /** The bytes in a symbol, as a shift. */
  readonly shift: number;
  /** The symbols in a word. */
  readonly perWord: number;

  constructor(view: DataView, length: number, shift: number) {
    this.view = view;
    this.length = length;
    this.shift = shift;
    this.perWord = WORD_BYTES >> shift;
  }

  /** How many symbols agree from `a` and from a later `b` on, up to `limit`. */
  ahead(a: number, b: number, limit: number = this.length - b): number {
    const { view, shift, perWord } = this;
    let count = 0;
    for (; count + perWord <= limit; count += perWord) {
      const differ = wordAt(view, a + count, shift) ^ wordAt(view, b + count, shift);
      if (differ !== 0) return count + leadingSymbols(differ, shift);
    }
    while (count < limit && this.#symbol(a + count) === this.#symbol(b + count)) count++;
    return count;
  }

  /** How many symbols agree before `a` and before a later `b`. */
  behind(a: number, b: number): number {
    const { view, shift, perWord } = this;
    let count = 0;
    for (; count + perWord <= a; count += perWord) {
      const differ = wordBefore(view, a - count, shift) ^ wordBefore(view, b - count, shift);
      if (differ !== 0) return count + leadingSymbols(differ, shift);
    }
    while (count < a && this.#symbol(a - count - 1) === this.#symbol(b - count - 1)) count++;
    return count;
  }

  /** Whether the symbol at `a` is less than at a later `b`, by its bytes. The end is the least. */
  isLess(a: number, b: number): boolean {
    return b < this.length && this.#symbol(a) < this.#symbol(b);
  }

  #symbol(position: number): number {
    const { view, shift } = this;
    if (shift === 0) return view.getUint8(position);
    return shift === 1 ? view.getUint16(2 * position) : view.getUint32(4 * position);
  }
}

/** The symbols from a position on, with the nearest in the highest bits. */
export function wordAt(view: DataView, position: number, shift: number): number {
  return view.getInt32((position << shift) >>> 0);
}

/** The symbols before a position, with the nearest in the highest bits. */
export function wordBefore(view: DataView, position: number, shift: number): number {
  return view.getInt32(((position << shift) - WORD_BYTES) >>> 0, true);
}

/** How many symbols two words share before they differ, from their XOR. */
export function leadingSymbols(differ: number, shift: number): number {
  return Math.clz32(differ) >>> (3 + shift);
}

function shiftOf(symbols: SymbolArray): number {
  return symbols.BYTES_PER_ELEMENT >> 1;
}

export function viewText(symbols: SymbolArray): ByteText {
  const view = new DataView(symbols.buffer, symbols.byteOffset, symbols.byteLength);
  return new ByteText(view, symbols.length, shiftOf(symbols));
}

/** Up to this many symbols, a copy is quicker to make than a view. */
export const MAX_COPIED = 256;
const COPY = /* @__PURE__ */ new DataView(new ArrayBuffer(MAX_COPIED * WORD_BYTES));
const COPY_BY_SHIFT = /* @__PURE__ */ [Uint8Array, Uint16Array, Uint32Array].map(
  (Symbols) => new Symbols(COPY.buffer),
);

/** A copy of a short text, which lasts until the next call. */
export function copyText(symbols: SymbolArray): ByteText {
  COPY_BY_SHIFT[shiftOf(symbols)].set(symbols);
  return new ByteText(COPY, symbols.length, shiftOf(symbols));
}
