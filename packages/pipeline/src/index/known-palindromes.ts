/**
 * The palindromes of a sequence in which an unknown symbol matches nothing, from an index in which it
 * matches itself. A palindrome whose center lies among known symbols is cut down to their stretch.
 * And a lone unknown symbol may be the middle of one, which pairs it with nothing.
 */
import { palindromeKernel, searchIndex, type Kernel, type Piece, type Report } from '@pal/driver';
import type { Span } from '@pal/manacher-compact';
import { emptyHit, palindromeOf, type Hit, type IndexedRecord } from './indexed-record';
import { knownAround, type Known } from './unknown';

export class KnownPalindromes {
  readonly #plain: IndexedRecord;
  readonly #unknown: Uint32Array;

  constructor(plain: IndexedRecord, unknown: Uint32Array) {
    this.#plain = plain;
    this.#unknown = unknown;
  }

  palindromes(): Kernel {
    const search = (piece: Piece, report: Report): void => {
      const visit = (start: number, end: number): void => report(start, end, end - start, 0);
      // The right half of a palindrome may start just after the unknown symbol that ends a stretch.
      for (const known of this.#stretches({ start: piece.from - 2, end: piece.to })) {
        const { start, end } = known;
        searchIndex(this.#plain.index, piece, { start, end, minLength: piece.minScore }, visit);
        const ownsGap = end + 1 >= piece.from && end + 1 < piece.to;
        const around = ownsGap && this.#aroundGap(known, { start: 0, end: Infinity });
        if (around) visit(around.start, around.end);
      }
    };
    return { ...palindromeKernel(this.#plain.index), search };
  }

  longest(range: Span): Hit {
    let best = emptyHit(range.start);
    for (const known of this.#stretches(range)) {
      const [start, end] = [Math.max(known.start, range.start), Math.min(known.end, range.end)];
      const inside = end - start > best.length && this.#plain.longest({ start, end });
      for (const hit of [inside, this.#aroundGap(known, range)]) {
        if (hit && (hit.length - best.length || best.start - hit.start) > 0) best = hit;
      }
    }
    return best;
  }

  isPalindrome(range: Span): boolean {
    const { start, end } = range;
    if (!this.#plain.isPalindrome(range)) return false;
    const [first] = this.#stretches(range);
    return start === end || (first?.start <= start && first.end >= (start + end) >>> 1);
  }

  #stretches(range: Span): Iterable<Known> {
    return knownAround(this.#unknown, this.#plain.length, range);
  }

  /** The palindrome around the lone unknown symbol after a stretch, cut down to a range. */
  #aroundGap({ start, end: middle, reach }: Known, range: Span): Hit | undefined {
    const room = Math.min(
      middle - Math.max(start, range.start),
      Math.min(reach, range.end) - middle - 1,
    );
    const arm = room > 0 ? Math.min(room, this.#plain.at(2 * middle + 1).arm) : 0;
    if (arm === 0) return undefined;
    return palindromeOf(this.#plain, { start: middle - arm, end: middle + 1 + arm });
  }
}
