import type { SymbolArray } from '@pal/helpers';

const BYTE_VALUES = 256;
/** What is kept for each value of a byte: where it last was, and its match mask there. */
const PLACE = 0;
const MASK = 1;
const FIELDS = 2;

/** Clears the bits of `out` at which the byte at `shift` of a symbol differs from that of the earlier one. */
function compareBytes(
  text: SymbolArray,
  shift: number,
  seen: Int32Array,
  start: number,
  out: Int32Array,
): void {
  for (let i = 0, at = start; i < out.length; i++, at++) {
    const entry = ((text[at] >>> shift) & (BYTE_VALUES - 1)) * FIELDS;
    const distance = at - seen[entry + PLACE];
    const isNear = (distance - 32) >> 31;
    const mask = ((seen[entry + MASK] << distance) & isNear) | 1;
    seen[entry + PLACE] = at;
    seen[entry + MASK] = mask;
    out[i] &= mask;
  }
}

/**
 * Gives a function that fills `out` with the match masks of the symbols from `start` on, for batches that follow
 * each other. The match mask of a symbol is a word whose bit i tells whether it also stands i places earlier.
 */
export function matchMaskReader(text: SymbolArray): (start: number, out: Int32Array) => void {
  const tables = Array.from(
    { length: text.BYTES_PER_ELEMENT },
    () => new Int32Array(BYTE_VALUES * FIELDS),
  );
  return (start, out) => {
    out.fill(-1);
    tables.forEach((seen, byte) => compareBytes(text, 8 * byte, seen, start, out));
  };
}
