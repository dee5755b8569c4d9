import type { SlowAlignment } from './alignments';

const HIT = /: Score (\d+):.*\n *(\d+) \S+ (\d+) *\n.*\n *(\d+) \S+ (\d+)/g;

/** The hits in a report of EMBOSS `einverted`, whose places count from 1. */
export function parseEinverted(report: string): SlowAlignment[] {
  return [...report.matchAll(HIT)].map((fields) => {
    const [score, first, leftEnd, end, last] = fields.slice(1).map(Number);
    return { start: first - 1, leftEnd, rightStart: last - 1, end, score };
  });
}
