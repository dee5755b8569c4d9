import { BitVector, EliasFano } from '@pal/bits';
import { checkIndex, checkOptions, checkRange } from '@pal/helpers';
import { foldLetter } from './fold';
import { checkText } from './normalize';

/** How a text becomes symbols. */
export interface SymbolTextOptions {
  /** Keep only letters and digits, folded by {@link foldLetter}. */
  letters?: boolean;
}

/** A line and a column in code points, both counted from 1. */
export interface Place {
  line: number;
  column: number;
}

const UNFOLDED = 0;
const BMP = 0x10000;

/** A one at each code unit that starts a code point, and at the end. Nothing if all of them do. */
function codePointStarts(text: string): BitVector | undefined {
  const pairs = /[\ud800-\udbff][\udc00-\udfff]/g;
  if (text.search(pairs) < 0) return undefined;
  const words = new Uint32Array((text.length >>> 5) + 1).fill(0xffffffff);
  for (const { index } of text.matchAll(pairs)) words[(index + 1) >>> 5] ^= 1 << (index + 1);
  return BitVector.fromWords(words, text.length + 1);
}

function foldAll(
  text: string,
  length: number,
): { symbols: Uint16Array | Uint32Array; kept: BitVector } {
  const symbols = length < text.length ? new Uint32Array(length) : new Uint16Array(length);
  const words = new Uint32Array((length >>> 5) + 1);
  const known = new Int32Array(BMP);
  let count = 0;
  for (let unit = 0, position = 0; unit < text.length; position++) {
    const codePoint = text.codePointAt(unit) ?? 0;
    unit += codePoint < BMP ? 1 : 2;
    let letter = codePoint < BMP ? known[codePoint] : UNFOLDED;
    if (letter === UNFOLDED) {
      letter = foldLetter(codePoint);
      // A few compatibility ideographs fold to beyond the plane that they are in.
      if (codePoint < BMP) known[codePoint] = letter = letter < BMP ? letter : codePoint;
    }
    if (letter < 0) continue;
    symbols[count++] = letter;
    words[position >>> 5] |= 1 << position;
  }
  return { symbols: symbols.subarray(0, count), kept: BitVector.fromWords(words, length) };
}

/**
 * A text as symbols to index, with the way back to the text. Positions in it count code points.
 *
 * @example
 * const text = SymbolText.from('A Toyota!', { letters: true });
 * text.symbols.length; // 7
 * text.slice(0, text.positionOf(6) + 1); // 'A Toyota'
 */
export class SymbolText {
  /** The text itself. */
  readonly source: string;
  /** The code points in the text. */
  readonly length: number;
  /** What to index: the text, or its folded letters. */
  readonly symbols: string | Uint16Array | Uint32Array;
  /** With `letters`, a one for each code point that became a symbol. */
  readonly kept: BitVector | undefined;
  readonly #starts: BitVector | undefined;
  #lineStarts: EliasFano | undefined;

  private constructor(source: string, letters: boolean) {
    this.source = source;
    this.#starts = codePointStarts(source);
    this.length = this.#starts ? this.#starts.ones - 1 : source.length;
    const folded = letters ? foldAll(source, this.length) : undefined;
    this.symbols = folded?.symbols ?? source;
    this.kept = folded?.kept;
  }

  /** Takes a text as it is. Pass it through {@link normalizeText} first if it comes from a file. */
  static from(text: string, options: SymbolTextOptions = {}): SymbolText {
    checkText(text);
    checkOptions(options);
    return new SymbolText(text, options.letters ?? false);
  }

  /** The position in the text of a symbol. */
  positionOf(symbol: number): number {
    checkIndex('symbol', symbol, (this.kept?.ones ?? this.length) - 1);
    return this.kept?.select1(symbol) ?? symbol;
  }

  /** How many symbols lie before a position in the text. */
  symbolsBefore(position: number): number {
    checkIndex('position', position, this.length);
    return this.kept?.rank1(position) ?? position;
  }

  /** The code points `[start, end)` of the text. */
  slice(start: number, end: number): string {
    checkRange(start, end, this.length);
    return this.source.slice(
      this.#starts?.select1(start) ?? start,
      this.#starts?.select1(end) ?? end,
    );
  }

  /** The line and column of a position. Lines end at LF. */
  placeOf(position: number): Place {
    checkIndex('position', position, this.length);
    const starts = (this.#lineStarts ??= EliasFano.from(this.#findLineStarts()));
    const line = starts.rank(position + 1);
    return { line, column: position - starts.get(line - 1) + 1 };
  }

  *#findLineStarts(): Generator<number> {
    let unit = 0;
    do yield this.#starts?.rank1(unit) ?? unit;
    while ((unit = this.source.indexOf('\n', unit) + 1) > 0);
  }
}
