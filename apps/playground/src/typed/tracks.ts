/** The parts of an index as rows of cells, and which of those cells each step of a query reads. */
import type { CompactManacher, QueryStep, ReplayBlock, Span } from '@pal/manacher-compact';
import { counted } from '../base/words';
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
      // A cell of one center has that center's number.
      text: `${marked.includes(index) ? '●' : ''} ${cellWidth > 1 ? index : ''}`.trim(),
      kind: marked.includes(index) ? '' : 'zero',
    })),
  };
}

/** A cell for each tent, over the long centers in view that it answers for. */
function tents(index: CompactManacher, view: Span, tentRadius: number): Track {
  const cells: Cell[] = [];
  for (const center of sequence(2 * view.start, 2 * view.end + 1)) {
    if (index.radius(center) < tentRadius) continue;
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

function blocks(inView: ReplayBlock[]): Track {
  const cells = inView.map(({ block, fromCenter, toCenter, bitLength }) => ({
    index: block,
    from: fromCenter - 0.5,
    to: toCenter - 0.5,
    text: `block ${block}: ${counted(bitLength, 'bit')}`,
  }));
  return { id: 'blocks', name: 'Blocks', cells };
}

/** A token covers the centers after the last pivot's, up to that of its own. */
function tokens(block: ReplayBlock | undefined, view: Span): Track {
  let to = 2 * (block?.window.start ?? 0) - 0.5;
  const cells = (block?.tokens ?? []).map(({ pivots }, index) => {
    const [from, { start, end }] = [to, pivots[pivots.length - 1]];
    return { index, from, to: (to = start + end + 0.5), text: `${index + 1}` };
  });
  return {
    id: 'tokens',
    name: 'Tokens',
    cells: cells.filter((cell) => cell.to > 2 * view.start - 1 && cell.from < 2 * view.end + 1),
  };
}

/** In a `replay` index, the block that answers for a center, and how its tokens are written. */
export function replayAt(
  index: CompactManacher,
  center: number,
): { block: ReplayBlock; coding: string } | undefined {
  const parts = index.inspect(center >> 1, center >> 1);
  return parts.layout === 'replay' ? { block: parts.blocks[0], coding: parts.coding } : undefined;
}

/**
 * The rows over the symbols in view. Their names do not depend on the view. The windows of `replay`
 * overlap, so only one block's tokens have a row.
 */
export function tracksOf(index: CompactManacher, view: Span, block?: ReplayBlock): Track[] {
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
    return [
      radii,
      { id: 'witness', name: 'Witness colors', cells },
      tents(index, view, parts.tentRadius),
    ];
  }
  if (parts.layout === 'replay')
    return [radii, blocks(parts.blocks), tokens(block, view), tents(index, view, parts.tentRadius)];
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

/** The rows over several stretches of symbols. A cell that spans two of them is there once. */
export function tracksOver(index: CompactManacher, parts: Span[], block?: ReplayBlock): Track[] {
  const byPart = parts.map((part) => tracksOf(index, part, block));
  return (byPart[0] ?? []).map((track, row) => {
    const cells = byPart.flatMap((tracks) => tracks[row].cells);
    return { ...track, cells: [...new Map(cells.map((cell) => [cell.from, cell])).values()] };
  });
}

/** The rows that are not named after the steps that read them. */
const TRACKS: Partial<Record<QueryStep['kind'], string>> = {
  tent: 'tents',
  block: 'blocks',
  token: 'tokens',
  answer: 'radii',
  mirror: 'radii',
  pivot: 'radii',
  uncovered: 'radii',
};

/** The row that a step reads. That of a `run` does not exist, since it is a calculation. */
export function trackOf(step: QueryStep): string {
  if (step.kind === 'locator') return `${step.boundary} ${step.cellWidth}`;
  return TRACKS[step.kind] ?? step.kind;
}

export function reads(step: QueryStep, track: string, cell: number): boolean {
  if (track !== trackOf(step)) return false;
  const within = ({ start, end }: Span): boolean => cell >= start && cell < end;
  switch (step.kind) {
    case 'witness':
      return within(step.left) || within(step.right);
    case 'locator':
      return (cell - step.fromCell) * (cell - step.cell) <= 0;
    case 'answer':
    case 'run':
      return cell === step.start + step.end;
    case 'block':
      return cell === step.block;
    case 'token':
      return cell === step.index;
    case 'mirror':
      return cell === step.center || cell === step.mirror;
    default:
      return cell === step.center;
  }
}
