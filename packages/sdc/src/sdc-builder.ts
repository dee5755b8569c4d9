import { Encoder } from './encoder';
import { SdcArray } from './sdc-array';

/**
 * Makes an {@link SdcArray} from a stream of values, holding only their codes.
 *
 * @example
 * new SdcBuilder().push(7).push(0).build().get(0); // 7
 */
export class SdcBuilder {
  readonly #encoder = new Encoder();

  /** The number of values so far. */
  get length(): number {
    return this.#encoder.length;
  }

  /** Appends an unsigned 32-bit value. */
  push(value: number): this {
    this.#encoder.push(value);
    return this;
  }

  /** Appends many values. A `Uint32Array` goes several times as fast as a `push` for each. */
  pushAll(values: Iterable<number>): this {
    this.#encoder.pushAll(values);
    return this;
  }

  /** An array of the values so far. The builder can go on. */
  build(): SdcArray {
    return SdcArray.fromData(this.#encoder.toData());
  }
}
