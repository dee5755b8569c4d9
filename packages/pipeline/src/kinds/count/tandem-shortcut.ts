import { EVEN_ROOT } from '@pal/tree/internal';
import type { Nodes } from './counted-tree';

/**
 * Spares the walk along each long site of a tandem repeat, which would take quadratic time in `ATATAT…`.
 *
 * Such a repeat has a long site every half period. So the site at a place is the same as the last long
 * site but one, as far out as the text repeats itself at their distance.
 */
export class TandemShortcut {
  readonly #tree: Nodes;
  readonly #text: Uint32Array;
  readonly #loop: number;
  /** The last two long sites, the earlier first, each with the start of its spacer. */
  #sites = [0, 0].map((at) => ({ at, node: EVEN_ROOT }));
  /** Each symbol of `[start, end)` is known to equal the one that lies `period` before it. */
  #repeat = { period: 0, start: 0, end: 0 };

  constructor(tree: Nodes, text: Uint32Array, loop: number) {
    this.#tree = tree;
    this.#text = text;
    this.#loop = loop;
  }

  remember(at: number, node: number): void {
    this.#sites = [this.#sites[1], { at, node }];
  }

  /** A site around the spacer at `at` that is at least as long as `known`, which is one too. */
  skipAhead(at: number, known: number): number {
    const { lengths, parents } = this.#tree;
    const [earlier] = this.#sites;
    let { node } = earlier;
    if (node === EVEN_ROOT) return known;
    const arm = this.#repeatedArm(at, at - earlier.at, (lengths[node] - this.#loop) >> 1);
    const length = 2 * arm + this.#loop;
    if (length <= lengths[known]) return known;
    while (lengths[node] > length) node = parents[node];
    return node;
  }

  /** How far the text repeats itself on both sides of a spacer, up to `most` symbols. */
  #repeatedArm(at: number, period: number, most: number): number {
    if (period !== this.#repeat.period || at > this.#repeat.end)
      this.#repeat = { period, start: at, end: at };
    const [text, repeat, after] = [this.#text, this.#repeat, at + this.#loop];
    const isRepeated = (place: number): boolean => text[place] === text[place - period];
    while (repeat.start > at - most && isRepeated(repeat.start - 1)) repeat.start--;
    while (repeat.end < after + most && isRepeated(repeat.end)) repeat.end++;
    return Math.min(most, at - repeat.start, repeat.end - after);
  }
}
