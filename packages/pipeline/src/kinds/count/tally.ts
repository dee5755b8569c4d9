import { Eertree, EVEN_ROOT, ODD_ROOT, resized, ROOTS } from '@pal/helpers';

/** Marks a letter of a sequence that matches nothing. No code point or cluster has this bit. */
export const UNKNOWN = 1 << 30;

/**
 * How often each palindrome occurs in all that is read. Each symbol counts for the longest palindrome
 * that ends with it, and `finish` hands that on to the shorter ones, along the links of an eertree.
 */
export class Tally {
  readonly tree: Eertree;
  /** Doubles, since an input may pass 2^32 symbols. */
  counts: Float64Array = new Float64Array(0);
  /** The longest palindrome that ends with the last symbol read. */
  suffix = EVEN_ROOT;
  readonly #complement: number;

  /** Two symbols pair if their XOR is `complement`. */
  constructor(complement: number = 0) {
    this.tree = new Eertree(complement);
    this.#complement = complement;
  }

  /**
   * Reads `text` from `start` to `end`, and counts `weight` times each palindrome that ends there, starts
   * at `from` or later and has at most `limit` symbols. Gives the `from` for reading on.
   */
  read(
    text: Uint32Array,
    from: number,
    start: number,
    end: number,
    limit: number,
    weight: number,
  ): number {
    const { tree } = this;
    let { suffix } = this;
    for (let at = start; at < end; at++) {
      // An unknown symbol can only be the middle of a palindrome.
      const inside = text[at] & UNKNOWN ? ODD_ROOT : suffix;
      suffix = tree.extend(inside, text, Math.max(from, at + 1 - limit), at);
      if (suffix >= this.counts.length) this.counts = resized(this.counts, tree.capacity);
      this.counts[suffix] += weight;
    }
    this.suffix = suffix;
    return from;
  }

  /** Call it once, after the last `read`. */
  finish(): void {
    const { links, size } = this.tree;
    const counts = (this.counts = resized(this.counts, this.tree.capacity));
    for (let node = size - 1; node >= ROOTS; node--) counts[links[node]] += counts[node];
  }

  /** The first symbol of a node. */
  firstOf(node: number): number {
    return this.tree.symbols[node] ^ this.#complement;
  }

  symbolsOf(node: number): Uint32Array {
    const { lengths, parents, symbols } = this.tree;
    const word = new Uint32Array(lengths[node]);
    for (let i = 0; node >= ROOTS; i++, node = parents[node]) {
      word[i] = this.firstOf(node);
      word[word.length - 1 - i] = symbols[node];
    }
    return word;
  }

  /** Puts shorter nodes first, and those of one length in the order of their symbols. */
  compare(a: number, b: number): number {
    const { lengths, parents } = this.tree;
    let order = lengths[a] - lengths[b];
    for (; order === 0 && a !== b; a = parents[a], b = parents[b]) {
      order = this.firstOf(a) - this.firstOf(b);
    }
    return order;
  }
}
