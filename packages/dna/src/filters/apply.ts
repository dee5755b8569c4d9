/** The one place where filters take effect, whatever found the hit. */
import { filtered, type Found, type Plan } from '@pal/driver';
import { checkTable, isSet } from '../options/check';
import type { ArmPlaces, Filter, FilterInput } from './filter';
import { FILTERS, type FilterOptions } from './table';

/** Says where the arms of a hit are. Only a hit that has competed has its `detail`. */
export type ArmsOf = (hit: Pick<Found, 'start' | 'end' | 'score'>) => ArmPlaces;

export const NO_ARMS: ArmsOf = ({ start, end }) => ({ start, leftEnd: end, rightStart: end, end });

/** The filters that some options turn on, each with its limit. */
export function filtersIn(options: FilterOptions): [filter: Filter, limit: number][] {
  const limits: Record<string, number | undefined> = checkTable(FILTERS, options);
  return Object.entries(FILTERS).flatMap(([key, filter]): [Filter, number][] =>
    isSet(filter, limits[key]) ? [[filter, limits[key] as number]] : [],
  );
}

/**
 * Makes a plan drop the hits that the filters refuse, and give the others their columns. Hits that
 * compete are filtered once they have won, and any others as they are found.
 */
export function applyFilters<P extends Plan<object>>(
  plan: P,
  options: FilterOptions,
  armsOf: ArmsOf,
  inputOf: () => FilterInput,
): P {
  const filters = filtersIn(options).map(([filter, limit]) => {
    return { ...filter, limit, measureOf: filter.measure(inputOf()) };
  });
  if (filters.length === 0) return plan;
  // The loosest limit drops nothing, and only asks for the column.
  const tests = filters.filter((filter) => filter.limit !== filter[filter.bound]);
  const keeps = (hit: Parameters<ArmsOf>[0]): boolean => {
    const arms = armsOf(hit);
    return tests.every(({ bound, limit, measureOf }) =>
      bound === 'max' ? measureOf(arms) <= limit : measureOf(arms) >= limit,
    );
  };
  const hitOf = (found: Found): object => {
    const hit = plan.hitOf(found) as Record<string, number>;
    for (const { column, measureOf } of filters) if (column) hit[column] = measureOf(armsOf(found));
    return hit;
  };
  const { kernel, overlapFilter } = plan;
  if (!overlapFilter) return { ...plan, hitOf, kernel: filtered(kernel, keeps) };
  return {
    ...plan,
    hitOf,
    overlapFilter: { ...overlapFilter, keeps: (hit) => overlapFilter.keeps(hit) && keeps(hit) },
  };
}
