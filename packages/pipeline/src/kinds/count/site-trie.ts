import { resized } from '@pal/helpers';
import { EVEN_ROOT, NO_NODE, ROOTS } from '@pal/tree/internal';
import { BASES, CountedTree, PAIRED, UNKNOWN, type Nodes } from './counted-tree';

/**
 * The sites around a spacer of one length, as a trie of their right arms. The root is the bare spacer,
 * and `GANTC` is the child of `ANT` for the base C.
 *
 * Each place counts only for its longest site, and `finish` hands that on to the shorter ones.
 */
export class SiteTrie extends CountedTree {
  readonly tree: Nodes = {
    size: ROOTS,
    lengths: new Int32Array(0),
    parents: new Int32Array(0),
    symbols: new Uint32Array(0),
  };
  /** These three have an entry at `BASES * node + base`. */
  #children: Int32Array = new Int32Array(0);
  /** How often the base comes just before the node, and just after it. */
  #before: Float64Array = new Float64Array(0);
  #after: Float64Array = new Float64Array(0);

  constructor(loop: number) {
    super(PAIRED);
    this.#resize(ROOTS);
    this.tree.lengths[EVEN_ROOT] = loop;
  }

  /** The site that has one more pair than a node, and ends with `base`. It is added if it is new. */
  child(node: number, base: number): number {
    const child = this.#children[BASES * node + base];
    return child === NO_NODE ? this.#add(node, base) : child;
  }

  /** Counts a site that is the longest at its place, and the symbols on either side of it. */
  count(node: number, before: number, after: number, weight: number): void {
    this.counts[node] += weight;
    if (before !== UNKNOWN) this.#before[BASES * node + before] += weight;
    if (after !== UNKNOWN) this.#after[BASES * node + after] += weight;
  }

  finish(): void {
    const { size, parents, symbols } = this.tree;
    for (let node = size - 1; node >= ROOTS; node--)
      this.count(parents[node], this.firstOf(node), symbols[node], this.counts[node]);
  }

  override expected(node: number): number {
    return this.expectedFrom(node, this.#before, this.#after);
  }

  override addSite(arm: Uint32Array): void {
    arm.reduce((node, base) => this.child(node, base), EVEN_ROOT);
  }

  #add(parent: number, base: number): number {
    const { tree } = this;
    if (tree.size === this.counts.length) this.#resize(2 * tree.size);
    const node = tree.size++;
    tree.lengths[node] = tree.lengths[parent] + 2;
    tree.parents[node] = parent;
    tree.symbols[node] = base;
    return (this.#children[BASES * parent + base] = node);
  }

  #resize(capacity: number): void {
    const { tree } = this;
    tree.lengths = resized(tree.lengths, capacity);
    tree.parents = resized(tree.parents, capacity);
    tree.symbols = resized(tree.symbols, capacity);
    this.counts = resized(this.counts, capacity);
    this.#children = resized(this.#children, BASES * capacity);
    this.#before = resized(this.#before, BASES * capacity);
    this.#after = resized(this.#after, BASES * capacity);
  }
}
