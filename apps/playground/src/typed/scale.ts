/** Where the symbols of a text stand across a drawing. */
import type { Span } from '@pal/manacher-compact';

/** The pixels that stand for a stretch which is left out. */
export const BREAK = 14;
/** In pixels: the width of a symbol where there is room, and the least that reads well. */
const CELL = { most: 36, least: 22 };

/** An axis with breaks. Positions count symbols, so a center stands at half its number. */
export class Scale {
  /** The width of a symbol. */
  readonly cell: number;
  /** The stretches that are left out, in order. */
  readonly breaks: Span[];

  constructor(cell: number, breaks: Span[] = []) {
    this.cell = cell;
    this.breaks = breaks;
  }

  x(position: number): number {
    let x = position * this.cell;
    for (const { start, end } of this.breaks) {
      const passed = Math.max(0, Math.min(position, end) - start);
      x += passed * (BREAK / (end - start) - this.cell);
    }
    return x;
  }

  positionAt(x: number): number {
    const last = this.breaks.findLast(({ start }) => this.x(start) <= x);
    if (last === undefined) return x / this.cell;
    const past = x - this.x(last.end);
    return last.end + past * (past < 0 ? (last.end - last.start) / BREAK : 1 / this.cell);
  }

  /** The stretches of a range that are not left out. */
  partsOf(range: Span): Span[] {
    const edges = [-Infinity, ...this.breaks.flatMap(({ start, end }) => [start, end]), Infinity];
    return Array.from({ length: this.breaks.length + 1 }, (_, i) => ({
      start: Math.max(range.start, edges[2 * i]),
      end: Math.min(range.end, edges[2 * i + 1]),
    })).filter(({ start, end }) => start <= end);
  }
}

/** What lies between sorted positions, less `margin` symbols beside each. */
function breaksBetween(positions: number[], margin: number): Span[] {
  return positions
    .slice(1)
    .map((next, i) => ({ start: Math.ceil(positions[i] + margin), end: Math.floor(next - margin) }))
    .filter(({ start, end }) => end - start >= 2);
}

/**
 * A scale on which all of some sorted positions fit a width. It narrows the symbols first, and then
 * leaves out more and more of what lies between the positions.
 */
export function scaleToFit(positions: number[], width: number): Scale {
  const extent = positions[positions.length - 1] - positions[0];
  const fitted = (breaks: Span[]): Scale => {
    const shown = breaks.reduce((left, { start, end }) => left - (end - start), extent);
    const cell = Math.floor((width - breaks.length * BREAK) / Math.max(1, shown));
    return new Scale(Math.max(1, Math.min(CELL.most, cell)), breaks);
  };
  let scale = fitted([]);
  for (
    let margin = Math.ceil(width / CELL.least);
    margin > 0 && scale.cell < CELL.least;
    margin -= 0.5
  )
    scale = fitted(breaksBetween(positions, margin));
  return scale;
}
