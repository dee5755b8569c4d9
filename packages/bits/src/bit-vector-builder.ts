import { BitWriter, checkInteger } from '@pal/helpers';
import { BitVector } from './bit-vector';
import { appendBits } from './pack-bits';

/**
 * Makes a {@link BitVector} from left to right, when its length is not known beforehand.
 *
 * @example
 * new BitVectorBuilder().push(0, 1000).push(1).build().select1(0); // 1000
 */
export class BitVectorBuilder {
  readonly #writer = new BitWriter();

  /** The number of bits so far. */
  get length(): number {
    return this.#writer.length;
  }

  /** Appends a bit, or `count` copies of it. */
  push(bit: number | boolean, count: number = 1): this {
    checkInteger('count', count, 0, Infinity);
    appendBits(this.#writer, bit, count);
    return this;
  }

  /** A vector of the bits so far. The builder can go on. */
  build(): BitVector {
    return BitVector.fromWords(this.#writer.toWords(), this.length);
  }
}
