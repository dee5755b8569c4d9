import { Eertree, EVEN_ROOT, resized, ROOTS, symbolsOf, type SymbolSequence } from '@pal/helpers';
import type { Span } from './span';
import { walk } from './walk';

/** What is kept for each node. By how much it is longer than its link: */
const STEP = 0;
/** The first node along its links that has another step: */
const EXIT = 1;
/** The length of the last node before that one: */
const SHORTEST = 2;
/** Of the starts of the series that it last headed, the one with the fewest pieces before it: */
const BEST_START = 3;
const FIELDS = 4;

/**
 * The best way to cut each prefix of a text.
 *
 * The palindromes that end at one place fall into O(log n) series, in each of which the lengths fall
 * by one step: `ababa` and `aba` have the step 2. One step earlier, the same series ended with the same
 * starts but for the last. So its best start is kept from then, and only one more is tried.
 */
class Prefixes {
  /** By the end of a prefix: the fewest palindromes that make it up, and where the last one starts. */
  readonly fewest: Int32Array;
  readonly starts: Int32Array;
  readonly #tree: Eertree;
  #series = new Int32Array(0);
  #described = ROOTS;

  constructor(tree: Eertree, length: number) {
    this.#tree = tree;
    this.fewest = new Int32Array(length + 1);
    this.starts = new Int32Array(length + 1);
  }

  /** Solves the next prefixes, from the longest palindromic suffix of each. */
  solve(suffixes: Int32Array, solved: number): void {
    this.#describeNewNodes();
    const { fewest, starts } = this;
    const { links } = this.#tree;
    const series = this.#series;
    for (let i = 0, end = solved + 1; i < suffixes.length; i++, end++) {
      let best = end - 1;
      for (let node = suffixes[i]; node !== EVEN_ROOT; node = series[node * FIELDS + EXIT]) {
        let start = end - series[node * FIELDS + SHORTEST];
        if (links[node] !== series[node * FIELDS + EXIT]) {
          start = better(fewest, series[links[node] * FIELDS + BEST_START], start);
        }
        series[node * FIELDS + BEST_START] = start;
        best = better(fewest, best, start);
      }
      starts[end] = best;
      fewest[end] = fewest[best] + 1;
    }
  }

  #describeNewNodes(): void {
    const { lengths, links, size, capacity } = this.#tree;
    if (this.#series.length < size * FIELDS)
      this.#series = resized(this.#series, capacity * FIELDS);
    const series = this.#series;
    for (let node = this.#described; node < size; node++) {
      const link = links[node];
      const step = (series[node * FIELDS + STEP] = lengths[node] - lengths[link]);
      const exit = step === series[link * FIELDS + STEP] ? series[link * FIELDS + EXIT] : link;
      series[node * FIELDS + EXIT] = exit;
      series[node * FIELDS + SHORTEST] = lengths[exit] + step;
    }
    this.#described = size;
  }
}

/** Of two starts the one with fewer pieces before it, or else the first. A branch would be a coin toss. */
function better(fewest: Int32Array, first: number, second: number): number {
  return first ^ ((first ^ second) & ((fewest[second] - fewest[first]) >> 31));
}

/**
 * The fewest palindromes that make up a text, from left to right, in O(n log n) time (Rubinchik and
 * Shur, 2015). A string counts in code points.
 *
 * @example
 * factorize('abaab'); // [{ start: 0, end: 1 }, { start: 1, end: 5 }]
 */
export function factorize(text: SymbolSequence): Span[] {
  const symbols = symbolsOf(text);
  const tree = new Eertree();
  const prefixes = new Prefixes(tree, symbols.length);
  walk(tree, symbols, (suffixes, start) => prefixes.solve(suffixes, start));
  const { fewest, starts } = prefixes;
  const spans = new Array<Span>(fewest[symbols.length]);
  for (let end = symbols.length; end > 0; end = starts[end]) {
    spans[fewest[end] - 1] = { start: starts[end], end };
  }
  return spans;
}
