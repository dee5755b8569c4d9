import { popcount } from '@pal/helpers';

const WORD_BITS = 32;
const ALL = -1;

/** The bits of a word from that of `place` up. */
function bitsFrom(place: number): number {
  return ALL << (place & 31);
}

/** The bits of a word up to that of `place`, and with it. */
function bitsThrough(place: number): number {
  return ALL >>> (31 - (place & 31));
}

/**
 * The union of ranges of places, in a little over a bit a place however many ranges there are.
 *
 * The first level has a bit for each place. A bit of any other level stands for a full word of the
 * level below. So a range sets at most two words a level, and the long hits of a tandem repeat take no
 * longer than short ones.
 */
export class Coverage {
  readonly #levels: Int32Array[] = [];

  constructor(length: number) {
    do this.#levels.push(new Int32Array((length = Math.ceil(length / WORD_BITS))));
    while (length > 1);
  }

  add(start: number, end: number): void {
    for (let level = 0; start < end; level++) {
      const words = this.#levels[level];
      const first = start >>> 5;
      const last = (end - 1) >>> 5;
      if (first === last) return void (words[first] |= bitsFrom(start) & bitsThrough(end - 1));
      words[first] |= bitsFrom(start);
      words[last] |= bitsThrough(end - 1);
      start = first + 1;
      end = last;
    }
  }

  /** How many places of a range are covered. No range may be added after this is called. */
  count(start: number, end: number): number {
    while (this.#levels.length > 1) this.#dropTopLevel();
    if (start >= end) return 0;
    const words = this.#levels[0];
    const last = (end - 1) >>> 5;
    let count = 0;
    let mask = bitsFrom(start);
    for (let at = start >>> 5; at < last; at++, mask = ALL) count += popcount(words[at] & mask);
    return count + popcount(words[last] & mask & bitsThrough(end - 1));
  }

  #dropTopLevel(): void {
    const top = this.#levels.pop() as Int32Array;
    const below = this.#levels[this.#levels.length - 1];
    for (let at = 0; at < top.length; at++) {
      for (let bits = top[at], i = WORD_BITS * at; bits !== 0; bits >>>= 1, i++)
        if (bits & 1) below[i] = ALL;
    }
  }
}
