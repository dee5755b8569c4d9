import { checkOptions, show } from './checks';

/** The fewest letters to insert, delete or change to make one word the other, whatever their case. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (const letter of a.toLowerCase()) {
    const next = [row[0] + 1];
    for (const [j, other] of [...b.toLowerCase()].entries())
      next.push(Math.min(row[j] + Number(letter !== other), row[j + 1] + 1, next[j] + 1));
    row = next;
  }
  return row[b.length];
}

/** Refuses an option that is not among the `known` ones, and names the nearest that is. */
export function checkKeys(options: object, known: readonly string[]): void {
  checkOptions(options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const remoteness = (key: string): number =>
    distance(unknown, key) / Math.max(unknown.length, key.length);
  const nearest = known.reduce((best, key) => (remoteness(key) < remoteness(best) ? key : best));
  throw new TypeError(`there is no option ${show(unknown)}: the nearest is ${show(nearest)}`);
}
