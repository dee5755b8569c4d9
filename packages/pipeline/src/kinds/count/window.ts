import { withRoom } from '@pal/helpers';
import { EVEN_ROOT } from '@pal/tree/internal';
import type { Tally } from './tally';

/** Passes a stream of symbols to a tally, and keeps only those that a palindrome may still start with. */
export class SlidingWindow {
  readonly #tally: Tally;
  #symbols = new Uint32Array(0);
  /** The symbols kept are `[from, end)`. */
  #from = 0;
  #end = 0;
  #limit = 0;

  constructor(tally: Tally) {
    this.#tally = tally;
  }

  /** Starts another stream, in which palindromes of up to `limit` symbols count. */
  restart(limit: number): void {
    this.#from = this.#end = 0;
    this.#limit = limit;
    this.#tally.suffix = EVEN_ROOT;
  }

  /** From here on, no palindrome may start before the last `count` symbols. */
  keep(count: number): void {
    this.#from = Math.max(this.#from, this.#end - count);
  }

  /** Adds the `count` symbols that `write` puts into an array. What ends with them counts `weight` times. */
  add(count: number, weight: number, write: (out: Uint32Array, at: number) => void): void {
    if (this.#end + count > this.#symbols.length) this.#makeRoom(count);
    const start = this.#end;
    this.#end += count;
    write(this.#symbols, start);
    this.#from = this.#tally.read(this.#symbols, this.#from, start, this.#end, this.#limit, weight);
  }

  #makeRoom(count: number): void {
    this.keep(this.#limit);
    this.#symbols.copyWithin(0, this.#from, this.#end);
    this.#end -= this.#from;
    this.#from = 0;
    // With as much room as was moved, no symbol is moved often.
    this.#symbols = withRoom(this.#symbols, 2 * this.#end + count);
  }
}
