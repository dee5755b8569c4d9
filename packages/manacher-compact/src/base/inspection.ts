/** What an index shows of its insides, as plain data. */
import type { LocatorLayer, PalindromicRun } from '@pal/runs';
import type { Span } from './span';

/** A record of the `packed` layout for consecutive long palindromes that share an edge. */
export interface Tent {
  /** The first center that it covers. */
  center: number;
  /** Which edge the palindromes share. */
  shares: 'start' | 'end';
  /** Where that edge is. */
  edge: number;
}

/**
 * One step of a query. A `packed` query has `witness` steps and perhaps a `tent`. A `paper` query
 * has `sparse`, perhaps `period`, and for a periodic center two `locator` steps and a `run`. Both
 * end with the `answer`.
 */
export type QueryStep =
  /** Compared the colors of `left`, backwards, with those of `right`: the first `agree` match. */
  | { kind: 'witness'; left: Span; right: Span; agree: number }
  /** The witness agreed as far as it can tell, so the center's tent gave the length. */
  | ({ kind: 'tent' } & Tent)
  /** Read the sparse Manacher array. */
  | { kind: 'sparse'; center: number; value: number }
  /** Read the center-period array. */
  | { kind: 'period'; center: number; value: number }
  /** Went from `fromCell` to the nearest marked `cell`, which holds the internal center `found`. */
  | {
      kind: 'locator';
      boundary: 'first' | 'last';
      cellWidth: number;
      fromCell: number;
      cell: number;
      found: number;
    }
  /** Read the run's `q0` and `excess`, and rebuilt its descriptor. */
  | ({ kind: 'run' } & PalindromicRun)
  | ({ kind: 'answer'; radius: number } & Span);

/** The parts of a `packed` index over a range of symbols. */
export interface PackedInspection {
  layout: 'packed';
  /** The witness's color, from 0 to 7, for each symbol of the range. */
  colors: Uint8Array;
  /** The radius from which a palindrome has a tent: 64 if the index holds its text, or else 32. */
  tentRadius: number;
  /** The tents that start at a center of the range. */
  tents: Tent[];
}

/** The parts of a `paper` index over a range of symbols. Arrays start at the center `2 * start`. */
export interface PaperInspection {
  layout: 'paper';
  /** The sparse Manacher array: the radii, with 0 at each periodic center. */
  sparse: Uint32Array;
  /** The center-period array. */
  periods: Uint32Array;
  /** The boundary locator. */
  layers: LocatorLayer[];
}

/** The parts of an index of either layout. */
export type Inspection = PackedInspection | PaperInspection;
