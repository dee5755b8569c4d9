/** The parts of an index as rows of cells, and which of those cells each step of a query reads. */
import type { CompactManacher, Span, QueryStep } from '@pal/manacher-compact';
import { sequence } from './strip';

/** A cell covers the centers from `from` to `to`, which may be halves. */
export interface Cell {
  /** Its place in its row. */
  index: number;
  from: number;
  to: number;
  text: string;
  kind?: string;
}

export interface Track {
  id: string;
  name: string;
  cells: Cell[];
}

function numbers(id: string, name: string, first: number, values: Uint32Array): Track {
  const cells = Array.from(values, (value, i) => {
    const index = first + i;
    return {
      index,
      from: index - 0.5,
      to: index + 0.5,
      text: `${value}`,
      kind: value ? '' : 'zero',
    };
  });
  return { id, name, cells };
}

function marks(boundary: string, cellWidth: number, marked: number[], view: Span): Track {
  const [first, last] = [view.start, view.end].map((edge) => Math.floor((2 * edge) / cellWidth));
  const periods = cellWidth === 1 ? '1' : `${cellWidth}–${2 * cellWidth - 1}`;
  return {
    id: `${boundary} ${cellWidth}`,
    name: `Period ${periods}: ${boundary}`,
    cells: sequence(first, last + 1).map((index) => ({
      index,
      from: index * cellWidth - 0.5,
      to: (index + 1) * cellWidth - 0.5,
      text: marked.includes(index) ? '●' : '',
    })),
  };
}

/** A cell for each tent, over the long centers in view that it answers for. */
function tents(index: CompactManacher, view: Span): Track {
  const cells: Cell[] = [];
  for (const center of sequence(2 * view.start, 2 * view.end + 1)) {
    const tent = index.explain(center).find((step) => step.kind === 'tent');
    if (tent === undefined) continue;
    const last = cells.at(-1);
    const text = tent.shares === 'start' ? `◢ start ${tent.edge}` : `end ${tent.edge} ◣`;
    if (last?.index === tent.center) last.to = center + 0.5;
    else
      cells.push({ index: tent.center, from: center - 0.5, to: center + 0.5, text, kind: 'tent' });
  }
  // A tent over a lone center would have no room for its words.
  cells.forEach((cell, i) => (cell.to = Math.min(cell.to + 4, cells[i + 1]?.from ?? Infinity)));
  return { id: 'tents', name: 'Tents', cells };
}

/** The rows over the symbols in view. Their names do not depend on the view. */
export function tracksOf(index: CompactManacher, view: Span): Track[] {
  const first = 2 * view.start;
  const parts = index.inspect(view.start, view.end);
  const radii = numbers('radii', 'Manacher array', first, index.toArray(first, 2 * view.end + 1));
  if (parts.layout === 'packed') {
    const cells = Array.from(parts.colors, (color, i) => ({
      index: view.start + i,
      from: first + 2 * i,
      to: first + 2 * i + 2,
      text: `${color}`,
      kind: `color${color}`,
    }));
    return [radii, { id: 'witness', name: 'Witness colors', cells }, tents(index, view)];
  }
  if (parts.layout === 'replay') return [radii, tents(index, view)];
  return [
    radii,
    numbers('sparse', 'Sparse array', first, parts.sparse),
    numbers('period', 'Periods', first, parts.periods),
    ...parts.layers.flatMap(({ cellWidth, firsts, lasts }) => [
      marks('first', cellWidth, firsts, view),
      marks('last', cellWidth, lasts, view),
    ]),
  ];
}

export function reads(step: QueryStep, track: string, cell: number): boolean {
  const within = ({ start, end }: Span): boolean => cell >= start && cell < end;
  switch (step.kind) {
    case 'witness':
      return track === 'witness' && (within(step.left) || within(step.right));
    case 'tent':
      return track === 'tents' && cell === step.center;
    case 'sparse':
    case 'period':
      return track === step.kind && cell === step.center;
    case 'locator':
      return (
        track === `${step.boundary} ${step.cellWidth}` &&
        (cell - step.fromCell) * (cell - step.cell) <= 0
      );
    case 'answer':
      return track === 'radii' && cell === step.start + step.end;
    default:
      return false;
  }
}
