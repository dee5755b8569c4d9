import { BitVector } from '@pal/bits';
import { foldLetter } from './fold';
import { BMP, type Symbols } from './symbols';

const MARK = /\p{M}/u;
/** A code point's traits: above two flags, its letter plus one, or zero if it is none. */
const IS_KNOWN = 1;
const IS_MARK = 2;
const FLAGS = 2;

function traitsOf(codePoint: number): number {
  const folded = foldLetter(codePoint);
  // A few compatibility ideographs fold to beyond the plane that they are in.
  const letter = codePoint < BMP && folded >= BMP ? codePoint : folded;
  const isMark = MARK.test(String.fromCodePoint(codePoint));
  return ((letter + 1) << FLAGS) | (isMark ? IS_MARK : 0) | IS_KNOWN;
}

/** The folded letters and digits of a text of `length` code points. */
export function lettersOf(text: string, length: number): Symbols {
  const isWide = length < text.length;
  const symbols = isWide ? new Uint32Array(length) : new Uint16Array(length);
  const known = new Int32Array(isWide ? 0x110000 : BMP);
  const kept = new Uint32Array((length >>> 5) + 1);
  let breaks: Uint32Array | undefined;
  let count = 0;
  for (let unit = 0, position = 0; unit < text.length; position++) {
    const codePoint = text.codePointAt(unit) ?? 0;
    unit += codePoint < BMP ? 1 : 2;
    const traits = (known[codePoint] ||= traitsOf(codePoint));
    if (traits & IS_MARK) {
      breaks ??= new Uint32Array(kept.length).fill(0xffffffff);
      breaks[position >>> 5] ^= 1 << position;
    }
    if (traits >>> FLAGS === 0) continue;
    symbols[count++] = (traits >>> FLAGS) - 1;
    kept[position >>> 5] |= 1 << position;
  }
  return {
    symbols: symbols.subarray(0, count),
    kept: BitVector.fromWords(kept, length),
    breaks: breaks && BitVector.fromWords(breaks, length),
  };
}
