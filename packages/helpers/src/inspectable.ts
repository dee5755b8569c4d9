/** Lets tools see into a structure that keeps its data in private fields. */
import { checkAttached } from './checks';

/** The most items that a structure prints, as Node does for an array. */
const MAX_PRINTED = 100;

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A structure's class and the arrays that define it, without any that queries build later. */
class Contents {
  declare readonly type: string;
  declare readonly arrays: Uint32Array[];

  constructor(type: string, arrays: Uint32Array[]) {
    this.type = type;
    this.arrays = arrays;
  }

  /** Keeps the arrays out of `JSON.stringify`, which would spell out every word. */
  toJSON(): void {}
}

/** A sequence that prints its items, and that a deep comparison can tell from another. */
export abstract class Inspectable {
  abstract readonly length: number;
  /** An ordinary property, since `assert.deepEqual` and its like see no private field. */
  declare private readonly contents: Contents;

  /** Each array must be empty only once its buffer is transferred. */
  protected constructor(type: string, ...arrays: Uint32Array[]) {
    this.contents = new Contents(type, arrays);
  }

  protected abstract get(index: number): number;

  /** What Node's `console.log` shows. */
  [INSPECT](): string {
    return `${this}`;
  }

  /** Whether a value is of this class and length. It may come from another copy of the package. */
  protected isLike(other: unknown): other is this {
    const { contents, length } = Object(other) as Inspectable;
    if (contents?.type !== this.contents.type) return false;
    for (const array of [...this.contents.arrays, ...contents.arrays]) checkAttached(array);
    return length === this.length;
  }

  /** Whether two structures that are alike have the same arrays, word for word. */
  protected hasArraysOf({ contents }: Inspectable): boolean {
    return this.contents.arrays.every((words, i) =>
      words.every((word, w) => word === contents.arrays[i][w]),
    );
  }

  /** The class, the length, any further facts, and the first items. */
  protected print(facts: string = '', separator: string = ', '): string {
    const { length, contents } = this;
    const head = `${contents.type}(length ${length}${facts})`;
    if (contents.arrays.some((array) => array.length === 0)) return `${head} transferred`;
    const items = [];
    for (let i = 0; i < Math.min(length, MAX_PRINTED); i++) items[i] = this.get(i);
    return `${head} [${items.join(separator)}${length > MAX_PRINTED ? ' …' : ''}]`;
  }
}
