import type { DnaIndex, InvertedRepeat, RepeatFilter } from '@pal/dna';
import { Best } from '@pal/helpers';
import type { CompactManacher, Span } from '@pal/manacher-compact';
import { needsSource } from '../base/input-error';
import type { Filter, Hit, IndexedRecord } from './indexed-record';

/** Bases in one string, which cannot hold a whole record at the limit. */
const PIECE = 1 << 24;

function hitOf({ start, end, arm, loop }: InvertedRepeat): Hit {
  return { start, end, length: end - start, arm, loop };
}

/** A record in mode `dna`. */
export class DnaRecord implements IndexedRecord {
  readonly mode = 'dna';
  readonly name: string;
  readonly length: number;
  readonly index: CompactManacher;
  readonly hasText: boolean;
  readonly #dna: DnaIndex;

  constructor(name: string, dna: DnaIndex) {
    this.name = name;
    this.length = dna.length;
    this.index = dna.index;
    this.hasText = dna.holdsSequence;
    this.#dna = dna;
  }

  *hits(filter: Filter): Generator<Hit> {
    const { minLength = 0 } = filter;
    for (const repeat of this.#dna.invertedRepeats(this.#repeatFilter(filter))) {
      if (repeat.end - repeat.start >= minLength) yield hitOf(repeat);
    }
  }

  top(k: number, filter: Filter): Hit[] {
    if (!filter.minLength || !filter.maxLoop)
      return this.#dna.top(k, this.#repeatFilter(filter)).map(hitOf);
    const best = new Best<Hit>(k, (hit) => hit.arm);
    for (const hit of this.hits(filter)) best.add(hit);
    return best.trim();
  }

  longest({ start, end }: Span): Hit {
    return hitOf(this.#dna.longest(start, end));
  }

  isPalindrome({ start, end }: Span): boolean {
    return this.#dna.isPalindrome(start, end);
  }

  at(center: number): Hit {
    const arm = this.#dna.radius(center);
    return hitOf({ start: (center >>> 1) - arm, end: (center >>> 1) + arm, arm, loop: 0 });
  }

  toSymbols(range: Span): Span {
    return range;
  }

  toPlaces(range: Span): Span {
    return range;
  }

  slice(start: number, end: number): string {
    return this.#dna.sequence(start, end);
  }

  placeOf(): undefined {
    return undefined;
  }

  symbols({ start, end }: Span): Uint8Array {
    const letters = new Uint8Array(end - start);
    for (let from = start; from < end; from += PIECE) {
      new TextEncoder().encodeInto(
        this.slice(from, Math.min(from + PIECE, end)),
        letters.subarray(from - start),
      );
    }
    return letters;
  }

  #repeatFilter(filter: Filter): RepeatFilter {
    const { minLength = 0, minArm = 1, maxLoop = 0 } = filter;
    if (maxLoop > 0 && !this.hasText) throw needsSource('to search with loops');
    return { ...filter, minArm: Math.max(minArm, Math.ceil((minLength - maxLoop) / 2)) };
  }
}
