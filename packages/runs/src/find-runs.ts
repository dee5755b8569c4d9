/**
 * Maximal repetitions in linear time. A few periods are searched by shifts, a batch at a time. If
 * there are too many to try each, all but period 1 are found first, from Lyndon words.
 */
import { symbolsOf, type SymbolArray, type SymbolSequence } from '@pal/helpers';
import { copyText, MAX_COPIED, viewText } from './byte-text';
import { LyndonSearch } from './lyndon-search';
import { LyndonWords } from './lyndon-words';
import { filterOf, type Run, type RunFilter, type RunOptions } from './run';
import { BATCH, RunBatch } from './run-batch';
import { ShiftSearch } from './shift-search';

/** Up to this many periods are each tried. On a periodic text, more would lose to Lyndon words. */
const MAX_SHIFTS = 256;
/** The share of the time that Lyndon words take, roughly. */
const LYNDON_SHARE = 0.7;

/** All searches share it, since each empties it before it runs any code of the caller's. */
const SORTER = /* @__PURE__ */ new RunBatch();

const KEPT: object[] = [];

/**
 * Keeps an empty instance of each class that a search uses. When the last instance of a class is
 * collected, V8 discards the code that it optimized for it, and the next search starts slowly.
 */
function keepShapes(): void {
  const text = copyText(new Uint8Array(0));
  const filter = filterOf({});
  const long = new LyndonSearch(text, filter, () => {});
  KEPT.push(long, new LyndonWords(text), new ShiftSearch(text, filter, 0));
}

function* search(
  symbols: SymbolArray,
  filter: RunFilter,
  onProgress: RunOptions['onProgress'],
): Generator<Run> {
  const { length } = symbols;
  // A copied text is one batch, with too few periods for Lyndon words.
  const text = length <= MAX_COPIED ? copyText(symbols) : viewText(symbols);
  let maxShift = Math.min(filter.maxPeriod, length >>> 1) | 0;
  let long: LyndonSearch | undefined;
  if (maxShift - filter.minPeriod >= MAX_SHIFTS) {
    maxShift = 1;
    long = new LyndonSearch(text, filter, (fraction) => onProgress?.(LYNDON_SHARE * fraction));
  }
  const short = new ShiftSearch(text, filter, maxShift);
  const share = long ? 1 - LYNDON_SHARE : 1;
  if (length === 0) onProgress?.(1);
  for (let from = 0; from < length; from += BATCH) {
    const to = Math.min(from + BATCH, length);
    long?.collect(from, SORTER);
    short.collect(from, to, SORTER);
    const runs = SORTER.take(from);
    onProgress?.(1 - share * (1 - to / length));
    for (let i = 0; i < runs.length; i++) yield runs[i];
  }
}

/**
 * Yields what {@link findRuns} returns, without an object for every run at once. It takes 12 to 16
 * bytes a symbol, or almost none with a `maxPeriod` up to 256. A text that is not a typed array is
 * copied to one first. Leave the text as it is meanwhile.
 */
export function iterateRuns(text: SymbolSequence, options: RunOptions = {}): IterableIterator<Run> {
  const filter = filterOf(options);
  if (KEPT.length === 0) keepShapes();
  return search(symbolsOf(text), filter, options.onProgress);
}

/**
 * Every run of a text, by start and then period, in linear time.
 *
 * @example
 * findRuns('xababa'); // [{ start: 1, end: 6, period: 2 }]
 * findRuns('AACAGCAGCAGTT', { maxPeriod: 6, minCopies: 3 }); // [{ start: 2, end: 11, period: 3 }]
 */
export function findRuns(text: SymbolSequence, options?: RunOptions): Run[] {
  return [...iterateRuns(text, options)];
}
