/**
 * Bases as symbols whose even palindromes are the reverse-complement ones.
 *
 * A, C, G and T are 0 to 3, so XOR with 3 complements a base, and every second base is stored
 * complemented. Whatever pairs with nothing is 4 at even places and 5 at odd ones: the two sides of
 * an even center always differ in parity, so it never matches.
 */

export const COMPLEMENT = 3;
export const UNPAIRED = 4;
/** Flags a letter that its symbol does not give back. */
const EXCEPTION = 8;
const EXCEPTIONS = 0x01010101 * EXCEPTION;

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
}

function alphabetOf(bases: string): Alphabet {
  const atEven = Uint8Array.from({ length: 256 }, (_, byte) => {
    const letter = byte < 0x80 ? String.fromCharCode(byte).toUpperCase() : 'N';
    const symbol = 'ACGT'.indexOf(letter.replace('U', 'T'));
    return (symbol < 0 ? UNPAIRED : symbol) | (`${bases}N`.includes(letter) ? 0 : EXCEPTION);
  });
  const complements = [...bases].reverse().join('');
  return {
    atEven,
    atOdd: atEven.map((symbol) => symbol ^ (symbol & UNPAIRED ? 1 : COMPLEMENT)),
    letters: Uint8Array.from(`${bases}NNNN${complements}NNNN`, (letter) => letter.charCodeAt(0)),
  };
}

export const DNA = /* @__PURE__ */ alphabetOf('ACGT');
export const RNA = /* @__PURE__ */ alphabetOf('ACGU');

/** Where a symbol at a position stands in `letters`. */
export function slotOf(symbol: number, position: number): number {
  return (symbol & 7) | ((position & 1) << 3);
}

/** Encodes four letters at a time from an even place on, and gives the place of the first four that it cannot. */
function encodeFours(
  from: DataView,
  to: DataView,
  at: number,
  { atEven, atOdd }: Alphabet,
): number {
  for (const last = from.byteLength - 4; at <= last; at += 4) {
    const four = from.getInt32(at, true);
    const low = atEven[four & 0xff] | (atOdd[(four >>> 8) & 0xff] << 8);
    const symbols = low | (atEven[(four >>> 16) & 0xff] << 16) | (atOdd[four >>> 24] << 24);
    if ((symbols & EXCEPTIONS) !== 0) break;
    to.setInt32(at, symbols, true);
  }
  return at;
}

/** Writes the symbols of ASCII letters to `out`, which may be `letters`, and tells of each exception. */
export function encode(
  letters: Uint8Array,
  out: Uint8Array,
  alphabet: Alphabet,
  onException: (position: number, letter: number) => void,
): void {
  const { length } = letters;
  const from = new DataView(letters.buffer, letters.byteOffset, length);
  const to = new DataView(out.buffer, out.byteOffset, length);
  for (let at = 0; at < length;) {
    at = encodeFours(from, to, at, alphabet);
    for (const stop = Math.min(length, at + 4); at < stop; at++) {
      const symbol = (at & 1 ? alphabet.atOdd : alphabet.atEven)[letters[at]];
      if (symbol & EXCEPTION) onException(at, letters[at]);
      out[at] = symbol & ~EXCEPTION;
    }
  }
}
