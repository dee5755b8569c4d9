/** Spare room, so that a small k does not mean a sort for each item. */
const SLACK = 64;

/** Keeps the k items with the highest scores, in O(k) memory. On ties the earliest wins, or as `ties` says. */
export class TopK<T> {
  /** The score that an item needs to stand a chance. It rises each time the buffer fills. */
  bar = 0;
  readonly #k: number;
  readonly #score: (item: T) => number;
  readonly #ties: ((a: T, b: T) => number) | undefined;
  readonly #items: T[] = [];

  constructor(k: number, score: (item: T) => number, ties?: (a: T, b: T) => number) {
    this.#k = k;
    this.#ties = ties;
    this.#score = score;
  }

  add(item: T): void {
    if (this.#score(item) >= this.bar && this.#items.push(item) >= 2 * this.#k + SLACK) this.trim();
  }

  /** The best so far, highest first. Scores are integers. */
  trim(): T[] {
    const items = this.#items;
    items
      .sort((a, b) => this.#score(b) - this.#score(a) || (this.#ties?.(a, b) ?? 0))
      .splice(this.#k);
    if (items.length === this.#k && this.#k > 0)
      this.bar = this.#score(items[this.#k - 1]) + (this.#ties ? 0 : 1);
    return items;
  }
}
