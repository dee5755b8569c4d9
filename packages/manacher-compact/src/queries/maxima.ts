/** Centers in a leaf, as a shift. A query scans a few leaves, and a tree takes 0.036 bits a symbol. */
export const LEAF_SHIFT = 11;
/** Children of a node, as a shift. */
const FAN_SHIFT = 3;

/** The centers `[from, to)` under a node of a {@link Maxima} tree, and their maximum. */
export interface Node {
  level: number;
  from: number;
  to: number;
  max: number;
}

/** A tree of the maxima of some value over blocks of centers. */
export class Maxima {
  readonly #levels: Uint32Array[];

  /** `maxOver` gives the maximum over the centers `[from, to)` of one leaf. */
  constructor(centers: number, maxOver: (from: number, to: number) => number) {
    let level = new Uint32Array(((centers - 1) >>> LEAF_SHIFT) + 1);
    for (let leaf = 0; leaf < level.length; leaf++) {
      level[leaf] = maxOver(leaf << LEAF_SHIFT, Math.min((leaf + 1) * 2 ** LEAF_SHIFT, centers));
    }
    this.#levels = [level];
    while (level.length > 1) {
      const above = new Uint32Array(((level.length - 1) >>> FAN_SHIFT) + 1);
      level.forEach((max, i) => (above[i >>> FAN_SHIFT] = Math.max(above[i >>> FAN_SHIFT], max)));
      this.#levels.push((level = above));
    }
  }

  get byteLength(): number {
    return this.#levels.reduce((sum, level) => sum + level.byteLength, 0);
  }

  /** The maximum in the leaf that holds a center. */
  around(center: number): number {
    return this.#levels[0][center >>> LEAF_SHIFT];
  }

  /** The root, cut down to the centers `[from, to)`. */
  root(from: number, to: number): Node {
    const level = this.#levels.length - 1;
    return { level, from, to, max: this.#levels[level][0] };
  }

  /** A node's children from left to right, cut down as it is. Level 0 has none. */
  children({ level: above, from, to }: Node): Node[] {
    const level = above - 1;
    const width = 2 ** (LEAF_SHIFT + level * FAN_SHIFT);
    const nodes = [];
    for (let i = Math.floor(from / width); i * width < to; i++) {
      const max = this.#levels[level][i];
      nodes.push({
        level,
        from: Math.max(from, i * width),
        to: Math.min(to, (i + 1) * width),
        max,
      });
    }
    return nodes;
  }
}
