import { resized, type SymbolArray } from '@pal/helpers';
import { Eertree, EVEN_ROOT, ROOTS } from './eertree';

/** A palindrome of up to this many symbols is short, and any other is long. */
export const SHORT = 32;

/** What is kept for a long node. The first node along its links that is short, or has another step: */
const EXIT = 0;
/** Of the starts of the series that it last headed, the one with the fewest pieces before it: */
const BEST_START = 1;
const FIELDS = 2;

/** The difference of two numbers that are close, from their low bytes. */
export function gap(a: number, b: number): number {
  return ((a - b) << 24) >> 24;
}

/**
 * Finds the best start among the long palindromes that end at a place, by the series links of an eertree.
 * The tree reads only the parts of the text where it is asked.
 *
 * Those palindromes fall into O(log n) series, in each of which the lengths fall by one step, as those of
 * `ababa` and `aba` do by 2. One step earlier, the same series ended with the same starts but for the
 * last. So its best start is kept from then, and only one more is tried.
 */
export class Series {
  readonly #text: SymbolArray;
  readonly #fewest: Uint8Array;
  readonly #tree = new Eertree();
  #nodes = new Int32Array(0);
  #described = ROOTS;
  /** Where the tree has read to, and the longest palindrome that ends there. */
  #end = 0;
  #suffix = EVEN_ROOT;

  /** `fewest` has the low byte of the fewest pieces of each prefix that is solved. */
  constructor(text: SymbolArray, fewest: Uint8Array) {
    this.#text = text;
    this.#fewest = fewest;
  }

  /** Whether a long palindrome ends where `best` was last asked. */
  get isLong(): boolean {
    return this.#tree.lengths[this.#suffix] > SHORT;
  }

  /** The best of `start` and the starts of the long palindromes at `end`. Ask at each end that has any. */
  best(end: number, start: number): number {
    this.#readTo(end);
    const { lengths, links } = this.#tree;
    const nodes = this.#nodes;
    for (let node = this.#suffix; lengths[node] > SHORT; node = nodes[node * FIELDS + EXIT]) {
      const link = links[node];
      const exit = nodes[node * FIELDS + EXIT];
      let own = end - lengths[exit] - (lengths[node] - lengths[link]);
      if (link !== exit) own = this.#better(nodes[link * FIELDS + BEST_START], own);
      nodes[node * FIELDS + BEST_START] = own;
      start = this.#better(start, own);
    }
    return start;
  }

  /** Of two starts the one with fewer pieces before it, or else the first. */
  #better(first: number, second: number): number {
    return gap(this.#fewest[second], this.#fewest[first]) < 0 ? second : first;
  }

  #readTo(end: number): void {
    // Only short palindromes ended in between, so none that ends here has its center further back.
    if (this.#end < end - SHORT) [this.#end, this.#suffix] = [end - SHORT, EVEN_ROOT];
    while (this.#end < end)
      this.#suffix = this.#tree.extend(this.#suffix, this.#text, 0, this.#end++);
    while (this.#described < this.#tree.size) this.#describe(this.#described++);
  }

  #describe(node: number): void {
    const { lengths, links, capacity } = this.#tree;
    if (this.#nodes.length <= node * FIELDS) this.#nodes = resized(this.#nodes, capacity * FIELDS);
    const link = links[node];
    const isSameStep = lengths[node] - lengths[link] === lengths[link] - lengths[links[link]];
    const goesOn = isSameStep && lengths[link] > SHORT;
    this.#nodes[node * FIELDS + EXIT] = goesOn ? this.#nodes[link * FIELDS + EXIT] : link;
  }
}
