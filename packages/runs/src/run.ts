import { checkInteger, checkOptions, show, warnOfMisspelledKeys } from '@pal/helpers';

/**
 * A maximal repetition: `[start, end)` holds its shortest period at least twice. In a string these
 * count code points, so the run is `[...text].slice(start, end).join('')`.
 */
export interface Run {
  start: number;
  end: number;
  period: number;
}

/** Which runs to report. The limits drop runs, and never trim one or change its period. */
export interface RunOptions {
  /** Leave out runs of fewer symbols. */
  minLength?: number | undefined;
  /** Leave out runs of a shorter period. By default 1. */
  minPeriod?: number | undefined;
  /** Leave out runs of a longer period. By default `Infinity`. A small one saves time and memory. */
  maxPeriod?: number | undefined;
  /** Leave out runs whose length over their period is less. It may be a fraction. */
  minCopies?: number | undefined;
  /** Gets the share of the search that is done. */
  onProgress?: ((fraction: number) => void) | undefined;
}

const RUN_KEYS = ['minLength', 'minPeriod', 'maxPeriod', 'minCopies', 'onProgress'];

/** Checked options, with their defaults. */
export type RunFilter = Required<Omit<RunOptions, 'onProgress'>>;

export function filterOf(options: RunOptions): RunFilter {
  checkOptions(options);
  warnOfMisspelledKeys(options, RUN_KEYS);
  const { minLength = 0, minPeriod = 1, maxPeriod = Infinity, minCopies = 2 } = options;
  checkInteger('minLength', minLength, 0, Infinity);
  checkInteger('minPeriod', minPeriod, 1, Infinity);
  if (maxPeriod !== Infinity) checkInteger('maxPeriod', maxPeriod, minPeriod, Infinity);
  if (!(Number.isFinite(minCopies) && minCopies >= 0)) {
    throw new RangeError(`minCopies must be a finite number of at least 0, got ${show(minCopies)}`);
  }
  return { minLength, minPeriod, maxPeriod, minCopies: Math.max(2, minCopies) };
}

export function isLongEnough(filter: RunFilter, length: number, period: number): boolean {
  return length >= filter.minLength && length / period >= filter.minCopies;
}
