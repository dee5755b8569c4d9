/** What to do about an option that a function does not know. */
import { checkOptions, show } from './checks';

/** A name is taken for a misspelling of another if less than this share of its letters is wrong. */
const MAX_MISSPELLED = 1 / 3;

/** The fewest letters to insert, delete, change or swap with a neighbor to make one word the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const [above, row] = [rows[i], [i + 1]];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(above[j] + Number(a[i] !== b[j]), above[j + 1] + 1, row[j] + 1, swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The share of the letters in which two names differ. `min_arm`, `min-arm` and `minArm` are alike. */
function difference(name: string, other: string): number {
  const [a, b] = [name, other].map((each) => each.toLowerCase().replace(/[-_]/g, ''));
  return editDistance(a, b) / Math.max(a.length, b.length, 1);
}

/** The one of the `known` names that is most like `name`. There must be at least one. */
export function nearestName(name: string, known: readonly string[]): string {
  return known.reduce((best, each) =>
    difference(name, each) < difference(name, best) ? each : best,
  );
}

/** Refuses an option that is not among the `known` ones, and names the nearest that is. */
export function checkKeys(options: object, known: readonly string[]): void {
  checkOptions(options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const nearest = nearestName(unknown, known);
  throw new TypeError(`there is no option ${show(unknown)}: the nearest is ${show(nearest)}`);
}

/** The unknown keys that have been looked at, for each list of known ones. */
const seenKeys = /* @__PURE__ */ new WeakMap<readonly string[], Set<string>>();

/**
 * For a function that ignores unknown options: warns of each one that looks like a `known` one. It
 * does so once for each list, so the list must be a constant.
 */
export function warnOfMisspelledKeys(options: object, known: readonly string[]): void {
  for (const key in options) {
    if (known.includes(key) || seenKeys.get(known)?.has(key)) continue;
    seenKeys.set(known, (seenKeys.get(known) ?? new Set<string>()).add(key));
    const nearest = nearestName(key, known);
    if (difference(key, nearest) < MAX_MISSPELLED)
      console.warn(`pal: the option ${show(key)} is ignored. Did you mean ${show(nearest)}?`);
  }
}
