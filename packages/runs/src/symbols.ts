import { classOf, MAX_UINT32, outOfRange, show } from '@pal/bits/internal';

/** A text: a string, counted in code points, or unsigned 32-bit integers. */
export type SymbolSequence = string | Uint8Array | Uint16Array | Uint32Array | readonly number[];

/** The most symbols in a text: 2^30 − 1, so that every center is a 32-bit integer. */
export const MAX_SYMBOLS = 0x3fffffff;

type SymbolArray = Uint8Array | Uint16Array | Uint32Array;

/** Reads any kind of text in place, a piece at a time, so that kernels see one kind of array. */
export interface SymbolReader {
  readonly length: number;
  /** Copies `count` symbols, from `start` on, to the beginning of `out`. */
  read(start: number, count: number, out: Uint32Array): void;
}

/** Below this many symbols a loop is quicker than making a view to copy from. */
const BULK_COPY = 48;
/** Code points between sampled offsets of a string with surrogate pairs, as a shift. */
const SAMPLE_SHIFT = 6;

function isSymbolArray(text: unknown): text is SymbolArray {
  return ArrayBuffer.isView(text) && /^Uint(8|16|32)Array$/.test(classOf(text));
}

function typedReader(text: SymbolArray): SymbolReader {
  return {
    length: text.length,
    read(start, count, out) {
      if (count >= BULK_COPY) out.set(text.subarray(start, start + count));
      else for (let i = 0; i < count; i++) out[i] = text[start + i];
    },
  };
}

function arrayReader(text: readonly number[]): SymbolReader {
  for (let i = 0; i < text.length; i++) {
    const symbol = text[i];
    if (typeof symbol !== 'number' || symbol >>> 0 !== symbol) {
      throw outOfRange(`symbol ${i}`, symbol, 0, MAX_UINT32);
    }
  }
  return {
    length: text.length,
    read(start, count, out) {
      for (let i = 0; i < count; i++) out[i] = text[start + i];
    },
  };
}

function codeUnitReader(text: string): SymbolReader {
  return {
    length: text.length,
    read(start, count, out) {
      for (let i = 0; i < count; i++) out[i] = text.charCodeAt(start + i);
    },
  };
}

function codePointReader(text: string): SymbolReader {
  const after = (unit: number): number => unit + ((text.codePointAt(unit) ?? 0) > 0xffff ? 2 : 1);
  const samples = new Uint32Array((text.length >>> SAMPLE_SHIFT) + 1);
  let length = 0;
  for (let unit = 0; unit < text.length; unit = after(unit), length++) {
    if (length % (1 << SAMPLE_SHIFT) === 0) samples[length >>> SAMPLE_SHIFT] = unit;
  }
  return {
    length,
    read(start, count, out) {
      let unit = samples[start >>> SAMPLE_SHIFT];
      for (let skip = start % (1 << SAMPLE_SHIFT); skip > 0; skip--) unit = after(unit);
      for (let i = 0; i < count; i++) {
        out[i] = text.codePointAt(unit) ?? 0;
        unit += out[i] > 0xffff ? 2 : 1;
      }
    },
  };
}

/** Checks a caller's text and gives a reader of it. */
export function readerOf(text: SymbolSequence): SymbolReader {
  if (typeof text === 'string') {
    return /[\ud800-\udbff][\udc00-\udfff]/.test(text)
      ? codePointReader(text)
      : codeUnitReader(text);
  }
  if (!isSymbolArray(text) && !Array.isArray(text)) {
    throw new TypeError(
      `text must be a string, a Uint8Array, Uint16Array or Uint32Array, or an array of unsigned 32-bit integers, got ${show(text)}`,
    );
  }
  if (text.length > MAX_SYMBOLS) {
    throw new RangeError(`text must have at most ${MAX_SYMBOLS} symbols, got ${text.length}`);
  }
  return isSymbolArray(text) ? typedReader(text) : arrayReader(text);
}

/** Checks a caller's text and gives it as a typed array, which may be the caller's own. */
export function symbolsOf(text: SymbolSequence): SymbolArray {
  const reader = readerOf(text);
  if (isSymbolArray(text)) return text;
  const symbols = new Uint32Array(reader.length);
  reader.read(0, reader.length, symbols);
  return symbols;
}
