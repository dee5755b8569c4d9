/**
 * Maximal repetitions by divide and conquer (Main and Lorentz, 1984), in O(n log n) time. A run is
 * found at the first cut that it crosses, from how far the text on each side of that cut matches
 * itself one period away.
 */
import { checkInteger, checkOptions, symbolsOf, type SymbolSequence } from '@pal/helpers';

/** A maximal repetition: `[start, end)` holds its shortest period at least twice. */
export interface Run {
  start: number;
  end: number;
  period: number;
}

/** Which runs to report. */
export interface RunOptions {
  /** Leave out runs of fewer symbols. */
  minLength?: number;
  /** Gets the share of the text that has been searched. */
  onProgress?: (fraction: number) => void;
}

/** Symbols whose runs are sorted and yielded together. */
const BATCH = 1 << 14;

/**
 * Sets `out[i]`, for each i below `count`, to the length of the match between the text
 * read from `from + i * step` and the `length` symbols read from `pattern`. `z` holds the same for
 * the pattern against itself, and may be `out`: this is the Z-algorithm.
 */
function matchLengths(
  text: ArrayLike<number>,
  step: number,
  pattern: number,
  length: number,
  z: Int32Array,
  from: number,
  count: number,
  out: Int32Array,
): void {
  for (let i = z === out ? 1 : 0, left = 0, right = 0; i < count; i++) {
    let match = i < right ? Math.min(z[i - left], right - i) : 0;
    if (i + match >= right) {
      const limit = Math.min(length, count - i);
      while (match < limit && text[pattern + match * step] === text[from + (i + match) * step])
        match++;
      left = i;
      right = i + match;
    }
    out[i] = match;
  }
  out[count] = 0;
}

class RunSearch {
  readonly #text: ArrayLike<number>;
  readonly #minLength: number;
  readonly #onProgress: RunOptions['onProgress'];
  readonly #matches: Int32Array[];
  /** Runs that are found and not yet yielded. */
  #found: Run[] = [];
  /** The runs across the current cut that repeat four times: O(log n) of them, and their count. */
  readonly #repeating: Run[] = [];
  #repeatingCount = 0;

  constructor(text: ArrayLike<number>, minLength: number, onProgress: RunOptions['onProgress']) {
    this.#text = text;
    this.#onProgress = onProgress;
    this.#minLength = Math.max(2, minLength);
    this.#matches = Array.from({ length: 4 }, () => new Int32Array((text.length >>> 1) + 2));
  }

  /** Yields the runs that start in `[low, high)`, once those that leave it have been found. */
  *inOrder(low: number, high: number): Generator<Run> {
    if (high - low > BATCH) {
      const cut = (low + high) >>> 1;
      this.#across(low, cut, high);
      yield* this.inOrder(low, cut);
      yield* this.inOrder(cut, high);
      return;
    }
    this.#within(low, high);
    this.#onProgress?.(high > 0 ? high / this.#text.length : 1);
    const ready = this.#found.filter((run) => run.start < high);
    this.#found = this.#found.filter((run) => run.start >= high);
    yield* ready.sort((a, b) => a.start - b.start || a.period - b.period);
  }

  #within(low: number, high: number): void {
    if (high - low < this.#minLength) return;
    const cut = (low + high) >>> 1;
    this.#across(low, cut, high);
    this.#within(low, cut);
    this.#within(cut, high);
  }

  /** Finds the runs inside `[low, high)` that hold the symbols on both sides of `cut`. */
  #across(low: number, cut: number, high: number): void {
    const text = this.#text;
    const [ahead, behind, aheadOfLeft, behindOfRight] = this.#matches;
    const left = cut - low;
    const right = high - cut;
    matchLengths(text, 1, cut, right, ahead, cut, right, ahead);
    matchLengths(text, -1, cut - 1, left, behind, cut - 1, left, behind);
    matchLengths(text, 1, cut, right, ahead, low, left, aheadOfLeft);
    matchLengths(text, -1, cut - 1, left, behind, high - 1, right, behindOfRight);

    this.#repeatingCount = 0;
    for (let period = 1; period <= right; period++) {
      // A whole period lies just right of the cut. A match that fills it goes on behind the cut.
      let back = behindOfRight[right - period];
      if (back === period && period <= left) back += behind[period];
      if (back > 0) this.#report(cut - back, cut + period + ahead[period], period);
      // Or else a whole period lies just left of it.
      const forth = period <= left ? aheadOfLeft[left - period] : 0;
      if (forth > 0 && forth < period) {
        this.#report(cut - period - behind[period], cut + forth, period);
      }
    }
  }

  #report(start: number, end: number, period: number): void {
    if (end - start < 2 * period || end - start < this.#minLength) return;
    const text = this.#text;
    // One that goes on outside this part was found at an earlier cut.
    if (start > 0 && text[start - 1] === text[start - 1 + period]) return;
    if (end < text.length && text[end] === text[end - period]) return;
    // A multiple of a run's period gives the same range again.
    for (let i = 0; i < this.#repeatingCount; i++) {
      if (this.#repeating[i].start === start && this.#repeating[i].end === end) return;
    }
    const run = { start, end, period };
    this.#found.push(run);
    if (end - start >= 4 * period) this.#repeating[this.#repeatingCount++] = run;
  }
}

/** Yields what {@link findRuns} returns, holding few runs at a time. Leave the text as it is meanwhile. */
export function iterateRuns(text: SymbolSequence, options: RunOptions = {}): IterableIterator<Run> {
  checkOptions(options);
  const { minLength = 0 } = options;
  checkInteger('minLength', minLength, 0, Infinity);
  const symbols = symbolsOf(text);
  return new RunSearch(symbols, minLength, options.onProgress).inOrder(0, symbols.length);
}

/**
 * Every run of a text, by start and then period, in O(n log n) time.
 *
 * @example
 * findRuns('xababa'); // [{ start: 1, end: 6, period: 2 }]
 */
export function findRuns(text: SymbolSequence, options?: RunOptions): Run[] {
  return [...iterateRuns(text, options)];
}
