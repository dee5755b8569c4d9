import {
  Eertree,
  EVEN_ROOT,
  resized,
  symbolsOf,
  type SymbolArray,
  type SymbolSequence,
} from '@pal/helpers';
import type { Span } from './span';

/**
 * The palindromes that end at one place fall into O(log n) series, in each of which their lengths
 * fall by one step: `ababa`, `aba` and `a` have the step 2. A step earlier, the same series ended
 * with the same starts but for the last, so its best start is kept from then and not sought again.
 */
class Series {
  /** By how much each node is longer than its link. */
  steps = new Int32Array(0);
  /** The first node along the links that has another step. */
  exits = new Int32Array(0);
  /** Of the starts of the series that each node last headed, the one with the fewest pieces before it. */
  bestStarts = new Int32Array(0);

  add(node: number, { lengths, links, capacity }: Eertree): void {
    if (node >= this.steps.length) {
      this.steps = resized(this.steps, capacity);
      this.exits = resized(this.exits, capacity);
      this.bestStarts = resized(this.bestStarts, capacity);
    }
    const link = links[node];
    const step = (this.steps[node] = lengths[node] - lengths[link]);
    this.exits[node] = step === this.steps[link] ? this.exits[link] : link;
  }

  /** Where the last piece of a prefix should start, given its longest palindromic suffix. */
  bestStart(suffix: number, end: number, { lengths, links }: Eertree, fewest: Int32Array): number {
    const { steps, exits, bestStarts } = this;
    let best = end - 1;
    for (let node = suffix; node !== EVEN_ROOT; node = exits[node]) {
      let start = end - lengths[exits[node]] - steps[node];
      const link = links[node];
      if (link !== exits[node] && fewest[bestStarts[link]] <= fewest[start]) {
        start = bestStarts[link];
      }
      bestStarts[node] = start;
      if (fewest[start] < fewest[best]) best = start;
    }
    return best;
  }
}

/** For each prefix, the fewest palindromes that make it up, and where the last of them starts. */
function solvePrefixes(symbols: SymbolArray): { fewest: Int32Array; starts: Int32Array } {
  const nodes = new Eertree();
  const series = new Series();
  const fewest = new Int32Array(symbols.length + 1);
  const starts = new Int32Array(symbols.length + 1);
  for (let end = 1, suffix = EVEN_ROOT; end <= symbols.length; end++) {
    const fresh = nodes.size;
    suffix = nodes.extend(suffix, symbols, 0, end - 1);
    if (suffix === fresh) series.add(suffix, nodes);
    starts[end] = series.bestStart(suffix, end, nodes, fewest);
    fewest[end] = fewest[starts[end]] + 1;
  }
  return { fewest, starts };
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
  const { fewest, starts } = solvePrefixes(symbols);
  const spans = new Array<Span>(fewest[symbols.length]);
  for (let end = symbols.length; end > 0; end = starts[end]) {
    spans[fewest[end] - 1] = { start: starts[end], end };
  }
  return spans;
}
