/** Spare room, so that a small k does not mean a sort for each item. */
const SLACK = 64;

/** Keeps the k items with the highest scores, the earliest on ties, in O(k) memory. */
export class Best<T> {
  /** The score that an item needs to stand a chance. It rises each time the buffer fills. */
  bar = 0;
  readonly #k: number;
  readonly #score: (item: T) => number;
  readonly #items: T[] = [];

  constructor(k: number, score: (item: T) => number) {
    this.#k = k;
    this.#score = score;
  }

  add(item: T): void {
    if (this.#score(item) >= this.bar && this.#items.push(item) >= 2 * this.#k + SLACK) this.trim();
  }

  /** The best so far, highest first. Scores are integers. */
  trim(): T[] {
    const items = this.#items;
    items.sort((a, b) => this.#score(b) - this.#score(a)).splice(this.#k);
    if (items.length === this.#k && this.#k > 0) this.bar = this.#score(items[this.#k - 1]) + 1;
    return items;
  }
}
