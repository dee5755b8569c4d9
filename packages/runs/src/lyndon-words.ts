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

export class LyndonWords {
  /** Where each word ends. Until that is known, the position below it on its stack. */
  readonly ends: Int32Array;
  /** The symbols that each suffix shares with the one at its entry in `ends`. */
  readonly ahead: Int32Array;
  /** The symbols that each suffix shares with the previous smaller one that is not its neighbor. */
  readonly sharedWithPrevious: Int32Array;
  readonly #text: ByteText;
  /** For each order, the top of its stack and what that shares with the latest suffix. */
  readonly #tops = Int32Array.of(NONE, NONE);
  readonly #topShares = new Int32Array(2);
  /** For each order, the end of the match that reaches furthest right, and its distance. */
  readonly #reaches = new Int32Array(2);
  readonly #distances = new Int32Array(2);
  /** What the latest suffix shares with the one before it, and the order in which it is smaller. */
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
    const { ends, ahead, sharedWithPrevious } = this;
    const text = this.#text;
    const { view, shift } = text;
    const tops = this.#tops;
    const topShares = this.#topShares;
    const lastWord = text.length - text.perWord;
    let neighborsShare = this.#neighborsShare;
    let order = this.#falling;
    for (let j = Math.max(from, 1); j < to; j++) {
      // Near the end all words count as equal, which leaves each comparison to the exact path.
      const whole = j <= lastWord;
      const word = whole ? wordAt(view, j, shift) : 0;
      const neighbor = whole ? wordAt(view, j - 1, shift) : 0;
      if (neighbor !== word) {
        neighborsShare = leadingSymbols(neighbor ^ word, shift);
        order = Number((neighbor ^ SIGN) < (word ^ SIGN));
      } else if (neighborsShare > 0) neighborsShare--;
      else {
        neighborsShare = text.ahead(j - 1, j);
        order = fallingOrder(text, j - 1, j, neighborsShare);
      }

      // In the other order the neighbor is smaller, and waits.
      ends[j - 1] = tops[order ^ 1];
      ahead[j - 1] = topShares[order ^ 1];
      tops[order ^ 1] = j - 1;
      topShares[order ^ 1] = neighborsShare;

      // In this one, j ends the word of each waiting suffix that is larger.
      const flip = SIGN ^ -order;
      let i = tops[order];
      let shared = neighborsShare;
      for (let sharedAbove = topShares[order]; i !== NONE;) {
        const waiting = whole ? wordAt(view, i, shift) : 0;
        if (waiting !== word) {
          shared = leadingSymbols(waiting ^ word, shift);
          if ((waiting ^ flip) < (word ^ flip)) break;
        } else {
          shared =
            shared === sharedAbove
              ? this.#share(order, i, j, shared)
              : Math.min(shared, sharedAbove);
          if (fallingOrder(text, i, j, shared) !== order) break;
        }
        const below = ends[i];
        sharedAbove = ahead[i];
        ends[i] = j;
        ahead[i] = shared;
        i = below;
      }
      tops[order] = i;
      topShares[order] = sharedWithPrevious[j] = shared;
    }
    this.#neighborsShare = neighborsShare;
    this.#falling = order;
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
