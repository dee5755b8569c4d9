/**
 * Where to search. A *stretch* is a long piece: the places that share one set of limits. A search has
 * one, or one for each cluster of its intervals, and each is then cut into pieces.
 */
import { countWhile } from '@pal/helpers';
import type { Kernel, Limits, Piece, Span } from './kernel';
import { limitsOf, type Search } from './search';

/** Intervals that lie closer than this may be searched together, as each stretch takes a while to start. */
const NEAR = 1 << 10;
/** They are if the longest is at most twice the shortest, or all are as short as this. */
const SHORT = 1 << 8;
/** A piece takes about this many nanoseconds: long enough to hand to a thread, and short enough to wait for. */
const PIECE_TIME = 8e6;
const MIN_WIDTH = 1 << 8;
/** Dense hits are held a piece at a time. So a piece is wider than this only where hits reach far. */
const MAX_WIDTH = 1 << 18;
const MAX_REACHES = 4;
/** A piece has room for this many nested hits, if each place has one of every score, up to so many scores. */
const NESTED_HITS = 1 << 20;
const NESTED_SCORES = 1 << 8;

/** A piece, and the number of the stretch that it was cut from. */
export interface Cut extends Piece {
  stretch: number;
}

interface Cluster extends Span {
  shortest: number;
  longest: number;
}

function clustersOf(intervals: Span[], limit: number): Cluster[] {
  const clusters: Cluster[] = [];
  for (const interval of intervals) {
    const [start, end] = [interval.start, Math.min(interval.end, limit)];
    if (start >= end) continue;
    const last = clusters.at(-1);
    const shortest = Math.min(end - start, last?.shortest ?? 0);
    const longest = Math.max(end - start, last?.longest ?? 0);
    if (last && start < last.end + NEAR && longest <= Math.max(SHORT, 2 * shortest))
      Object.assign(last, { end, shortest, longest });
    else clusters.push({ start, end, shortest: end - start, longest: end - start });
  }
  return clusters;
}

function pieceOf(limits: Limits, from: number, to: number): Piece {
  const { start, end, startsBefore, maxLength, minScore, maxScore, depth } = limits;
  return { start, end, startsBefore, maxLength, minScore, maxScore, depth, from, to };
}

function stretchOf(kernel: Kernel, limits: Limits): Piece {
  const reach = Math.min(limits.maxLength, kernel.reach(limits));
  return pieceOf(limits, limits.start, Math.min(limits.end + 1, limits.startsBefore + reach));
}

/** Where clusters overlap, a hit belongs to the last that starts by its start. */
export function stretchesOf(search: Search): Piece[] {
  const { kernel, intervals } = search;
  const limits = limitsOf(search);
  if (limits.minScore > limits.maxScore) return [];
  if (intervals === undefined) return [stretchOf(kernel, limits)];
  return clustersOf(intervals, search.end).map(({ start, end, longest }, i, clusters) => {
    const startsBefore = Math.min(end, clusters[i + 1]?.start ?? end);
    const maxLength = Math.min(limits.maxLength, longest);
    return stretchOf(kernel, { ...limits, start, end, startsBefore, maxLength });
  });
}

/**
 * What is left of a stretch for the hits that lie inside none of the `covers`. A hit whose right arm
 * ends inside a cover has to start before it. No arm is longer than the score.
 */
export function outside(covers: Span[], stretch: Piece): Piece[] {
  const steps: Piece[] = [];
  const lastInside = (cover: Span): number => cover.end - stretch.maxScore;
  let { from } = stretch;
  for (
    let i = countWhile(covers.length, (j) => lastInside(covers[j]) < from);
    from < stretch.to;
    i++
  ) {
    const cover: Span | undefined = covers[i];
    const to = Math.min(stretch.to, cover ? lastInside(cover) + 1 : Infinity);
    const startsBefore = Math.min(stretch.startsBefore, cover?.start ?? Infinity);
    if (startsBefore > stretch.start) steps.push({ ...stretch, from, to, startsBefore });
    from = to;
  }
  return steps;
}

/** In nanoseconds, roughly. */
export function costOf(kernel: Kernel, stretches: Piece[]): number {
  return stretches.reduce((sum, each) => sum + (each.to - each.from) * kernel.cost(each), 0);
}

function nestedWidth({ minScore, maxScore, maxLength, depth = Infinity }: Limits): number {
  const scores = Math.min(NESTED_SCORES, maxScore - minScore + 1, maxLength, depth);
  return Math.min(MAX_WIDTH, Math.floor(NESTED_HITS / scores));
}

function widthOf(kernel: Kernel, stretch: Piece): number {
  if (kernel.width !== undefined) return kernel.width;
  if (stretch.to - stretch.from <= MIN_WIDTH) return MIN_WIDTH;
  const reach = kernel.reach({ ...stretch, maxScore: stretch.minScore });
  const dense = kernel.nests ? nestedWidth(stretch) : MAX_WIDTH;
  const most = Math.max(dense, MAX_REACHES * reach);
  return Math.max(MIN_WIDTH, Math.min(most, Math.floor(PIECE_TIME / kernel.cost(stretch))));
}

export function* cut(kernel: Kernel, stretches: Piece[]): Generator<Cut> {
  for (const [number, stretch] of stretches.entries()) {
    const width = widthOf(kernel, stretch);
    for (let { from } = stretch; from < stretch.to; from += width) {
      const piece = pieceOf(stretch, from, Math.min(from + width, stretch.to));
      yield Object.assign(piece, { stretch: number });
    }
  }
}

/** What is left of the stretches after one of their pieces. */
export function after(piece: Cut, stretches: Piece[]): Piece[] {
  return [{ ...stretches[piece.stretch], from: piece.to }, ...stretches.slice(piece.stretch + 1)];
}
