/**
 * Range queries in O(log n) steps through trees of maxima, and scans of at most four leaves. Each
 * tree is built by the first query that needs it, in one pass.
 */
import { BOTH, lengthOf, spanOf, type Layout } from '../base/layout';
import type { Span } from '../base/span';
import { LEAF_SHIFT, Maxima, type Node } from './maxima';

/** A range of this many centers is scanned without a tree. */
const SHORT_RANGE = 2 << LEAF_SHIFT;
/** The trees of edges know only palindromes this long. Shorter ones are tried one by one. */
const MIN_EDGE_LENGTH = 64;

/** An end of a range, as the direction that leads out of it. */
export const PREFIX = -1;
export const SUFFIX = 1;
type Side = typeof PREFIX | typeof SUFFIX;

export class Ranges {
  readonly #layout: Layout;
  /** The lengths, once a query has needed them. */
  lengths: Maxima | undefined;
  readonly #edges = new Map<Side, Maxima>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get byteLength(): number {
    return [this.lengths, ...this.#edges.values()].reduce(
      (sum, tree) => sum + (tree?.byteLength ?? 0),
      0,
    );
  }

  buildLengths(): Maxima {
    const cursor = this.#layout.cursor(BOTH);
    return (this.lengths ??= new Maxima(2 * this.#layout.length + 1, (from, to) => {
      let max = 0;
      for (let center = from; (center = cursor.next(center, to, max + 1)) >= 0; center++) {
        max = cursor.length;
      }
      return max;
    }));
  }

  /**
   * A best-first search. A node promises the lesser of its maximum and the room that the range
   * leaves it. It can promise more than the answer only if it holds one of the two centers where
   * that room equals the answer, so few nodes of each level are opened.
   */
  longest(start: number, end: number): Span {
    const cursor = this.#layout.cursor(BOTH);
    let bestCenter = 2 * start;
    let bestLength = 0;
    const toBeat = (from: number): number => (from < bestCenter ? bestLength : bestLength + 1);
    const scan = (from: number, to: number): void => {
      let need = toBeat(from);
      let center = Math.max(from, 2 * start + need);
      for (
        ;
        (center = cursor.next(center, Math.min(to, 2 * end - need + 1), need)) >= 0;
        center++
      ) {
        const length = Math.min(cursor.length, center - 2 * start, 2 * end - center);
        if (length >= need) [bestCenter, bestLength, need] = [center, length, length + 1];
      }
    };

    if (2 * (end - start) <= SHORT_RANGE) scan(2 * start, 2 * end);
    else {
      const tree = this.buildLengths();
      const open = [tree.root(2 * start, 2 * end)];
      for (let node; (node = takeBest(open)) && node.max >= toBeat(node.from);) {
        if (node.level === 0) scan(node.from, node.to);
        else {
          for (const child of tree.children(node)) {
            child.max = Math.min(
              child.max,
              child.to - 1 - 2 * start,
              2 * end - child.from,
              end - start,
            );
            open.push(child);
          }
        }
      }
    }
    return spanOf(bestCenter, bestLength);
  }

  /** The longest palindromic prefix or suffix: its center is the innermost that reaches that edge. */
  affix(start: number, end: number, side: Side): Span {
    const layout = this.#layout;
    const edge = side === PREFIX ? start : end;
    const cursor = layout.cursor(BOTH);
    const needed = (center: number): number => Math.abs(center - 2 * edge);
    const scan = (from: number, to: number): number => {
      const least = Math.min(needed(from), needed(to - 1));
      let found = -1;
      for (let center = from; (center = cursor.next(center, to, least)) >= 0; center++) {
        if (cursor.length < needed(center)) continue;
        found = center;
        if (side === SUFFIX) break;
      }
      return found;
    };
    const search = (tree: Maxima, node: Node): number => {
      if (node.max < this.#outward(edge, side)) return -1;
      if (node.level === 0) return scan(node.from, node.to);
      const children = tree.children(node);
      for (const child of side === PREFIX ? children.reverse() : children) {
        const found = search(tree, child);
        if (found >= 0) return found;
      }
      return -1;
    };

    const from = side === PREFIX ? 2 * start + MIN_EDGE_LENGTH : start + end;
    const to = (side === PREFIX ? start + end : 2 * end - MIN_EDGE_LENGTH) + 1;
    let center: number;
    if (to - from <= SHORT_RANGE) center = scan(from, to);
    else {
      const tree = this.#buildEdges(side);
      center = search(tree, tree.root(from, to));
    }
    for (let length = Math.min(MIN_EDGE_LENGTH - 1, end - start); center < 0; length--) {
      const candidate = 2 * edge - side * length;
      if (lengthOf(candidate, layout.radius(candidate)) >= length) center = candidate;
    }
    return spanOf(center, needed(center));
  }

  /** A position, measured so that it grows toward one side. */
  #outward(position: number, side: Side): number {
    return 1 + (side === PREFIX ? this.#layout.length - position : position);
  }

  #buildEdges(side: Side): Maxima {
    const cursor = this.#layout.cursor(BOTH);
    const tree =
      this.#edges.get(side) ??
      new Maxima(2 * this.#layout.length + 1, (from, to) => {
        let max = 0;
        for (
          let center = from;
          (center = cursor.next(center, to, MIN_EDGE_LENGTH)) >= 0;
          center++
        ) {
          max = Math.max(max, this.#outward((center + side * cursor.length) / 2, side));
        }
        return max;
      });
    this.#edges.set(side, tree);
    return tree;
  }
}

/** Removes the node that promises most, the leftmost on ties. The list is short. */
function takeBest(nodes: Node[]): Node | undefined {
  let best = 0;
  for (let i = 1; i < nodes.length; i++) {
    const lead = nodes[i].max - nodes[best].max || nodes[best].from - nodes[i].from;
    if (lead > 0) best = i;
  }
  return nodes.splice(best, 1)[0];
}
