/** The rows of a summary by windows, as bars. */
import { Bars, type Bar, type Unit } from '@pal/drawing';
import { unitOf } from '@pal/pipeline/picture';
import type { Results } from './results';

/** The most records that are plotted. */
const MOST_PLOTS = 12;

export interface Density {
  plots: (Pick<Bars, 'list' | 'hits' | 'step'> & { name: string })[];
  /** Whether later records are left out. */
  hasMore: boolean;
  windowLength: number;
  unit: Unit;
}

export function densityOf(results: Results): Density | undefined {
  const { per: windowLength } = results.search.spec as { per?: unknown };
  if (typeof windowLength !== 'number' || results.hits.length === 0) return undefined;
  const byRecord = new Map<string, Bars>();
  for (let index = 0; index < results.hits.length && byRecord.size <= MOST_PLOTS; index++) {
    const window = results.hits.get(index) as unknown as Bar & { record: string };
    const bars = byRecord.get(window.record) ?? new Bars(windowLength);
    byRecord.set(window.record, bars);
    bars.add(window);
  }
  const plots = [...byRecord]
    .slice(0, MOST_PLOTS)
    .map(([name, { list, hits, step }]) => ({ name, list, hits, step }));
  return {
    plots,
    hasMore: byRecord.size > MOST_PLOTS,
    windowLength,
    unit: unitOf(results.recordOf(0)),
  };
}
