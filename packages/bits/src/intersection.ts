/** The values that two sorted sequences share, found by letting each skip ahead to the other. */

/** Stepping over this many values takes about as long as one search. */
const MAX_STEPS = 8;

interface Sorted {
  rank(value: number): number;
  values(fromIndex: number): Iterator<number>;
}

class Cursor {
  /** The current value, or infinity after the last. */
  value = 0;
  readonly #sequence: Sorted;
  #rest: Iterator<number>;

  constructor(sequence: Sorted) {
    this.#sequence = sequence;
    this.#rest = sequence.values(0);
    this.step();
  }

  step(): void {
    this.value = this.#rest.next().value ?? Infinity;
  }

  /** Moves on to the first value that is at least `target`. */
  skipTo(target: number): void {
    for (let steps = 0; this.value < target; steps++) {
      if (steps === MAX_STEPS) this.#rest = this.#sequence.values(this.#sequence.rank(target));
      this.step();
    }
  }
}

export function* intersection(first: Sorted, second: Sorted): Generator<number> {
  const [a, b] = [new Cursor(first), new Cursor(second)];
  while (a.value < Infinity && b.value < Infinity) {
    if (a.value < b.value) a.skipTo(b.value);
    else if (b.value < a.value) b.skipTo(a.value);
    else {
      yield a.value;
      a.step();
      b.step();
    }
  }
}
