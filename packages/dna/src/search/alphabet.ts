/**
 * Bases as symbols whose even palindromes are the reverse-complement ones.
 *
 * A, C, G and T are 0 to 3, so XOR with 3 complements a base, and every second base is stored
 * complemented. Whatever pairs with nothing is 4 at even places and 5 at odd ones: the two sides of
 * an even center always differ in parity, so it never matches.
 */

export const COMPLEMENT = 3;
export const UNPAIRED = 4;

function tabulateBases(): Uint8Array {
  const table = new Uint8Array(256).fill(UNPAIRED);
  ['Aa', 'Cc', 'Gg', 'TtUu'].forEach((spellings, base) => {
    for (const letter of spellings) table[letter.charCodeAt(0)] = base;
  });
  return table;
}

/** The symbol of each letter at an even place, and at an odd one. */
const AT_EVEN = /* @__PURE__ */ tabulateBases();
const AT_ODD = /* @__PURE__ */ AT_EVEN.map((base) => base ^ (base === UNPAIRED ? 1 : COMPLEMENT));
/** The letter of each symbol at an even place, then at an odd one. */
const LETTERS = /* @__PURE__ */ Uint8Array.from('ACGTNNNNTGCANNNN', (letter) =>
  letter.charCodeAt(0),
);

/** Writes the symbols of ASCII letters to `out`, which may be `letters`. */
export function encode(letters: Uint8Array, out: Uint8Array): Uint8Array {
  const { length } = letters;
  const from = new DataView(letters.buffer, letters.byteOffset, length);
  const to = new DataView(out.buffer, out.byteOffset, length);
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const four = from.getInt32(i, true);
    const low = AT_EVEN[four & 0xff] | (AT_ODD[(four >>> 8) & 0xff] << 8);
    to.setInt32(i, low | (AT_EVEN[(four >>> 16) & 0xff] << 16) | (AT_ODD[four >>> 24] << 24), true);
  }
  for (; i < length; i++) out[i] = (i & 1 ? AT_ODD : AT_EVEN)[letters[i]];
  return out;
}

/** The letter of the symbol at a position. */
export function letterOf(symbol: number, position: number): number {
  return LETTERS[(symbol & 7) | ((position & 1) << 3)];
}

/** The base of the symbol at a position: 0 to 3, or more if it pairs with nothing. */
export function baseOf(symbol: number, position: number): number {
  return symbol ^ (((position << 31) >> 31) & COMPLEMENT);
}
