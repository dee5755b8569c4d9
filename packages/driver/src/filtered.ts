import type { Found, Kernel, Piece, Report } from './kernel';

type Keeps = (hit: Pick<Found, 'start' | 'end' | 'score'>) => boolean;

/** A kernel that reports only the hits of another that pass a test. */
export function filtered(kernel: Kernel, keeps: Keeps): Kernel {
  const search = (piece: Piece, report: Report, strand: '+' | '-' | undefined): void => {
    const { start: first, end: last, minScore, maxScore } = piece;
    // A hit that breaks the limits is dropped later anyway, and may lie outside the record.
    const passes = (start: number, end: number, score: number): boolean =>
      start < first || end > last || keeps({ start, end, score });
    const counts = piece.depth === undefined ? undefined : passes;
    const reportKept: Report = (start, end, score, detail) => {
      if (score < minScore || score > maxScore || passes(start, end, score))
        report(start, end, score, detail);
    };
    kernel.search({ ...piece, counts }, reportKept, strand);
  };
  const { strands, width, nests } = kernel;
  const [reach, cost] = [kernel.reach.bind(kernel), kernel.cost.bind(kernel)];
  return { strands, width, nests, search, reach, cost, chance: kernel.chance?.bind(kernel) };
}
