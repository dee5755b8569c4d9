/**
 * The witness of a text with a large alphabet, colored from left to right.
 *
 * Suppose that the witness is colored up to some position. The next symbol can only complete a short
 * palindrome by extending a palindromic suffix of fewer than 64 symbols, the empty one included. If
 * it equals the symbol before such a suffix, it must take that symbol's color. If it equals none of
 * those symbols, all their colors are forbidden, and it takes the lowest color that is left.
 *
 * These demands never conflict. A longer suffix starts with a copy of any shorter one. The symbols
 * before the two suffixes are equal exactly when that copy extends to a palindrome, and the witness
 * already has that palindrome right.
 *
 * For each forbidden color, take the shortest palindromic suffix that has it in front. Let u be one
 * of these, and v any longer palindromic suffix. Since v ends with u, it also starts with u, and so
 * has the period p = |v| − |u|. If p were at most |u|, then u without its first p symbols would be a
 * shorter palindromic suffix with the same color in front. So v is more than twice as long as u.
 *
 * The lengths of these suffixes are therefore at least 0, 1, 3, 7, 15, 31 and 63. An eighth would
 * need 127 symbols, so at most 7 colors are forbidden.
 *
 * Eight colors make three planes of at most n/32 + 3 words each, and a plane is sparse only if that
 * is smaller. With an alphabet of 8 words, the witness takes at most 3n + 544 bits. Adding the tents
 * gives **4.81n + 672** for `packed`.
 */
import type { Progress, SymbolReader } from '@pal/helpers';
import type { Span } from '../base/span';
import { CHUNK, CHUNK_LENGTH, forEachChunk, IN_CHUNK } from './chunks';
import { packChunk } from './pack-chunk';
import { PlaneWriter } from './plane-writer';
import { MAX_COLORS, WINDOW, type WitnessData } from './witness';

/** How far back a suffix and the symbol before it can reach. Each chunk repeats that much. */
const MEMORY = 2 * WINDOW;

/** The color of each symbol of the chunk, as a set of one. Before the text the set is empty. */
const COLORS = /* @__PURE__ */ new Uint8Array(CHUNK_LENGTH);
const SINGLETONS = /* @__PURE__ */ Array.from({ length: MAX_COLORS }, (_, color) => 1 << color);

/** For each step, a one at bit 31 and at every such step below it. */
const COMBS = /* @__PURE__ */ Int32Array.from({ length: MEMORY }, (_, step) => {
  let comb = 0;
  for (let bit = 31; bit >= 0 && step > 0; bit -= step) comb |= 1 << bit;
  return comb;
});

/** The set with only the suffix of length 2, and the most that a run can add and stay below bit 31. */
const PAIR = 1 << 2;
const MAX_RUN = 28;

/** The color at a place if `symbol` stands there, and else the empty set. */
function colorIf(symbol: number, place: number): number {
  return COLORS[place & IN_CHUNK] & -Number(CHUNK[place & IN_CHUNK] === symbol);
}

function lowestMissing(set: number): number {
  return ~set & (set + 1);
}

/**
 * Colors from `i` on, where no suffix longer than one symbol is a palindrome, for as long as that
 * holds: in prose, nine symbols in ten. Gives the place where it stopped.
 */
function colorPlain(i: number, to: number): number {
  let last = COLORS[(i - 1) & IN_CHUNK] | 0;
  let second = COLORS[(i - 2) & IN_CHUNK] | 0;
  let lastSymbol = CHUNK[(i - 1) & IN_CHUNK] | 0;
  let secondSymbol = CHUNK[(i - 2) & IN_CHUNK] | 0;
  for (; i < to; i++) {
    const symbol = CHUNK[i & IN_CHUNK] | 0;
    if (symbol === lastSymbol || symbol === secondSymbol) break;
    const color = lowestMissing(last | second);
    COLORS[i & IN_CHUNK] = color;
    second = last;
    last = color;
    secondSymbol = lastSymbol;
    lastSymbol = symbol;
  }
  return i;
}

/** Colors from `i` on, for as long as the symbol repeats. Gives the place where it stopped. */
function colorRun(i: number, to: number): number {
  const symbol = CHUNK[(i - 1) & IN_CHUNK];
  const color = COLORS[(i - 1) & IN_CHUNK];
  for (; i < to && CHUNK[i & IN_CHUNK] === symbol; i++) COLORS[i & IN_CHUNK] = color;
  return i;
}

/**
 * Goes on from where `colorPlain` stopped, if the palindrome there is like the `ere` of "here " or
 * the `ll` of "all ": a triple or a short run, after which the next symbol ends no palindrome. Colors
 * that symbol too and gives the place after it, or else gives `i`.
 */
function colorShort(i: number, to: number): number {
  const symbol = CHUNK[i & IN_CHUNK];
  const lastSymbol = CHUNK[(i - 1) & IN_CHUNK];
  const isRun = Number(symbol === lastSymbol);
  const before = (i - 3 + isRun) & IN_CHUNK;
  const color = COLORS[(before + 1) & IN_CHUNK];
  let end = i;
  do COLORS[end++ & IN_CHUNK] = color;
  while (CHUNK[end & IN_CHUNK] === symbol && isRun && end < i + MAX_RUN && end < to);
  const next = CHUNK[end & IN_CHUNK];
  if (next === symbol || next === lastSymbol || next === CHUNK[before]) return i;
  if (end === to || COLORS[before] === 0) return i;
  COLORS[end & IN_CHUNK] = lowestMissing(color | COLORS[(i - 1) & IN_CHUNK] | COLORS[before]);
  return end + 1;
}

/** Colors from `i` on, for as long as `colorPlain` and `colorShort` can take turns. */
function colorEasy(i: number, to: number): number {
  for (;;) {
    const stop = colorPlain(i, to);
    if (stop === to || (i = colorShort(stop, to)) === stop) return stop;
  }
}

/** A set of suffixes is a word with a bit for each length: from 0 if `short`, from 32 if `long`. */
export class Recolorer {
  /** What a chunk hands to the next: its last colors, and its palindromic suffixes from length 2. */
  readonly #colors = new Uint8Array(MEMORY);
  #short = 0;
  #long = 0;
  /** The colors before the suffixes that `#extend` has seen, and before those that matched. */
  #forbidden = 0;
  #forced = 0;

  /** Colors `CHUNK[MEMORY..to)`. Says whether a suffix of 62 or 63 symbols was a palindrome. */
  color(to: number): boolean {
    COLORS.set(this.#colors);
    let short = this.#short;
    let long = this.#long;
    let seen = 0;
    for (let i = MEMORY; i < to; i++) {
      if ((short | long) === 0 && (i = colorEasy(i, to)) === to) break;
      const symbol = CHUNK[i & IN_CHUNK];
      const byLast = colorIf(symbol, i - 1);
      const bySecond = colorIf(symbol, i - 2);
      this.#forbidden = COLORS[(i - 1) & IN_CHUNK] | COLORS[(i - 2) & IN_CHUNK];
      this.#forced = byLast | bySecond;
      if (long !== 0) long = this.#extend(long, i - 32, symbol) << 2;
      short = this.#extend(short, i, symbol) | (-byLast >>> 31) | ((-bySecond >>> 31) << 1);
      long |= short >>> 30;
      short <<= 2;
      seen |= long;
      const forced = this.#forced;
      COLORS[i & IN_CHUNK] = forced | (lowestMissing(this.#forbidden) & ((forced - 1) >> 31));
      if (short === PAIR && long === 0) {
        // Each further symbol of a run, such as an indent, only adds the next length.
        const end = colorRun(i + 1, Math.min(to, i + MAX_RUN));
        short = (PAIR << (end - i)) - PAIR;
        i = end - 1;
      }
    }
    this.#short = short;
    this.#long = long;
    this.#colors.set(COLORS.subarray(to - MEMORY, to));
    return seen >>> 30 !== 0;
  }

  /**
   * Those of the suffixes that end at `CHUNK[end]` and have `symbol` before them. The gap between
   * two is a period of the longer, so all that lie whole gaps below it have one symbol before them.
   * That leaves a logarithmic number to look at.
   */
  #extend(suffixes: number, end: number, symbol: number): number {
    let matches = 0;
    let forbidden = 0;
    let forced = 0;
    // A length is 31 less its leading zeros. The first gap is too wide to make a series.
    for (let rest = suffixes, above = -WINDOW; rest !== 0;) {
      const zeros = Math.clz32(rest);
      const series = rest & (COMBS[(zeros - above) & (MEMORY - 1)] >>> zeros);
      const before = (end - WINDOW + zeros) & IN_CHUNK;
      const color = COLORS[before];
      forbidden |= color;
      if (CHUNK[before] === symbol && color !== 0) {
        forced = color;
        matches |= series;
      }
      rest ^= series;
      above = zeros;
    }
    this.#forbidden |= forbidden;
    this.#forced |= forced;
    return matches;
  }
}

/** A witness, and the stretches of the text outside which no center has a radius of 32. */
export interface Coloring extends WitnessData {
  candidates?: Span[];
}

export function recolor(text: SymbolReader, progress: Progress): Coloring {
  const candidates: Span[] = [];
  const recolorer = new Recolorer();
  const planes = new PlaneWriter(text.length);
  forEachChunk(text.length, CHUNK_LENGTH - MEMORY, progress, (start, count) => {
    if (start > 0) text.read(start - MEMORY, MEMORY + count, CHUNK);
    else {
      text.read(0, count, CHUNK);
      CHUNK.copyWithin(MEMORY, 0, count);
    }
    if (recolorer.color(MEMORY + count))
      candidates.push({ start: start - WINDOW, end: start + count });
    return packChunk(planes, start, COLORS.subarray(MEMORY, MEMORY + count), SINGLETONS);
  });
  return { planes: planes.finish(), alphabet: new Uint32Array(0), candidates };
}
