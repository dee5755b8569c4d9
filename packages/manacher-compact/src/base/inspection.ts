/** What an index shows of its insides, as plain data. */
import type { LocatorLayer, PalindromicRun } from '@pal/runs';
import type { Span } from './span';

/** A record of the `packed` and `replay` layouts for consecutive long palindromes that share an edge. */
export interface Tent {
  /** The first center that it covers. */
  center: number;
  /** Which edge the palindromes share. */
  shares: 'start' | 'end';
  /** Where that edge is. */
  edge: number;
}

/**
 * A token of the `replay` layout. It gives the next **pivots**: the palindromes that end further
 * right than any with an earlier center, once all are cut to their block's window and to radius 32.
 */
export interface ReplayToken {
  /**
   * Where the next pivot is centered: `outside` the last one or on its last symbol, or else `inside`
   * it. A `repeat` takes the last step inside again, twice or more.
   */
  move: 'outside' | 'inside' | 'repeat';
  /** Outside, the centers passed since the last pivot ran out. Otherwise those from pivot to pivot. */
  gap: number;
  /** Outside, the pivot's radius. Otherwise by how many symbols each pivot passes the last. */
  growth: number;
  /** The pivots that it gives: one, or more for a `repeat`. */
  pivots: Span[];
  /** The bits that store it, as `0`s and `1`s in the order in which they are read. */
  bits: string;
}

/** A block of the `replay` layout: all that a query at one of its centers reads, but for a tent. */
export interface ReplayBlock {
  /** Its number, from 0. */
  block: number;
  /** It answers for the centers `[fromCenter, toCenter)`. */
  fromCenter: number;
  /** See `fromCenter`. */
  toCenter: number;
  /** The symbols that its pivots lie in. The first token counts from the start of these. */
  window: Span;
  /** The bits that its tokens take. */
  bitLength: number;
  /** Its tokens, from left to right. */
  tokens: ReplayToken[];
}

/**
 * One step of a query. A `packed` query has `witness` steps and perhaps a `tent`. A `paper` query
 * has `sparse`, perhaps `period`, and for a periodic center two `locator` steps and a `run`. A
 * `replay` query has a `block`, its `token`s up to the center, any `mirror` steps, then `pivot` or
 * `uncovered`, and perhaps a `tent`. All end with the `answer`.
 */
export type QueryStep =
  /** Compared the colors of `left`, backwards, with those of `right`: the first `agree` match. */
  | { kind: 'witness'; left: Span; right: Span; agree: number }
  /** The witness, or with `replay` the tokens, reached their limit, so a tent gave the length. */
  | ({ kind: 'tent'; replay?: true } & Tent)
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
  /** Looked the center's block up in the directory. */
  | ({ kind: 'block' } & Omit<ReplayBlock, 'tokens'>)
  /** Read `tokens[index]` of that block. */
  | ({ kind: 'token'; block: number; index: number } & ReplayToken)
  /** `center` lies in `pivot`, so it has the radius of the center `mirror`, or `room` if that is less. */
  | { kind: 'mirror'; center: number; pivot: Span; mirror: number; room: number }
  /** `center` is that of `pivot`, whose radius, cut to the least room on the way, is `radius`. */
  | { kind: 'pivot'; center: number; pivot: Span; radius: number }
  /** `center` is no pivot's, and has no room in the last one before it, so the radius is 0. */
  | { kind: 'uncovered'; center: number }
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

/** The parts of a `replay` index over a range of symbols. */
export interface ReplayInspection {
  layout: 'replay';
  /** How the tokens are written: `unary` if the text is too short for tables to pay. */
  coding: 'huffman' | 'unary';
  /** The blocks that have a center of the range, each one whole. */
  blocks: ReplayBlock[];
  /** The radius from which a palindrome has a tent: 32. */
  tentRadius: number;
  /** The tents that start at a center of the range. */
  tents: Tent[];
}

/** The parts of an index of any layout. */
export type Inspection = PackedInspection | PaperInspection | ReplayInspection;
