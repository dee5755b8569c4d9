/**
 * Maximal repetitions in linear time. Short periods, which most runs have, are searched a batch at a
 * time by shifts. The rest, if there are too many to try each, are found first from Lyndon words.
 */
import { symbolsOf, type SymbolArray, type SymbolSequence } from '@pal/helpers';
import { copyText, MAX_COPIED, viewText } from './byte-text';
import { LyndonSearch } from './lyndon-search';
import { filterOf, type Run, type RunFilter, type RunOptions } from './run';
import { BATCH, RunBatch } from './run-batch';
import { ShiftSearch } from './shift-search';

/** Up to this many periods are each tried. On a periodic text, more would lose to Lyndon words. */
const MAX_SHIFTS = 256;
/** The periods that are tried even beside Lyndon words, so that few runs have to be held. */
const SHORT_PERIOD = 4;
/** The share of the time that Lyndon words take, roughly. */
const LYNDON_SHARE = 0.7;

/** All searches share it, since each empties it before it runs any code of the caller's. */
const SORTER = /* @__PURE__ */ new RunBatch();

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
    maxShift = SHORT_PERIOD;
    const minPeriod = Math.max(filter.minPeriod, SHORT_PERIOD + 1);
    long = new LyndonSearch(text, { ...filter, minPeriod }, (fraction) =>
      onProgress?.(LYNDON_SHARE * fraction),
    );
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
