/** Finds the hits whose bases, record or features hold a text, in upper or lower case. */
import type { Span } from '@pal/manacher-compact';
import { checkpoints, type Reporter } from './reporter';
import type { Results } from './results';

/** The columns that are looked in. A row gives its bases there only if it has no place in a record. */
const COLUMNS = ['record', 'sequence', 'text', 'features', 'inLoop', 'before', 'after'];
/** A longer loop is no part of its hit's bases, but what lies between two copies. */
const LONGEST_LOOP = 1000;
/** Hits between two checkpoints. */
const BATCH = 1 << 6;

export async function hitsHolding(
  results: Results,
  text: string,
  reporter: Reporter,
): Promise<number[]> {
  const { hits, search } = results;
  const style = search.kind.style?.(search.spec);
  const wanted = text.normalize('NFC').toUpperCase();
  const holds = (value: unknown): boolean =>
    typeof value === 'string' && value.toUpperCase().includes(wanted);
  const rangesOf = (index: number): Span[] => {
    if (style === undefined) return [];
    const { start, end, arms } = style.markOf(hits.get(index));
    if (arms === undefined || arms[1] - arms[0] <= LONGEST_LOOP) return [{ start, end }];
    return [
      { start, end: arms[0] },
      { start: arms[1], end },
    ];
  };
  const isKept = (index: number): boolean => {
    const [row, record] = [results.row(index, 'positions'), results.recordOf(index)];
    if (COLUMNS.some((column) => holds(row[column]))) return true;
    return (
      record.hasText && rangesOf(index).some(({ start, end }) => holds(record.slice(start, end)))
    );
  };

  const checkpoint = checkpoints(reporter, 'Filtering');
  const kept: number[] = [];
  for (let index = 0; index < hits.length; index++) {
    if (index % BATCH === 0) await checkpoint(index / hits.length);
    if (isKept(index)) kept.push(index);
  }
  return kept;
}
