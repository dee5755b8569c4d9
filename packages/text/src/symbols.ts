import type { BitVector } from '@pal/bits';

/** The code points below this take one code unit. */
export const BMP = 0x10000;

/** Symbols that are not just the code points of their text. See the fields of `SymbolText`. */
export interface Symbols {
  symbols: Uint16Array | Uint32Array;
  kept: BitVector;
  breaks: BitVector | undefined;
}
