/**
 * The witness of a text with a large alphabet, colored from left to right.
 *
 * For each palindromic suffix shorter than 64, the new symbol must equal the one before that suffix
 * exactly when it does in the text. So a match forces a color, and otherwise the lowest one that no
 * suffix forbids will do. At most 7 are forbidden: the k-th distinct one takes a suffix of
 * 2^(k-1) − 1 symbols, as in `abacaba`.
 */
import { highestOne, lowestOne, lowMask, reverseBits } from '@pal/bits/internal';
import type { SymbolReader } from '@pal/runs/internal';
import type { Progress } from '../layout';
import { CHUNK, CHUNK_LENGTH, forEachChunk } from './chunks';
import { PlaneWriter } from './plane-writer';
import { WINDOW, type WitnessData } from './witness';

/** How far back a suffix and the symbol before it can reach. Each chunk repeats that much. */
const MEMORY = 2 * WINDOW;
/** Masks an index, so that V8 drops its bounds check. */
const IN_CHUNK = CHUNK_LENGTH - 1;
/** The suffixes of lengths 0 and 1, which are always palindromes. */
const TRIVIAL = 0b11;

/** The colors of the last 64 symbols, in a ring. */
const COLORS = /* @__PURE__ */ new Uint8Array(MEMORY);

/** The color k + 1 symbols before symbol `end`. */
function colorBefore(end: number, k: number): number {
  return COLORS[(end - 1 - k) & (MEMORY - 1)];
}

/** Has a one wherever three planes spell `color`. */
function sameColor(color: number, low: number, middle: number, high: number): number {
  return (
    (low ^ ((color & 1) - 1)) & (middle ^ (((color >>> 1) & 1) - 1)) & (high ^ ((color >>> 2) - 1))
  );
}

/**
 * The longest of a set of suffixes, all ending at `CHUNK[end]`, that has `symbol` before it, or -1.
 * Each suffix that fails ends for good, so this is amortized constant time.
 */
function longestMatch(suffixes: number, end: number, symbol: number): number {
  let k = highestOne(suffixes);
  while (k >= 0 && CHUNK[(end - 1 - k) & IN_CHUNK] !== symbol) k = highestOne((suffixes ^= 1 << k));
  return k;
}

/** The set of the colors that stand before a set of suffixes, all ending at symbol `end`. */
function colorsBefore(suffixes: number, end: number): number {
  let colors = 0;
  for (let rest = suffixes; rest !== 0; rest &= rest - 1)
    colors |= 1 << colorBefore(end, lowestOne(rest));
  return colors;
}

class Painter {
  readonly planes: PlaneWriter;
  /** What a chunk hands to the next: the ring of colors, and the variables of `paint`. */
  readonly #colors = new Uint8Array(MEMORY);
  readonly #state = new Int32Array(8);

  constructor(length: number) {
    this.planes = new PlaneWriter(length);
  }

  /** Colors `CHUNK[from..to)`, where `CHUNK[0]` is symbol `origin`, a multiple of 64. */
  paint(origin: number, from: number, to: number): void {
    COLORS.set(this.#colors);
    // Bit k of `short` is set if the last k symbols are a palindrome with a symbol before it, and
    // `long` goes on from 32. The others hold each plane's last 64 bits in the same way.
    const state = this.#state;
    // prettier-ignore
    let short = state[0], long = state[1], low = state[2], middle = state[3], high = state[4],
      olderLow = state[5], olderMiddle = state[6], olderHigh = state[7];
    for (let i = from; i < to; i++) {
      const symbol = CHUNK[i & IN_CHUNK];
      let color: number;
      if (
        ((short ^ TRIVIAL) | long) === 0 &&
        symbol !== CHUNK[(i - 1) & IN_CHUNK] &&
        symbol !== CHUNK[(i - 2) & IN_CHUNK]
      ) {
        // The usual case in prose: only the last two colors are forbidden, so one of 0 to 2 is free.
        const zeros = ~(low | middle | high) & TRIVIAL;
        const ones = low & ~(middle | high) & TRIVIAL;
        color = ((zeros + 3) >>> 2) << ((ones + 3) >>> 2);
      } else {
        let k = longestMatch(long, i - 32, symbol) + 32;
        if (k < 32) k = longestMatch(short, i, symbol);
        color =
          k >= 0
            ? colorBefore(i, k)
            : lowestOne(~(colorsBefore(short, i) | colorsBefore(long, i - 32)));
        short &= sameColor(color, low, middle, high);
        long = ((long & sameColor(color, olderLow, olderMiddle, olderHigh)) << 2) | (short >>> 30);
        short = (short << 2) | TRIVIAL;
        if (i < MEMORY) {
          // A suffix that reaches the start of the text has no symbol before it.
          short &= lowMask(Math.min(32, i + 1));
          long &= lowMask(Math.max(0, i + 1 - 32));
        }
      }
      COLORS[i & (MEMORY - 1)] = color;
      olderLow = (olderLow << 1) | (low >>> 31);
      olderMiddle = (olderMiddle << 1) | (middle >>> 31);
      olderHigh = (olderHigh << 1) | (high >>> 31);
      low = (low << 1) | (color & 1);
      middle = (middle << 1) | ((color >>> 1) & 1);
      high = (high << 1) | (color >>> 2);
      if ((i & 31) === 31 || i === to - 1) {
        this.planes.write(
          (origin + i) >>> 5,
          reverseBits(low << ~i),
          reverseBits(middle << ~i),
          reverseBits(high << ~i),
        );
      }
    }
    state.set([short, long, low, middle, high, olderLow, olderMiddle, olderHigh]);
    this.#colors.set(COLORS);
  }
}

export function recolor(text: SymbolReader, progress: Progress): WitnessData {
  const painter = new Painter(text.length);
  forEachChunk(text.length, CHUNK_LENGTH - MEMORY, progress, (start, count) => {
    const repeated = Math.min(MEMORY, start);
    text.read(start - repeated, repeated + count, CHUNK);
    painter.paint(start - repeated, repeated, repeated + count);
    return true;
  });
  return { planes: painter.planes.finish(), alphabet: new Uint32Array(0) };
}
