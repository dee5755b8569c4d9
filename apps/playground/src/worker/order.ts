/** The rows of a table, in the order of one of its columns. */

export interface Sort {
  column: string;
  isDescending: boolean;
}

export class Order {
  readonly #indexes: Uint32Array;

  /** Equal keys keep the order in which their hits came. */
  constructor(keys: ArrayLike<number | string>, isDescending: boolean) {
    const sign = isDescending ? -1 : 1;
    const compare = (a: number, b: number): number =>
      keys[a] === keys[b] ? a - b : keys[a] < keys[b] ? -sign : sign;
    this.#indexes = Uint32Array.from(keys, (_, index) => index).sort(compare);
  }

  indexAt(row: number): number {
    return this.#indexes[row];
  }

  rowOf(index: number): number {
    return this.#indexes.indexOf(index);
  }
}

/** The place of each name among them all, with `chr2` before `chr10`. */
export function ranksOf(names: string[]): Map<string, number> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return new Map(names.toSorted(compare).map((name, rank) => [name, rank]));
}
