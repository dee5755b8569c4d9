/**
 * Bases as symbols whose even palindromes are the reverse-complement ones.
 *
 * A, C, G and T are 0 to 3, so XOR with 3 complements a base, and every second base is stored
 * complemented. Whatever pairs with nothing is 4 at even places and 5 at odd ones: the two sides of
 * an even center always differ in parity, so it never matches.
 */

export const COMPLEMENT = 3;
export const UNPAIRED = 4;
export const SYMBOL_COUNT = UNPAIRED + 2;
/** Flags a letter that its symbol does not give back. */
export const EXCEPTION = 8;

/** The IUPAC codes, each at the set of bases that it stands for: A is 1, C 2, G 4 and T 8. */
const CODES = '-ACMGRSVTWYHKDB';

/** The set of bases of each upper-case letter. N has none, since it matches nothing. */
export const BASE_SETS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Math.max(0, CODES.indexOf(String.fromCharCode(byte).replace('U', 'T'))),
);

/** How the symbols of DNA, or of RNA, are spelled. */
export interface Alphabet {
  /** The symbol of each letter at an even place, and at an odd one, perhaps with `EXCEPTION`. */
  atEven: Uint8Array;
  atOdd: Uint8Array;
  /** The letter of each symbol at an even place, then at an odd one. */
  letters: Uint8Array;
  /** For the bases and N, by their low four bits: the letter in lower case, `atEven`, then `atOdd`. */
  byNibble: Uint8Array;
}

function alphabetOf(bases: string): Alphabet {
  const atEven = Uint8Array.from({ length: 256 }, (_, byte) => {
    const letter = byte < 0x80 ? String.fromCharCode(byte).toUpperCase() : 'N';
    const symbol = 'ACGT'.indexOf(letter.replace('U', 'T'));
    return (symbol < 0 ? UNPAIRED : symbol) | (`${bases}N`.includes(letter) ? 0 : EXCEPTION);
  });
  const atOdd = atEven.map((symbol) => symbol ^ (symbol & UNPAIRED ? 1 : COMPLEMENT));
  const byNibble = new Uint8Array(3 * 16);
  for (const letter of `${bases}N`.toLowerCase()) {
    const byte = letter.charCodeAt(0);
    [byte, atEven[byte], atOdd[byte]].forEach(
      (value, i) => (byNibble[16 * i + (byte & 15)] = value),
    );
  }
  const complements = [...bases].reverse().join('');
  return {
    atEven,
    atOdd,
    byNibble,
    letters: Uint8Array.from(`${bases}NNNN${complements}NNNN`, (letter) => letter.charCodeAt(0)),
  };
}

export const DNA = /* @__PURE__ */ alphabetOf('ACGT');
export const RNA = /* @__PURE__ */ alphabetOf('ACGU');

/** Where a symbol at a position stands in `letters`. */
export function slotOf(symbol: number, position: number): number {
  return (symbol & 7) | ((position & 1) << 3);
}
