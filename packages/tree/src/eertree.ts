import { resized, type SymbolArray } from '@pal/helpers';

/** The root of the odd palindromes. Its length is −1, so that its children are single symbols. */
export const ODD_ROOT = 0;
/** The root of the even ones: the empty palindrome. */
export const EVEN_ROOT = 1;
export const ROOTS = 2;
/** No edge leads to a root, so the first one can stand for no node. */
export const NO_NODE = ODD_ROOT;

const FIRST_CAPACITY = 16;
/** Edges to a bucket at which the buckets double. Fewer would take more memory and fewer steps. */
const MAX_LOAD = 1.5;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** Nodes in a row get slots in a row, so the growth of a long palindrome stays in the cache. */
export function hashOf(node: number, symbol: number, mask: number): number {
  return (node + (Math.imul(symbol, GOLDEN_RATIO) >>> Math.clz32(mask))) & mask;
}

/**
 * The nodes of an eertree (Rubinchik and Shur, 2015), with no text and no checks. A node is a distinct
 * palindrome. Its parent is what is left without its two ends, and its link is its longest proper
 * suffix that is a palindrome. Both come before it. For `abba`:
 *
 *     node     0    1    2    3    4    5
 *     spells   odd  ε    a    b    bb   abba
 *     parent             0    0    1    4
 *     link          0    1    1    3    2
 *
 * The edges are one hash table, chained through the nodes that they lead to, so a node takes 20 bytes
 * and its share of the buckets whatever the alphabet. A chain has its oldest node first, as that
 * tends to be the commonest.
 */
export class Eertree {
  /** The nodes in use, roots included. */
  size = ROOTS;
  lengths = new Int32Array(FIRST_CAPACITY);
  links = new Int32Array(FIRST_CAPACITY);
  parents = new Int32Array(FIRST_CAPACITY);
  /** The last symbol of each. */
  symbols = new Uint32Array(FIRST_CAPACITY);
  #nextInBucket = new Int32Array(FIRST_CAPACITY);
  #buckets = new Int32Array(FIRST_CAPACITY);
  readonly #complement: number;

  /** Two symbols pair if their XOR is `complement`. Unless that is 0, no palindrome is odd. */
  constructor(complement: number = 0) {
    this.#complement = complement;
    this.lengths[ODD_ROOT] = -1;
  }

  get capacity(): number {
    return this.lengths.length;
  }

  get byteLength(): number {
    const columns = [this.lengths, this.links, this.parents, this.symbols, this.#nextInBucket];
    return columns.reduce((sum, column) => sum + column.byteLength, this.#buckets.byteLength);
  }

  /** Makes room for exactly this many nodes. A full tree doubles by itself. */
  resize(capacity: number): void {
    this.lengths = resized(this.lengths, capacity);
    this.links = resized(this.links, capacity);
    this.parents = resized(this.parents, capacity);
    this.symbols = resized(this.symbols, capacity);
    this.#nextInBucket = resized(this.#nextInBucket, capacity);
  }

  /** The node that wraps `parent` and ends in `symbol`, or `NO_NODE`. */
  child(parent: number, symbol: number): number {
    let node = this.#buckets[this.#bucketOf(parent, symbol)];
    while (node !== NO_NODE && (this.parents[node] !== parent || this.symbols[node] !== symbol)) {
      node = this.#nextInBucket[node];
    }
    return node;
  }

  /**
   * The longest palindrome that ends with `text[at]` and starts no earlier than `from`, given the
   * longest that ends just before it. It is added if it is new. Along a text this takes constant
   * time on average.
   */
  extend(suffix: number, text: SymbolArray, from: number, at: number): number {
    const parent = this.#wrappable(suffix, text, from, at);
    if (parent === ODD_ROOT && this.#complement !== 0) return EVEN_ROOT;
    const node = this.child(parent, text[at]);
    return node === NO_NODE ? this.#add(parent, text, from, at) : node;
  }

  /** The first node along the links that follows the partner of `text[at]`, or else the odd root. */
  #wrappable(node: number, text: SymbolArray, from: number, at: number): number {
    const { lengths, links } = this;
    const partner = text[at] ^ this.#complement;
    for (; node !== ODD_ROOT; node = links[node]) {
      const before = at - lengths[node] - 1;
      if (before >= from && (text[before] ^ partner) === 0) break;
    }
    return node;
  }

  #add(parent: number, text: SymbolArray, from: number, at: number): number {
    // A suffix of a palindrome is also its prefix, so the link is a node already, unless text was skipped.
    const link = parent === ODD_ROOT ? EVEN_ROOT : this.extend(this.links[parent], text, from, at);
    if (this.size === this.capacity) this.resize(2 * this.size);
    const node = this.size++;
    this.lengths[node] = this.lengths[parent] + 2;
    this.links[node] = link;
    this.parents[node] = parent;
    this.symbols[node] = text[at];
    if (this.size > MAX_LOAD * this.#buckets.length) this.#doubleBuckets();
    else this.#chain(node);
    return node;
  }

  #bucketOf(parent: number, symbol: number): number {
    return hashOf(parent, symbol, this.#buckets.length - 1);
  }

  #chain(node: number): void {
    const next = this.#nextInBucket;
    const bucket = this.#bucketOf(this.parents[node], this.symbols[node]);
    let last = this.#buckets[bucket];
    if (last === NO_NODE) this.#buckets[bucket] = node;
    else {
      while (next[last] !== NO_NODE) last = next[last];
      next[last] = node;
    }
  }

  #doubleBuckets(): void {
    const buckets = (this.#buckets = new Int32Array(2 * this.#buckets.length));
    for (let node = this.size - 1; node >= ROOTS; node--) {
      const bucket = this.#bucketOf(this.parents[node], this.symbols[node]);
      this.#nextInBucket[node] = buckets[bucket];
      buckets[bucket] = node;
    }
  }
}
