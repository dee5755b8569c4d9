/**
 * The longest Lyndon word at each position and how far it repeats to the right, in linear time
 * (Ellert and Fischer, "Linear Time Runs over General Ordered Alphabets", 2021).
 *
 * That word ends where the next smaller suffix starts. Suffixes are compared in two orders, each the
 * reverse of the other, so in one of them the word is a single symbol. Only the other is kept, and
 * one pass with a stack for each order finds them all. In `abaabb`, with a < b, suffix 0 waits on
 * its stack until suffix 2 is smaller: the word is `ab`, and the two suffixes share one symbol.
 *
 * Most comparisons end within a machine word. A longer one copies its answer from the same pair one
 * repeat earlier, as Manacher's algorithm does from the mirror, and reads only symbols that are new.
 */
import { leadingSymbols, wordAt, type ByteText } from './byte-text';

/** An order of the suffixes: 0 for that of `ByteText.isLess`, and 1 for its reverse. */
export type Order = number;

const SIGN = 1 << 31;
const NONE = -1;
/** Where `#stacks` has the top of each order's stack, and what that shares with the latest suffix. */
const TOP = 0;
const TOP_SHARE = 2;

export class LyndonWords {
  /** Where each word ends. Until that is known, the position below it on its stack. */
  readonly ends: Int32Array;
  /** The symbols that each suffix shares with the one at its entry in `ends`. */
  readonly ahead: Int32Array;
  /** The symbols that each suffix shares with the previous smaller one that is not its neighbor. */
  readonly sharedWithPrevious: Int32Array;
  readonly #text: ByteText;
  readonly #stacks = Int32Array.of(NONE, NONE, 0, 0);
  /** For each order, the end of the match that reaches furthest right, and its distance. */
  readonly #reaches = new Int32Array(2);
  readonly #distances = new Int32Array(2);
  /** While a symbol repeats: what the latest two suffixes share, and the order in which they fall. */
  #neighborsShare = 0;
  #falling: Order = 0;

  constructor(text: ByteText) {
    this.#text = text;
    this.ends = new Int32Array(text.length);
    this.ahead = new Int32Array(text.length);
    this.sharedWithPrevious = new Int32Array(text.length);
  }

  /** Takes the suffixes in `[from, to)`. Each call goes on where the last one ended. */
  extend(from: number, to: number): void {
    const text = this.#text;
    const wholeWords = Math.min(to, text.length - text.perWord + 1);
    for (let j = Math.max(from, 1); j < to; j++) {
      if (j < wholeWords && this.#neighborsShare === 0) j = this.#takeByWords(j, wholeWords);
      if (j === to) break;
      if (this.#neighborsShare > 0) this.#neighborsShare--;
      else {
        this.#neighborsShare = text.ahead(j - 1, j);
        this.#falling = fallingOrder(text, j - 1, j, this.#neighborsShare);
      }
      wait(this.ends, this.ahead, this.#stacks, this.#falling ^ 1, j - 1, this.#neighborsShare);
      this.#endWords(this.#falling, j, this.#neighborsShare);
    }
  }

  /**
   * The quick way, in which one machine word of each suffix decides. It stops at the first suffix
   * that begins as its neighbor does, and gives that.
   */
  #takeByWords(from: number, to: number): number {
    const { ends, ahead, sharedWithPrevious } = this;
    const { view, shift } = this.#text;
    const stacks = this.#stacks;
    let neighbor = wordAt(view, from - 1, shift) ^ SIGN;
    for (let j = from; j < to; j++) {
      const word = wordAt(view, j, shift) ^ SIGN;
      if (word === neighbor) return j;
      const order = Number(neighbor < word);
      let shared = leadingSymbols(neighbor ^ word, shift);
      neighbor = word;
      wait(ends, ahead, stacks, order ^ 1, j - 1, shared);

      const flip = (0 - order) | 0;
      const key = word ^ flip;
      let top = stacks[TOP | order];
      let topShare = stacks[TOP_SHARE | order];
      let tied = false;
      while (top !== NONE) {
        const waiting = wordAt(view, top, shift) ^ SIGN ^ flip;
        tied = waiting === key;
        if (tied) break;
        shared = leadingSymbols(waiting ^ key, shift);
        if (waiting < key) break;
        const below = ends[top];
        topShare = ahead[top];
        ends[top] = j;
        ahead[top] = shared;
        top = below;
      }
      stacks[TOP | order] = top;
      if (tied) {
        stacks[TOP_SHARE | order] = topShare;
        this.#endWords(order, j, shared);
      } else stacks[TOP_SHARE | order] = sharedWithPrevious[j] = shared;
    }
    return to;
  }

  /** Ends at j the word of each larger suffix on a stack. j shares `shared` with the last to leave. */
  #endWords(order: Order, j: number, shared: number): void {
    const { ends, ahead } = this;
    const stacks = this.#stacks;
    let top = stacks[TOP | order];
    for (let topShare = stacks[TOP_SHARE | order]; top !== NONE;) {
      shared =
        shared === topShare ? this.#share(order, top, j, shared) : Math.min(shared, topShare);
      if (fallingOrder(this.#text, top, j, shared) !== order) break;
      const below = ends[top];
      topShare = ahead[top];
      ends[top] = j;
      ahead[top] = shared;
      top = below;
    }
    stacks[TOP | order] = top;
    stacks[TOP_SHARE | order] = this.sharedWithPrevious[j] = shared;
  }

  /** The symbols that suffixes i and j share, given that both share `known` with the least between. */
  #share(order: Order, i: number, j: number, known: number): number {
    const room = this.#reaches[order] - j;
    if (known < room) {
      // Then the pair lies inside the furthest match, and its copy has been compared.
      const distance = this.#distances[order];
      const copied =
        this.ends[i - distance] === j - distance
          ? this.ahead[i - distance]
          : this.sharedWithPrevious[j - distance];
      if (copied < room) return copied;
      known = room;
    }
    const shared = known + this.#text.ahead(i + known, j + known);
    this.#reaches[order] = j + shared;
    this.#distances[order] = j - i;
    return shared;
  }
}

/** The order in which suffix j is smaller than an earlier suffix i, with which it shares `shared`. */
export function fallingOrder(text: ByteText, i: number, j: number, shared: number): Order {
  return Number(text.isLess(i + shared, j + shared));
}

/** Puts a suffix on the stack of the order in which it is smaller than the next. */
function wait(
  ends: Int32Array,
  ahead: Int32Array,
  stacks: Int32Array,
  order: Order,
  position: number,
  shared: number,
): void {
  ends[position] = stacks[TOP | order];
  ahead[position] = stacks[TOP_SHARE | order];
  stacks[TOP | order] = position;
  stacks[TOP_SHARE | order] = shared;
}
