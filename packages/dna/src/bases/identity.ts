/** The percent of an alignment's columns that match, to two decimals. It is 100 only if all do. */
export function percentIdentity(matches: number, columns: number): number {
  return matches === columns ? 100 : Math.min(9999, Math.round((1e4 * matches) / columns)) / 100;
}
