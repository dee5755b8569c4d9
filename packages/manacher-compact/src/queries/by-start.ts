/**
 * Puts palindromes in order of their starts, in bounded memory.
 *
 * They are found in order of their centers, so each has to wait until no later one can start before
 * it. A few can all wait until the end. If there are many, the long ones, which are rare, are found
 * ahead in a pass of their own, and the rest then wait only as long as a short one can reach back.
 */
import { withRoom } from '@pal/helpers';
import type { Span } from '../base/span';
import type { Matches } from './matches';

/** The palindromes that may all wait. More would take more memory, and spare more texts a second pass. */
const FEW = 1 << 18;
/** The short ones that are sorted at a time. The first batches are smaller, for a caller who wants few. */
const FIRST_BATCH = 1 << 4;
const MAX_BATCH = 1 << 13;
/** The least length of a long palindrome. */
const LONG = 1 << 10;

/** Spans by start and end. Each is two words, the end below the start, and sorts as one 64-bit number. */
class SpanQueue {
  #words = new Uint32Array(64);
  #first = 0;
  #size = 0;

  /** The least start, or infinity if there is none. */
  get start(): number {
    return this.#first < this.#size ? this.#words[this.#first + 1] : Infinity;
  }

  /** Takes up to `count` more. Gives false if that was all of them. */
  fill(matches: Matches, count: number): boolean {
    let words = this.#words.copyWithin(0, this.#first, this.#size);
    let size = this.#size - this.#first;
    for (let span; count > 0 && (span = matches.next()); count--) {
      words = withRoom(words, size + 2);
      words[size++] = span.end;
      words[size++] = span.start;
    }
    new BigUint64Array(words.buffer, 0, size / 2).sort();
    [this.#words, this.#first, this.#size] = [words, 0, size];
    return count === 0;
  }

  shift(): Span {
    const end = this.#words[this.#first++];
    return { start: this.#words[this.#first++], end };
  }
}

export class MatchesByStart {
  readonly #matches: Matches;
  readonly #waiting = new SpanQueue();
  readonly #long = new SpanQueue();
  /** Every palindrome that starts before this has been found. */
  #settled = 0;
  #batch = FIRST_BATCH;

  constructor(matches: Matches) {
    this.#matches = matches;
  }

  next(): Span | undefined {
    for (;;) {
      const queue = this.#long.start < this.#waiting.start ? this.#long : this.#waiting;
      if (queue.start < this.#settled) return queue.shift();
      if (this.#settled === Infinity) return undefined;
      this.#readAhead();
    }
  }

  #readAhead(): void {
    const matches = this.#matches;
    if (this.#settled === 0) matches.prepareToSkip();
    const hasMore = this.#waiting.fill(matches, matches.maxLength < LONG ? this.#batch : FEW);
    this.#batch = Math.min(2 * this.#batch, MAX_BATCH);
    if (hasMore && matches.maxLength >= LONG) this.#long.fill(matches.splitAt(LONG), Infinity);
    this.#settled = hasMore ? (matches.center - LONG) >> 1 : Infinity;
  }
}
