import { resized } from '@pal/helpers';
import { Eertree, EVEN_ROOT, ODD_ROOT, ROOTS } from '@pal/tree/internal';
import { CountedTree, UNKNOWN } from './counted-tree';

/**
 * How often each palindrome occurs in all that is read. Each symbol counts for the longest palindrome
 * that ends with it, and `finish` hands that on to the shorter ones, along the links of an eertree.
 */
export class Tally extends CountedTree {
  readonly tree: Eertree;
  /** The longest palindrome that ends with the last symbol read. */
  suffix = EVEN_ROOT;

  constructor(complement: number = 0) {
    super(complement);
    this.tree = new Eertree(complement);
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

  finish(): void {
    const { links, size } = this.tree;
    const counts = (this.counts = resized(this.counts, this.tree.capacity));
    for (let node = size - 1; node >= ROOTS; node--) counts[links[node]] += counts[node];
  }
}
