/** Whether two sequences of one length yield the same values, however each stores them. */
export function sameValues(own: Iterable<number>, other: Iterable<number>): boolean {
  const theirs = other[Symbol.iterator]();
  for (const value of own) if (value !== theirs.next().value) return false;
  return true;
}
