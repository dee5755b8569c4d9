import {
  TopK,
  checkChoice,
  checkInteger,
  checkOptions,
  checkRange,
  warnOfMisspelledKeys,
} from '@pal/helpers';
import { BOTH, EVEN, ODD, spanOf, type Cursor, type Layout } from '../base/layout';
import type { Span } from '../base/span';
import { LEAF_SHIFT } from './maxima';
import type { Ranges } from './ranges';

/** Which maximal palindromes to report. */
export interface PalindromeFilter {
  /** The least length. The default is 1, and 0 adds the empty palindromes. */
  minLength?: number | undefined;
  /** The greatest length. */
  maxLength?: number | undefined;
  /** Only palindromes that lie wholly inside `[start, end)`. The default is the whole text. */
  start?: number | undefined;
  /** See `start`. */
  end?: number | undefined;
  /** Cut a palindrome that leaves the range down to it, as if the range were the whole text. */
  clip?: boolean | undefined;
  /** Only palindromes of even, or of odd, length. */
  parity?: 'even' | 'odd' | undefined;
}

/** Which maximal palindromes to yield, and in what order. */
export interface PalindromeQuery extends PalindromeFilter {
  /** By `center`, the default, or by `start` and then end, which has to look ahead for long ones. */
  order?: 'center' | 'start' | undefined;
}

const QUERY_KEYS = ['minLength', 'maxLength', 'start', 'end', 'clip', 'parity', 'order'];

/** A filter that has been checked, with its defaults filled in. */
export interface Criteria extends Required<Omit<PalindromeFilter, 'parity'>> {
  parities: number;
}

/** Reads each of a caller's options once, by name, so that inherited ones and getters count. */
export function criteriaOf(filter: PalindromeFilter, length: number): Criteria {
  checkOptions(filter);
  warnOfMisspelledKeys(filter, QUERY_KEYS);
  const { minLength = 1, maxLength = Infinity, start = 0, end = length, parity, clip } = filter;
  checkInteger('minLength', minLength, 0, Infinity);
  if (maxLength !== Infinity) checkInteger('maxLength', maxLength, 0, Infinity);
  checkRange(start, end, length);
  if (parity !== undefined) checkChoice('parity', parity, ['even', 'odd']);
  const parities = parity === undefined ? BOTH : parity === 'even' ? EVEN : ODD;
  return { minLength, maxLength, start, end, clip: clip ?? false, parities };
}

/**
 * Only the `packed` layout can sift. In the others, after this many leaves in a row without a match,
 * a walk over most of the text builds the tree of lengths, which costs one such walk and lets every
 * later one skip.
 */
const EMPTY_LEAVES = 64;

/** The palindromes that pass a filter, by center. */
export class Matches {
  /** May be raised on the way. */
  minLength: number;
  maxLength: number;
  /** The first center that has not been looked at. */
  center = 0;
  readonly #layout: Layout;
  readonly #criteria: Criteria;
  readonly #start: number;
  readonly #end: number;
  readonly #clip: boolean;
  readonly #cursor: Cursor;
  readonly #ranges: Ranges;
  readonly #wantsTree: boolean;

  constructor(layout: Layout, ranges: Ranges, criteria: Criteria) {
    const { minLength, maxLength, start, end, clip, parities } = criteria;
    this.minLength = minLength;
    this.maxLength = maxLength;
    this.#layout = layout;
    this.#criteria = criteria;
    this.#start = start;
    this.#end = end;
    this.#clip = clip;
    this.#cursor = layout.cursor(parities);
    this.#ranges = ranges;
    this.#wantsTree = layout.name !== 'packed' && 2 * (end - start) > layout.length;
  }

  next(): Span | undefined {
    const { minLength } = this;
    if (minLength > this.maxLength) return undefined;
    const cursor = this.#cursor;
    const to = 2 * this.#end - minLength + 1;
    let from = Math.max(this.center, 2 * this.#start + minLength);
    const goesByLeaf = this.#wantsTree || this.#ranges.lengths !== undefined;
    for (let empty = 0; from < to;) {
      const leafEnd = goesByLeaf ? Math.min((from | ((1 << LEAF_SHIFT) - 1)) + 1, to) : to;
      const skip = (this.#ranges.lengths?.around(from) ?? minLength) < minLength;
      const center = skip ? -1 : cursor.next(from, leafEnd, minLength);
      if (center < 0) {
        if (++empty === EMPTY_LEAVES) this.prepareToSkip();
        from = leafEnd;
        continue;
      }
      from = center + 1;
      const length = Math.min(cursor.length, center - 2 * this.#start, 2 * this.#end - center);
      if (
        (this.#clip || length === cursor.length) &&
        length >= minLength &&
        length <= this.maxLength
      ) {
        this.center = from;
        return spanOf(center, length);
      }
    }
    this.center = from;
    return undefined;
  }

  /** Builds the tree of lengths now, if this walk would gain by it. */
  prepareToSkip(): void {
    if (this.#wantsTree) this.#ranges.buildLengths();
  }

  /** Gives up those of the rest that are at least this long, to a walk of their own. */
  splitAt(length: number): Matches {
    const minLength = Math.max(this.minLength, length);
    const long = new Matches(this.#layout, this.#ranges, { ...this.#criteria, minLength });
    long.center = this.center;
    this.maxLength = length - 1;
    return long;
  }

  /** The k longest. The search skips whatever can no longer be among them. */
  top(k: number): Span[] {
    const best = new TopK<Span>(k, ({ start, end }) => end - start);
    for (let span; k > 0 && (span = this.next());) {
      best.add(span);
      this.minLength = Math.max(this.minLength, best.bar);
    }
    return best.trim();
  }
}
