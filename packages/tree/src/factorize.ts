import { Eertree, resized, ROOTS, symbolsOf, type SymbolSequence } from '@pal/helpers';
import type { Span } from './span';
import { isZero, walk } from './walk';

/** A palindrome of up to this many symbols is short, and has a bit in a word. */
const SHORT = 32;

/** What is kept for each node. The short palindromes that it ends with, where bit i is the length i + 1: */
const SHORT_SUFFIXES = 0;
/** The first node along its links that is short, or longer than its own link by another step: */
const EXIT = 1;
/** The length of the last node before that one, or 0 if the node is short itself: */
const SHORTEST = 2;
/** Of the starts of the series that it last headed, the one with the fewest pieces before it: */
const BEST_START = 3;
const FIELDS = 4;

/** The difference of two numbers that are close, from their low bytes. */
function gap(a: number, b: number): number {
  return ((a - b) << 24) >> 24;
}

/** Of 32 numbers whose three low bits are in three words, those that agree with `value` in them. */
function agreeing(ones: number, twos: number, fours: number, value: number): number {
  return ~((ones ^ -(value & 1)) | (twos ^ -((value >> 1) & 1)) | (fours ^ -((value >> 2) & 1)));
}

/**
 * The best way to cut each prefix of a text: a last palindrome, after the best cut of what is left.
 *
 * To add a palindrome to a text changes its fewest pieces by at most 1, up or down. So the prefixes that
 * compete at one place differ by at most 2, and the low bits of their numbers tell which is best. Those
 * of the last 32 prefixes are kept in three words, in which all the short palindromes are tried at once.
 *
 * The long palindromes that end at one place fall into O(log n) series, in each of which the lengths
 * fall by one step, as those of `ababa` and `aba` do by 2. One step earlier, the same series ended with
 * the same starts but for the last. So its best start is kept from then, and only one more is tried.
 */
class Prefixes {
  /** The fewest palindromes that make up the last prefix that is solved. */
  #pieces = 0;
  /** By the end of a prefix, the length of its last palindrome, or 0 if a long palindrome ends there. */
  readonly #shortLasts: Uint8Array;
  /** The length at those other ends. Most texts have few, so most of this memory is never touched. */
  readonly #longLasts: Int32Array;
  /** By the end of a prefix, the low byte of its fewest pieces. */
  readonly #fewest: Uint8Array;
  /** The three words, with the last prefix in the lowest bit of each. */
  readonly #recent = new Int32Array(3);
  readonly #tree: Eertree;
  #nodes = new Int32Array(0);
  #described = ROOTS;

  constructor(tree: Eertree, length: number) {
    this.#tree = tree;
    this.#fewest = new Uint8Array(length + 1);
    this.#shortLasts = new Uint8Array(length + 1);
    this.#longLasts = new Int32Array(length + 1);
  }

  /** Solves the next prefixes, from the longest palindromic suffix of each. */
  solve(suffixes: Int32Array, solved: number): void {
    this.#describeNewNodes();
    const nodes = this.#nodes;
    const fewest = this.#fewest;
    const shortLasts = this.#shortLasts;
    const recent = this.#recent;
    let pieces = this.#pieces;
    let ones = recent[0];
    let twos = recent[1];
    let fours = recent[2];
    for (let i = 0, end = solved + 1; i < suffixes.length; i++, end++) {
      // With no branch, as each would be a coin toss. If no start saves a piece, take one symbol.
      const lengths = nodes[suffixes[i] * FIELDS + SHORT_SUFFIXES];
      const savesTwo = lengths & agreeing(ones, twos, fours, pieces - 2);
      const savesOne = lengths & agreeing(ones, twos, fours, pieces - 1) & -isZero(savesTwo);
      shortLasts[end] = SHORT - Math.clz32(savesTwo | savesOne | 1);
      pieces += isZero(savesTwo) + isZero(savesTwo | savesOne) - 1;
      if (nodes[suffixes[i] * FIELDS + SHORTEST] > 0) {
        const start = this.#bestOfLong(suffixes[i], end, end - shortLasts[end]);
        this.#longLasts[end] = end - start;
        shortLasts[end] = 0;
        pieces += gap(fewest[start] + 1, pieces);
      }
      fewest[end] = pieces;
      ones = (ones << 1) | (pieces & 1);
      twos = (twos << 1) | ((pieces >> 1) & 1);
      fours = (fours << 1) | ((pieces >> 2) & 1);
    }
    this.#pieces = pieces;
    recent.set([ones, twos, fours]);
  }

  /** The best cut of the whole text, once it is solved. */
  spans(): Span[] {
    const shortLasts = this.#shortLasts;
    const spans = new Array<Span>(this.#pieces);
    for (let i = spans.length - 1, end = shortLasts.length - 1; i >= 0; i--) {
      const start = end - (shortLasts[end] || this.#longLasts[end]);
      spans[i] = { start, end };
      end = start;
    }
    return spans;
  }

  /** The best of a start and those of the long palindromes that end with `node` at `end`. */
  #bestOfLong(node: number, end: number, best: number): number {
    const { links } = this.#tree;
    const nodes = this.#nodes;
    for (; nodes[node * FIELDS + SHORTEST] > 0; node = nodes[node * FIELDS + EXIT]) {
      let start = end - nodes[node * FIELDS + SHORTEST];
      if (links[node] !== nodes[node * FIELDS + EXIT]) {
        start = this.#better(nodes[links[node] * FIELDS + BEST_START], start);
      }
      nodes[node * FIELDS + BEST_START] = start;
      best = this.#better(best, start);
    }
    return best;
  }

  /** Of two starts the one with fewer pieces before it, or else the first. */
  #better(first: number, second: number): number {
    return gap(this.#fewest[second], this.#fewest[first]) < 0 ? second : first;
  }

  #describeNewNodes(): void {
    const { lengths, links, size, capacity } = this.#tree;
    if (this.#nodes.length < size * FIELDS) this.#nodes = resized(this.#nodes, capacity * FIELDS);
    const nodes = this.#nodes;
    for (let node = this.#described; node < size; node++) {
      const link = links[node];
      const own = lengths[node] <= SHORT ? 1 << (lengths[node] - 1) : 0;
      nodes[node * FIELDS + SHORT_SUFFIXES] = nodes[link * FIELDS + SHORT_SUFFIXES] | own;
      if (own !== 0) continue;
      const step = lengths[node] - lengths[link];
      const goesOn = lengths[link] > SHORT && step === lengths[link] - lengths[links[link]];
      const exit = goesOn ? nodes[link * FIELDS + EXIT] : link;
      nodes[node * FIELDS + EXIT] = exit;
      nodes[node * FIELDS + SHORTEST] = lengths[exit] + step;
    }
    this.#described = size;
  }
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
  return prefixes.spans();
}
