import type { QueryStep } from './inspection';
import type { Span } from './span';

/** How an index is stored. All layouts give the same answers. */
export type LayoutName = 'packed' | 'paper' | 'replay';

/** Which centers a cursor visits, as a bit for each parity. */
export const EVEN = 1;
export const ODD = 2;
export const BOTH = EVEN | ODD;

/** Walks the long enough palindromes of a layout, quicker than a query at each center. */
export interface Cursor {
  /** The length of the palindrome last found. */
  readonly length: number;
  /** The first center in `[from, to)` with a palindrome of at least `minLength`, or -1. */
  next(from: number, to: number, minLength: number): number;
}

/** What the queries need from a layout. Nothing here checks its arguments. */
export interface Layout {
  readonly name: LayoutName;
  readonly length: number;
  /** A center's radius. The steps taken go to `trace`, if there is one. */
  radius(center: number, trace?: QueryStep[]): number;
  /** Writes the radii of `count` centers to `out`, from `out[at]` on. */
  radii(centers: Int32Array, count: number, out: Uint32Array, at: number): void;
  /** Writes the radii of the centers `[from, to)` to the beginning of `out`. */
  decode(from: number, to: number, out: Uint32Array): void;
  cursor(parities: number): Cursor;
  sizes(): Record<string, number>;
}

/** Symbols or centers between two reports of progress. */
export const PROGRESS_STEP = 1 << 20;

export function lengthOf(center: number, radius: number): number {
  return 2 * radius + (center & 1);
}

export function spanOf(center: number, length: number): Span {
  const start = (center - length) >> 1;
  return { start, end: start + length };
}

/** The radius at which a center's palindrome would meet an end of the text. */
export function roomAt(center: number, length: number): number {
  return Math.min(center >>> 1, length - ((center + 1) >>> 1));
}
