import {
  checkIndex,
  checkInteger,
  checkOptions,
  copyOfSymbols,
  resized,
  symbolsOf,
  warnOfMisspelledKeys,
  type SymbolSequence,
} from '@pal/helpers';
import { Eertree, EVEN_ROOT, NO_NODE, ODD_ROOT, ROOTS } from './eertree';
import { GrowingText, symbolOf } from './growing-text';
import type { Span } from './span';
import { walk } from './walk';

/** A distinct palindrome: its first occurrence, and how many it has. */
export interface CountedPalindrome {
  start: number;
  end: number;
  /** Those that overlap, or lie inside a longer palindrome, all count. */
  count: number;
}

/** Which distinct palindromes to list. Each limit is inclusive. */
export interface CountFilter {
  minLength?: number | undefined;
  maxLength?: number | undefined;
  minCount?: number | undefined;
}

const FILTER_KEYS = ['minLength', 'maxLength', 'minCount'];

/** How `push` grows a full tree. At this rate a node stays within 40 bytes, spare room included. */
const GROWTH = 1.2;
/** A batch of one suffix. */
const PUSHED = /* @__PURE__ */ new Int32Array(1);

/** The number that callers know a node by. The roots have none. */
function numberOf(node: number): number {
  return Math.max(node - ROOTS, -1);
}

/**
 * The distinct palindromes of a text or a stream: an eertree (Rubinchik and Shur, 2015). Each one that
 * is not empty is a node, numbered from 0 in the order in which their first occurrences end. A symbol
 * adds at most one node, in constant time on average.
 *
 * The tree keeps a copy of the text. Beyond that a node takes seven 32-bit integers and its share of
 * one hash table, at most 40 bytes in all for any alphabet.
 *
 * @example
 * const tree = PalindromeTree.from('banana');
 * tree.size; // 6
 * [...tree.palindromes({ minLength: 3, minCount: 2 })]; // [{ start: 1, end: 4, count: 2 }]
 */
export class PalindromeTree {
  readonly #nodes = new Eertree();
  #text = new GrowingText();
  /** Where the first occurrence of each node ends. */
  #ends = new Int32Array(this.#nodes.capacity);
  /** How often each node was the longest suffix, or once `#isSummed`, how often it occurs. */
  #counts = new Int32Array(this.#nodes.capacity);
  #isSummed = false;
  #suffix = EVEN_ROOT;

  /** The tree of a text of up to 2^30 − 1 symbols. A string counts in code points. */
  static from(text: SymbolSequence): PalindromeTree {
    const tree = new PalindromeTree();
    tree.#text = new GrowingText(copyOfSymbols(text));
    walk(tree.#nodes, tree.#text.symbols, (suffixes, start) => tree.#tally(suffixes, start));
    tree.#nodes.resize(tree.#nodes.size);
    tree.#fitNodes();
    return tree;
  }

  /** The number of symbols in the text. */
  get length(): number {
    return this.#text.length;
  }

  /** The number of distinct palindromes that are not empty. */
  get size(): number {
    return this.#nodes.size - ROOTS;
  }

  /** The bytes of every buffer kept, the text's included. */
  get byteLength(): number {
    const parts = [this.#nodes, this.#text.symbols, this.#ends, this.#counts];
    return parts.reduce((sum, part) => sum + part.byteLength, 0);
  }

  /**
   * Adds a symbol to the text: an integer from 0 to 2^32 − 1, or a string of one code point. Gives
   * the node of the longest palindrome that now ends the text.
   */
  push(symbol: number | string): number {
    this.#text.push(symbolOf(symbol));
    if (this.#isSummed) this.#undoSums();
    const nodes = this.#nodes;
    if (nodes.size === nodes.capacity) nodes.resize(Math.ceil(GROWTH * nodes.size));
    PUSHED[0] = nodes.extend(this.#suffix, this.#text.symbols, 0, this.length - 1);
    this.#tally(PUSHED, this.length - 1);
    return numberOf(this.#suffix);
  }

  /** The longest palindrome that ends the text. */
  longestSuffix(): Span {
    const end = this.length;
    return { start: end - this.#nodes.lengths[this.#suffix], end };
  }

  /** Yields each distinct palindrome once, in the order of the nodes. */
  palindromes(filter: CountFilter = {}): IterableIterator<CountedPalindrome> {
    checkOptions(filter);
    warnOfMisspelledKeys(filter, FILTER_KEYS);
    const { minLength = 1, maxLength = Infinity, minCount = 1 } = filter;
    checkInteger('minLength', minLength, 0, Infinity);
    if (maxLength !== Infinity) checkInteger('maxLength', maxLength, 0, Infinity);
    checkInteger('minCount', minCount, 0, Infinity);
    return this.#list(minLength, maxLength, minCount);
  }

  /** The node that spells a word, or −1 if the word is no palindrome of the text. */
  nodeOf(word: SymbolSequence): number {
    const symbols = symbolsOf(word);
    const { length } = symbols;
    let node = length % 2 === 1 ? ODD_ROOT : EVEN_ROOT;
    for (let at = length >>> 1; at < length; at++) {
      node = this.#nodes.child(node, symbols[at]);
      if (node === NO_NODE || symbols[at] !== symbols[length - 1 - at]) return -1;
    }
    return numberOf(node);
  }

  /** The first occurrence of a node. */
  span(node: number): Span {
    const own = this.#checked(node);
    return { start: this.#ends[own] - this.#nodes.lengths[own], end: this.#ends[own] };
  }

  /** How often a node occurs. The first call after a `push` takes a pass over all the nodes. */
  count(node: number): number {
    return this.#summed()[this.#checked(node)];
  }

  /** The node that is left of one without its first and last symbols, or −1 if nothing is. */
  parent(node: number): number {
    return numberOf(this.#nodes.parents[this.#checked(node)]);
  }

  /** The longest shorter palindrome that a node ends with, or −1 if the node is one symbol. */
  suffixLink(node: number): number {
    return numberOf(this.#nodes.links[this.#checked(node)]);
  }

  #checked(node: number): number {
    checkIndex('node', node, this.size - 1);
    return node + ROOTS;
  }

  *#list(minLength: number, maxLength: number, minCount: number): Generator<CountedPalindrome> {
    for (let node = ROOTS, { size } = this.#nodes; node < size; node++) {
      const length = this.#nodes.lengths[node];
      if (length < minLength || length > maxLength) continue;
      const count = this.#summed()[node];
      const end = this.#ends[node];
      if (count >= minCount) yield { start: end - length, end, count };
    }
  }

  /** Takes the longest suffix at each position from `start` on. A palindrome is that where it first occurs. */
  #tally(suffixes: Int32Array, start: number): void {
    this.#fitNodes();
    const counts = this.#counts;
    const ends = this.#ends;
    for (let i = 0; i < suffixes.length; i++) {
      if (counts[suffixes[i]]++ === 0) ends[suffixes[i]] = start + i + 1;
    }
    this.#suffix = suffixes[suffixes.length - 1];
  }

  #fitNodes(): void {
    const { capacity } = this.#nodes;
    if (capacity === this.#ends.length) return;
    this.#ends = resized(this.#ends, capacity);
    this.#counts = resized(this.#counts, capacity);
  }

  /** Wherever a node ends, its link ends too. The sums are made in place, to take no memory. */
  #summed(): Int32Array {
    const counts = this.#counts;
    if (this.#isSummed) return counts;
    const { links, size } = this.#nodes;
    for (let node = size - 1; node >= ROOTS; node--) counts[links[node]] += counts[node];
    this.#isSummed = true;
    return counts;
  }

  #undoSums(): void {
    const counts = this.#counts;
    const { links, size } = this.#nodes;
    for (let node = ROOTS; node < size; node++) counts[links[node]] -= counts[node];
    this.#isSummed = false;
  }
}
