/**
 * In a stretch of one symbol, such as a gap in a genome, the lengths of the palindromes rise by one
 * a center up to the middle, and then fall. The **foot** of such a slope is the center where they
 * would be zero, so a length is the distance from the foot:
 *
 *     text      x a a a y
 *     center     2 4 6 8
 *     length     0123210       the feet are 2 and 8
 */
import { lengthOf, type Layout } from './layout';

export const NO_FOOT = -1;
/** Centers in a cell of a table of slopes, as a shift. The table takes 0.001 bits a symbol. */
export const CELL_SHIFT = 16;

/**
 * The foot of the slope that the centers `[from, to)` lie on, if three lengths prove one. Two
 * neighbors in line hold only one symbol, and a last center in line with them shows that it lasts.
 */
export function footOf(lengthAt: (center: number) => number, from: number, to: number): number {
  const first = lengthAt(from);
  if (first < to - from) return NO_FOOT;
  const step = lengthAt(from + 1) - first;
  const isSlope = Math.abs(step) === 1 && lengthAt(to - 1) === first + step * (to - 1 - from);
  return isSlope ? from - step * first : NO_FOOT;
}

export function radiusOnSlope(foot: number, center: number): number {
  return Math.abs((center - foot) | 0) >>> 1;
}

/** The foot for each cell of centers, or nothing if no cell lies on a slope. */
export function tabulateSlopes(layout: Layout): Int32Array | undefined {
  const whole = (2 * layout.length) >>> CELL_SHIFT;
  const lengthAt = (center: number): number => lengthOf(center, layout.radius(center));
  const feet = new Int32Array(whole + 1).fill(NO_FOOT);
  for (let cell = 0; cell < whole; cell++) {
    feet[cell] = footOf(lengthAt, cell << CELL_SHIFT, (cell + 1) << CELL_SHIFT);
  }
  return feet.some((foot) => foot !== NO_FOOT) ? feet : undefined;
}
