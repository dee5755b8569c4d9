/** Reads any kind of text in place, a piece at a time, so that kernels see one kind of array. */
export interface SymbolReader {
  readonly length: number;
  /** Copies `count` symbols, from `start` on, to the beginning of `out`. */
  read(start: number, count: number, out: Uint32Array): void;
  /** Does the same for symbols that are kept as bytes, or else gives false. */
  readBytes?(start: number, count: number, out: Uint8Array): boolean;
  /** How many symbols, up to `limit`, agree from `a` and from `b` on, in steps of 1 or -1. */
  agree(a: number, aStep: number, b: number, bStep: number, limit: number): number;
}
