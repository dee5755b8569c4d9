import { ROOTS } from '@pal/tree/internal';

/** Marks a letter of a sequence that matches nothing. No code point or cluster has this bit. */
export const UNKNOWN = 1 << 30;

/** A, C, G and T are 0 to 3, so that XOR with 3 gives the base that pairs. */
export const BASES = 4;
export const PAIRED = 3;

/** Writes the bases of a word to `out`. A word has two bits a base, with the last in the lowest. */
export function unpack(word: number, out: Uint32Array): Uint32Array {
  for (let i = out.length - 1; i >= 0; i--, word >>>= 2) out[i] = word & PAIRED;
  return out;
}

/** Distinct palindromes, numbered from `ROOTS`. The parent of each is what is left without its two ends. */
export interface Nodes {
  size: number;
  lengths: Int32Array;
  parents: Int32Array;
  /** The last symbol of each. */
  symbols: Uint32Array;
}

/** Distinct palindromes, and how often each occurs. */
export abstract class CountedTree {
  abstract readonly tree: Nodes;
  /** Doubles, since an input may pass 2^32 symbols. */
  counts: Float64Array = new Float64Array(0);
  readonly #complement: number;

  /** Two symbols pair if their XOR is `complement`. */
  constructor(complement: number) {
    this.#complement = complement;
  }

  /** Completes the counts. Call it once, after all is read. */
  abstract finish(): void;
  /** Only for sites: N(site less its last base) × N(site less its first) / N(site less both). */
  expected?(node: number): number;
  /** Only for sites: gives a node to the site with this right arm, even if it never occurs. */
  addSite?(arm: Uint32Array): void;

  /** The first symbol of a node. */
  firstOf(node: number): number {
    return this.tree.symbols[node] ^ this.#complement;
  }

  /** The symbols of a spacer are `UNKNOWN`. */
  symbolsOf(node: number): Uint32Array {
    const { lengths, parents, symbols } = this.tree;
    const word = new Uint32Array(lengths[node]).fill(UNKNOWN);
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

  /** `expected`, given how often each base comes before and after each node, at `BASES * node + base`. */
  protected expectedFrom(node: number, before: Float64Array, after: Float64Array): number {
    const core = this.tree.parents[node];
    const lessLast = before[BASES * core + this.firstOf(node)];
    const lessFirst = after[BASES * core + this.tree.symbols[node]];
    return lessLast === 0 ? 0 : (lessLast * lessFirst) / this.counts[core];
  }
}
