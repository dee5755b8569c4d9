/**
 * The palindromes of a sequence in which an unknown symbol matches nothing, from an index in which it
 * matches itself.
 *
 * The two differ in few places. If a palindrome whose center lies among known symbols meets an unknown
 * one, it meets one on each side, so it is their whole stretch. And a lone unknown symbol may be the
 * middle of a palindrome, which pairs it with nothing. All others lie inside a stretch as they are.
 */
import { Best } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import { emptyHit, type Filter, type Hit, type IndexedRecord } from './indexed-record';
import { knownAround, type Known } from './unknown';

function palindrome(start: number, end: number): Hit {
  const length = end - start;
  return { start, end, length, arm: length >>> 1, loop: length & 1 };
}

function overlap(a: Span, b: Span): Span {
  const start = Math.max(a.start, b.start);
  return { start, end: Math.max(start, Math.min(a.end, b.end)) };
}

function byPlace(a: Hit, b: Hit): number {
  return a.start - b.start || a.end - b.end;
}

export class KnownPalindromes {
  readonly #plain: IndexedRecord;
  readonly #unknown: Uint32Array;

  constructor(plain: IndexedRecord, unknown: Uint32Array) {
    this.#plain = plain;
    this.#unknown = unknown;
  }

  *hits(filter: Filter): Generator<Hit> {
    for (const known of this.#stretches(filter)) {
      const cut = this.#cutShort(known, filter);
      const inside = overlap(known, filter);
      if (inside.end - inside.start >= (filter.minLength ?? 1)) {
        for (const hit of this.#plain.hits({ ...filter, ...inside })) {
          while (cut.length > 0 && byPlace(cut[0], hit) < 0) yield* cut.splice(0, 1);
          yield hit;
        }
      }
      yield* cut;
    }
  }

  top(k: number, filter: Filter): Hit[] {
    const best = new Best<Hit>(k, (hit) => hit.length);
    for (const known of this.#stretches(filter)) {
      const minLength = Math.max(filter.minLength ?? 1, best.bar);
      const inside = overlap(known, filter);
      const fits = inside.end - inside.start >= minLength;
      const hits = fits ? this.#plain.top(k, { ...filter, ...inside, minLength }) : [];
      for (const hit of hits.concat(this.#cutShort(known, filter)).sort(byPlace)) best.add(hit);
    }
    return best.trim();
  }

  longest(range: Span): Hit {
    let best = emptyHit(range.start);
    for (const known of this.#stretches(range)) {
      const inside = overlap(known, range);
      const fits = inside.end - inside.start > best.length;
      for (const hit of [fits && this.#plain.longest(inside), this.#aroundGap(known, range)]) {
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

  /** The hits that start in a stretch and are not the index's own inside it, by start and end. */
  #cutShort(known: Known, filter: Filter): Hit[] {
    const { start, end, minLength = 1, maxLength = Infinity } = filter;
    if (known.reach - known.start < minLength) return [];
    const isWhole = this.#plain.at(known.start + known.end).start < known.start;
    const whole = isWhole ? palindrome(known.start, known.end) : undefined;
    return [whole, this.#aroundGap(known, { start: 0, end: Infinity })]
      .filter((hit) => hit !== undefined)
      .filter((hit) => hit.start >= start && hit.end <= end)
      .filter((hit) => hit.length >= minLength && hit.length <= maxLength);
  }

  /** The palindrome around the lone unknown symbol after a stretch, cut down to a range. */
  #aroundGap({ start, end: middle, reach }: Known, range: Span): Hit | undefined {
    const room = Math.min(
      middle - Math.max(start, range.start),
      Math.min(reach, range.end) - middle - 1,
    );
    const arm = room > 0 ? Math.min(room, this.#plain.at(2 * middle + 1).arm) : 0;
    return arm > 0 ? palindrome(middle - arm, middle + 1 + arm) : undefined;
  }
}
