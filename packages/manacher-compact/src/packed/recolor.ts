/**
 * The witness of a text with a large alphabet, colored from left to right.
 *
 * For each palindromic suffix shorter than 64, the new symbol must equal the one before that suffix
 * exactly when it does in the text. So a match forces a color, and otherwise the lowest one that no
 * suffix forbids will do. At most 7 are forbidden: the k-th distinct one takes a suffix of
 * 2^(k-1) − 1 symbols, as in `abacaba`.
 */
import { funnel, lowestOne, lowMask, reverseBits } from '@pal/bits/internal';
import type { SymbolReader } from '@pal/runs/internal';
import type { Progress } from '../layout';
import { forEachChunk } from './chunks';
import { MAX_PLANES, planeWords, storePlanes } from './planes';
import { WINDOW, type WitnessData } from './witness';

/** The symbols that the longest suffix of interest, and the symbol before it, reach back. */
const MEMORY = 2 * WINDOW;
/** The suffixes of lengths 0 and 1, which are always palindromes. */
const TRIVIAL = 0b11;

class Painter {
  readonly planes: Uint32Array;
  /** The last 64 symbols and their colors, in rings. */
  readonly #symbols = new Int32Array(MEMORY);
  readonly #colors = new Uint8Array(MEMORY);
  /** Bit k is set if the last k symbols (or k + 32) are a palindrome with a symbol before it. */
  #short = 0;
  #long = 0;

  constructor(length: number) {
    this.planes = new Uint32Array(planeWords(length) * MAX_PLANES);
  }

  /** Colors up to 32 symbols, from `chunk[from]` on, the first of which starts a word. */
  paintWord(chunk: Uint32Array, from: number, count: number, position: number): void {
    const { planes } = this;
    const symbols = this.#symbols;
    const colors = this.#colors;
    const at = ((position >>> 5) + 1) * MAX_PLANES;
    // Each plane's last 32 bits, with the latest lowest.
    let low = reverseBits(planes[at - MAX_PLANES]);
    let middle = reverseBits(planes[at - MAX_PLANES + 1]);
    let high = reverseBits(planes[at - MAX_PLANES + 2]);
    let short = this.#short;
    for (let j = 0; j < count; j++) {
      const i = position + j;
      const symbol = chunk[from + j] | 0;
      // Each suffix that fails here ends for good, so the search is amortized constant time.
      let color = -1;
      let forbidden = 0;
      for (let rest = short; rest !== 0; rest &= rest - 1) {
        const before = (i - 1 - lowestOne(rest)) & (MEMORY - 1);
        if (symbols[before] === symbol) {
          color = colors[before];
          break;
        }
        forbidden |= 1 << colors[before];
      }
      if (color < 0)
        color = this.#long === 0 ? lowestOne(~forbidden) : this.#chooseLong(i, symbol, forbidden);

      const grown = short & sameColor(color, low, middle, high);
      if ((this.#long | (grown >>> 30)) !== 0) this.#growLong(at, j, color, grown);
      short = (grown << 2) | TRIVIAL;
      if (i < MEMORY) {
        // A suffix that reaches the start of the text has no symbol before it.
        short &= lowMask(Math.min(32, i + 1));
        this.#long &= lowMask(Math.max(0, i + 1 - 32));
      }
      symbols[i & (MEMORY - 1)] = symbol;
      colors[i & (MEMORY - 1)] = color;
      low = (low << 1) | (color & 1);
      middle = (middle << 1) | ((color >>> 1) & 1);
      high = (high << 1) | (color >>> 2);
    }
    this.#short = short;
    planes[at] = reverseBits(low) >>> (32 - count);
    planes[at + 1] = reverseBits(middle) >>> (32 - count);
    planes[at + 2] = reverseBits(high) >>> (32 - count);
  }

  /** Goes on with the search for a color among the suffixes of 32 symbols and more. */
  #chooseLong(i: number, symbol: number, forbidden: number): number {
    for (let rest = this.#long; rest !== 0; rest &= rest - 1) {
      const before = (i - 33 - lowestOne(rest)) & (MEMORY - 1);
      if (this.#symbols[before] === symbol) return this.#colors[before];
      forbidden |= 1 << this.#colors[before];
    }
    return lowestOne(~forbidden);
  }

  /** Extends the long suffixes by symbol j of the word at `at`, and adds those that become long. */
  #growLong(at: number, j: number, color: number, grown: number): void {
    const same = sameColor(
      color,
      this.#older(at, j),
      this.#older(at + 1, j),
      this.#older(at + 2, j),
    );
    this.#long = ((this.#long & reverseBits(same)) << 2) | (grown >>> 30);
  }

  /** A plane's bits from 64 to 33 symbols before symbol j of the word at `at`. */
  #older(at: number, j: number): number {
    const { planes } = this;
    return funnel(
      at < 2 * MAX_PLANES ? 0 : planes[at - 2 * MAX_PLANES],
      planes[at - MAX_PLANES],
      j,
    );
  }
}

/** Has a one wherever three planes spell `color`. */
function sameColor(color: number, low: number, middle: number, high: number): number {
  return (
    (low ^ ((color & 1) - 1)) & (middle ^ (((color >>> 1) & 1) - 1)) & (high ^ ((color >>> 2) - 1))
  );
}

export function recolor(text: SymbolReader, progress: Progress): WitnessData {
  const painter = new Painter(text.length);
  forEachChunk(text, progress, (chunk, count, start) => {
    for (let from = 0; from < count; from += 32) {
      painter.paintWord(chunk, from, Math.min(32, count - from), start + from);
    }
    return true;
  });
  return { ...storePlanes(painter.planes, MAX_PLANES), alphabet: new Uint32Array(0) };
}
