/**
 * In a stretch of one symbol, such as a gap in a genome, the lengths of the palindromes rise by one
 * a center up to the middle, and then fall. The **intercept** of such a slope is the center where they
 * would be zero, so a length is the distance from the intercept:
 *
 *     text      x a a a y
 *     center     2 4 6 8
 *     length     0123210       the intercepts are 2 and 8
 *
 * They spare a query from reading the planes there. Their table is made on loading, and is not saved.
 */
import { lengthOf, type Layout } from './layout';

export const NO_INTERCEPT = -1;
/** Centers in a cell of a table of slopes, as a shift. The table takes 0.001 bits a symbol. */
export const CELL_SHIFT = 16;

/**
 * The intercept of the slope that the centers `[from, to)` lie on, if three lengths prove one. Two
 * neighbors in line hold only one symbol, and a last center in line with them shows that it lasts.
 */
export function interceptOf(
  lengthAt: (center: number) => number,
  from: number,
  to: number,
): number {
  const first = lengthAt(from);
  if (first < to - from) return NO_INTERCEPT;
  const step = lengthAt(from + 1) - first;
  const isSlope = Math.abs(step) === 1 && lengthAt(to - 1) === first + step * (to - 1 - from);
  return isSlope ? from - step * first : NO_INTERCEPT;
}

export function radiusOnSlope(intercept: number, center: number): number {
  return Math.abs((center - intercept) | 0) >>> 1;
}

/** The intercept for each cell of centers, or nothing if no cell lies on a slope. */
export function tabulateSlopes(layout: Layout): Int32Array | undefined {
  const whole = (2 * layout.length) >>> CELL_SHIFT;
  const lengthAt = (center: number): number => lengthOf(center, layout.radius(center));
  const intercepts = new Int32Array(whole + 1).fill(NO_INTERCEPT);
  for (let cell = 0; cell < whole; cell++) {
    intercepts[cell] = interceptOf(lengthAt, cell << CELL_SHIFT, (cell + 1) << CELL_SHIFT);
  }
  return intercepts.some((intercept) => intercept !== NO_INTERCEPT) ? intercepts : undefined;
}
