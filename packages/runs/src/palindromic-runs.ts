import { MAX_SYMBOLS, symbolsOf, type SymbolArray, type SymbolSequence } from '@pal/helpers';
import { describeRun, type PalindromicRun } from './descriptor';
import { iterateRuns } from './find-runs';
import { manacher } from './manacher';
import type { Run, RunOptions } from './run';

/** Children of a node in the tree of minima, as a shift. */
const FAN_SHIFT = 4;
/** Symbols added to each window, so that runs that lie close together share one. */
const WINDOW_MARGIN = 16;

/** Level 0 has the start of each center's palindrome, and each next level the minima of groups. */
function startMinima(text: SymbolSequence): Uint32Array[] {
  let level = manacher(text);
  for (let center = 0; center < level.length; center++)
    level[center] = (center >>> 1) - level[center];
  const levels = [level];
  while (level.length > 1) {
    const above = new Uint32Array(((level.length - 1) >>> FAN_SHIFT) + 1).fill(MAX_SYMBOLS);
    for (let i = 0; i < level.length; i++) {
      above[i >>> FAN_SHIFT] = Math.min(above[i >>> FAN_SHIFT], level[i]);
    }
    levels.push((level = above));
  }
  return levels;
}

/** The first center in `[from, to)` whose palindrome reaches back to `start`, or -1. */
function firstReaching(levels: Uint32Array[], from: number, to: number, start: number): number {
  for (let center = from; center < to;) {
    let shift = -FAN_SHIFT;
    for (const level of levels) {
      if (level[center >>> (shift + FAN_SHIFT)] <= start) break;
      shift += FAN_SHIFT;
    }
    if (shift < 0) return center;
    center = ((center >>> shift) + 1) * 2 ** shift;
  }
  return -1;
}

/**
 * The palindromes come from a window of the text. One that is four periods long ends two periods
 * past the last that was too short, so the windows together are linear in the text.
 */
function* describeAll(runs: Iterable<Run>, symbols: SymbolArray): Generator<PalindromicRun> {
  let levels: Uint32Array[] = [];
  let windowStart = 0;
  let windowEnd = 0;
  for (const { start, end, period } of runs) {
    // A root of one or two symbols always splits, before its last.
    if (period <= 2) {
      yield describeRun(start, end, period, period - 1);
      continue;
    }
    if (start + 2 * period > windowEnd) {
      windowStart = start;
      windowEnd = start + 4 * period + WINDOW_MARGIN;
      levels = startMinima(symbols.subarray(windowStart, windowEnd));
    }
    // The root is q0 q1 exactly when the run starts with the palindrome q0 q1 q0.
    const from = 2 * (start - windowStart) + period;
    const center = firstReaching(levels, from, from + period, start - windowStart);
    if (center >= 0) yield describeRun(start, end, period, center - from);
  }
}

/**
 * Yields what {@link palindromicRuns} returns. It takes the memory of {@link iterateRuns}, and more
 * in proportion to the longest period. Leave the text as it is meanwhile.
 */
export function iteratePalindromicRuns(
  text: SymbolSequence,
  options?: RunOptions,
): IterableIterator<PalindromicRun> {
  const symbols = symbolsOf(text);
  return describeAll(iterateRuns(symbols, options), symbols);
}

/**
 * Every palindromic run with its descriptor, by start and then period, in O(n log n) time.
 *
 * @example
 * palindromicRuns('ababa');
 * // [{ start: 0, end: 5, period: 2, q0: 1, q1: 1, repeats: 2, excess: 1 }]
 */
export function palindromicRuns(text: SymbolSequence, options?: RunOptions): PalindromicRun[] {
  return [...iteratePalindromicRuns(text, options)];
}
