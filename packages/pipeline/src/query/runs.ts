import { iteratePalindromicRuns, iterateRuns, type Run, type RunOptions } from '@pal/runs';
import { needsSource } from '../base/input-error';
import type { Selection } from './region';

export interface RunQuery extends RunOptions {
  palindromic: boolean;
}

/** A run whose `start` and `end` are places in the record. `length` counts its symbols. */
export interface PlacedRun extends Run {
  length: number;
}

/** The runs in a selection, taken as a text of its own, by start and then end. */
export function* findRuns(
  selection: Selection,
  { palindromic, ...options }: RunQuery,
): Generator<PlacedRun> {
  const { record } = selection;
  if (!record.hasText) throw needsSource('to find runs');
  const inside = record.toSymbols(selection);
  const symbols = record.symbols(inside);
  // Runs with one start come by period, and a longer period always reaches further.
  for (const run of (palindromic ? iteratePalindromicRuns : iterateRuns)(symbols, options)) {
    const { start, end } = record.toPlaces({
      start: inside.start + run.start,
      end: inside.start + run.end,
    });
    yield { ...run, start, end, length: run.end - run.start };
  }
}
