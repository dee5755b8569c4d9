import { BitVector, EliasFano } from '@pal/bits';
import { checkIndex, checkOptions, checkRange, warnOfMisspelledKeys } from '@pal/helpers';
import { graphemesOf } from './graphemes';
import { lettersOf } from './letters';
import { checkText } from './normalize';

/** How a text becomes symbols. */
export interface SymbolTextOptions {
  /** Keep only letters and digits, folded by {@link foldLetter}. */
  letters?: boolean | undefined;
  /**
   * Make a symbol of each extended grapheme cluster, which a reader sees as one character. One of
   * several code points gets a number past Unicode, which holds for this text alone.
   */
  graphemes?: boolean | undefined;
}

const SYMBOL_KEYS = ['letters', 'graphemes'];

/** A line and a column in code points, both counted from 1. */
export interface Place {
  line: number;
  column: number;
}

/** A one at each code unit that starts a code point, and at the end. Nothing if all of them do. */
function codePointStarts(text: string): BitVector | undefined {
  const pairs = /[\ud800-\udbff][\udc00-\udfff]/g;
  if (text.search(pairs) < 0) return undefined;
  const words = new Uint32Array((text.length >>> 5) + 1).fill(0xffffffff);
  for (const { index } of text.matchAll(pairs)) words[(index + 1) >>> 5] ^= 1 << (index + 1);
  return BitVector.fromWords(words, text.length + 1);
}

/**
 * A text as symbols to index, with the way back to the text. Positions in it count code points.
 *
 * @example
 * const text = SymbolText.from('A Toyota!', { letters: true });
 * text.symbols.length; // 7
 * text.slice(0, text.endOf(6)); // 'A Toyota'
 */
export class SymbolText {
  /** The text itself. */
  readonly source: string;
  /** The code points in the text. */
  readonly length: number;
  /** What to index: the text, its folded letters, or its clusters. */
  readonly symbols: string | Uint16Array | Uint32Array;
  /** A one for each code point that starts a symbol, unless `symbols` is the text. */
  readonly kept: BitVector | undefined;
  /** A zero for each code point that goes with the one before it, as a mark does, if there are any. */
  readonly breaks: BitVector | undefined;
  readonly #starts: BitVector | undefined;
  #lineStarts: EliasFano | undefined;

  private constructor(source: string, { letters, graphemes }: SymbolTextOptions) {
    this.source = source;
    this.#starts = codePointStarts(source);
    this.length = this.#starts ? this.#starts.ones - 1 : source.length;
    const split = letters ? lettersOf : graphemes ? graphemesOf : undefined;
    const made = split?.(source, this.length);
    this.symbols = made?.symbols ?? source;
    this.kept = made?.kept;
    this.breaks = made?.breaks;
  }

  /** Takes a text as it is. Pass it through {@link normalizeText} first if it comes from a file. */
  static from(text: string, options: SymbolTextOptions = {}): SymbolText {
    checkText(text);
    checkOptions(options);
    warnOfMisspelledKeys(options, SYMBOL_KEYS);
    if (options.letters && options.graphemes)
      throw new RangeError('letters and graphemes cannot both be true');
    return new SymbolText(text, options);
  }

  /** The position in the text of a symbol. */
  positionOf(symbol: number): number {
    checkIndex('symbol', symbol, (this.kept?.ones ?? this.length) - 1);
    return this.kept?.select1(symbol) ?? symbol;
  }

  /** The position in the text just after a symbol, and after any marks that go with it. */
  endOf(symbol: number): number {
    const { breaks } = this;
    const next = this.positionOf(symbol) + 1;
    if (breaks === undefined) return next;
    const before = breaks.rank1(next);
    return before < breaks.ones ? breaks.select1(before) : this.length;
  }

  /** How many symbols start before a position in the text. */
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
