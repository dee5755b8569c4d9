/** Every filter. One that is listed here is an option of the library, the command and the playground. */
import type { Given } from '../options/table';
import { MASKED } from './masked';
import { PURITY } from './purity';
import { SIMPLE } from './simple';

export const FILTERS = {
  /** Only repeats whose left arm is at least this percent purine (A and G), or pyrimidine (C and T). */
  minPurity: PURITY,
  /** Drop the repeats with more than this percent of their arms in the `mask`. Each then has `masked`. */
  maxMasked: MASKED,
  /**
   * Drop the repeats with more than this percent of their arms in perfect tandem repeats of at least 12
   * bases, with a period of at most 6. Each then has `simple`.
   */
  maxSimple: SIMPLE,
};

type Filters = typeof FILTERS;

export type FilterOptions = Given<Filters>;

/** A hit has the measure of each filter that was given. */
export type FilterColumns = {
  [K in keyof Filters as NonNullable<Filters[K]['column']>]?: number;
};
