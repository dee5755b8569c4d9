import type { BitVector } from '@pal/bits';
import type { DnaIndex, InvertedRepeat, RepeatFilter } from '@pal/dna';
import type { Kernel } from '@pal/driver';
import type { CompactManacher, Span, SymbolSequence } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import type { Place } from '@pal/text';
import type { Mode } from '../base/modes';
import type { FeatureList } from '../features/feature-list';
import type { Alphabet } from '../read/alphabet';

/**
 * A palindrome or a repeat. `start` and `end` are places in the record, and the others count symbols,
 * which in a text may be fewer. The loop of a plain palindrome is its middle symbol, if any.
 */
export interface Hit extends InvertedRepeat {
  length: number;
}

/** Which bases pair. */
export type Rules = Pick<RepeatFilter, 'wobble' | 'strand' | 'iupac'>;

/** What it takes to show the hits of a record. */
export interface RecordView {
  readonly name: string;
  readonly mode: Mode;
  /** The places in the record. */
  readonly length: number;
  /** Whether its file marks it as a circle. */
  readonly circular?: boolean;
  /** Those that its file gives it, if they were asked for. */
  features?: FeatureList | undefined;
  /** Whether its symbols can be read. */
  readonly hasText: boolean;

  /** The symbols inside a range of places, and the places of a range of symbols. */
  toSymbols(range: Span): Span;
  toPlaces(range: Span): Span;
  /** In a sequence, places past the last go on from the first. */
  slice(start: number, end: number): string;
  /** Only a text has lines. */
  placeOf(position: number): Place | undefined;
  /** Only in a sequence: a mark for each pair of a hit, as `DnaIndex.pairing` gives them. */
  pairing?(hit: Hit, rules: Rules): string;
}

/** A record whose symbols can be searched for repetitions, which takes no index. */
export interface SymbolSource extends RecordView {
  /** Only in a sequence. It says which symbols are unknown. */
  readonly alphabet?: Alphabet;
  /** Only in a sequence: the start and the end of each stretch in lower case, if they are known. */
  mask?: Uint32Array | undefined;
  symbols(range: Span): SymbolSequence;
}

/** An indexed record, in the terms of its mode. Ranges are places in the record. */
export interface IndexedRecord extends SymbolSource {
  readonly index: CompactManacher;
  /** In a text, which places are symbols, unless all are. */
  readonly kept?: BitVector;

  /** Unless in mode `dna`: the kernel of its palindromes. It counts in symbols, and scores by length. */
  palindromes?(): Kernel;
  /** Only in a sequence: its bases, to search for arms. It throws if they are protein. */
  bases?(rules: Rules): DnaIndex;
  /** The longest palindrome that fits a range. */
  longest(range: Span): Hit;
  isPalindrome(range: Span): boolean;
  /** What the index holds at a center of the symbols. */
  at(center: number): Hit;

  /** What an archive keeps beside the index. */
  remarks?(): Partial<ArchiveRecord>;
}

export function emptyHit(place: number): Hit {
  return { start: place, end: place, length: 0, arm: 0, loop: 0 };
}

/** The palindrome of some symbols. `limit` is where a range ends, which may cut a letter off from its marks. */
export function palindromeOf(record: RecordView, symbols: Span, limit: number = Infinity): Hit {
  const { start, end } = record.toPlaces(symbols);
  const length = symbols.end - symbols.start;
  const [arm, loop] = [length >>> 1, length & 1];
  return { start: Math.min(start, limit), end: Math.min(end, limit), length, arm, loop };
}

/** Whether a record is taken for a circle. `circular` overrides what it says of itself. */
export function isCircular(record: RecordView, { circular }: { circular?: boolean }): boolean {
  return circular ?? record.circular ?? false;
}
