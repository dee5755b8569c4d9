/** Lists of spans whose starts and ends both rise, so that none lies inside another. */
import { countWhile } from '@pal/helpers';
import type { Span } from './kernel';

/** The spans that lie inside no other. */
export function widest(spans: Span[]): Span[] {
  let reached = -Infinity;
  return [...spans]
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ end }) => end > reached && (reached = end) === end);
}

export function isInsideAny(spans: Span[], { start, end }: Span): boolean {
  const before = countWhile(spans.length, (i) => spans[i].start <= start);
  return before > 0 && spans[before - 1].end >= end;
}
