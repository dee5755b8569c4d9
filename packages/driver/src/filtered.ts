import type { Found, Kernel, Piece, Report } from './kernel';

type Keeps = (hit: Pick<Found, 'start' | 'end' | 'score'>) => boolean;

/** A kernel that reports only the hits of another that pass a test. */
export function filtered(kernel: Kernel, keeps: Keeps): Kernel {
  const search = (piece: Piece, report: Report, strand: '+' | '-' | undefined): void => {
    // A hit that is out of bounds may lie outside the record, and is dropped later anyway.
    const passes = (start: number, end: number, score: number): boolean =>
      start < piece.start || end > piece.end || keeps({ start, end, score });
    const counts = piece.depth === undefined ? undefined : passes;
    const reportKept: Report = (start, end, score, detail) => {
      if (passes(start, end, score)) report(start, end, score, detail);
    };
    kernel.search({ ...piece, counts }, reportKept, strand);
  };
  const { strands, width, nests } = kernel;
  const [reach, cost] = [kernel.reach.bind(kernel), kernel.cost.bind(kernel)];
  return { strands, width, nests, search, reach, cost, chance: kernel.chance?.bind(kernel) };
}
