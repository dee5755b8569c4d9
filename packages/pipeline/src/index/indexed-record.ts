import type { BitVector } from '@pal/bits';
import type { InvertedRepeat, RepeatFilter } from '@pal/dna';
import type { CompactManacher, Span, SymbolSequence } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import type { Place } from '@pal/text';
import type { Mode } from '../base/modes';
import type { Alphabet } from '../read/alphabet';

/**
 * A palindrome or a repeat. `start` and `end` are places in the record, and the others count symbols,
 * which in a text may be fewer. The loop of a plain palindrome is its middle symbol, if any.
 */
export interface Hit extends InvertedRepeat {
  length: number;
}

/** What to find. `circular` overrides what a record says of itself. */
export type Query = Omit<RepeatFilter, 'start' | 'end' | 'mirror'>;

export type Filter = Query & Span;

/** What it takes to show the hits of a record. */
export interface RecordView {
  readonly name: string;
  readonly mode: Mode;
  /** The places in the record. */
  readonly length: number;
  /** Whether its file marks it as a circle. */
  readonly circular?: boolean;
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
  pairing?(hit: Hit, query: Query): string;
}

/** A record whose symbols can be searched for repetitions, which takes no index. */
export interface SymbolSource extends RecordView {
  /** Only in a sequence. It says which symbols are unknown. */
  readonly alphabet?: Alphabet;
  symbols(range: Span): SymbolSequence;
}

/** An indexed record, in the terms of its mode. Ranges are places in the record. */
export interface IndexedRecord extends SymbolSource {
  readonly index: CompactManacher;
  /** In a text, which places are symbols, unless all are. */
  readonly kept?: BitVector;

  /** By start, then end. */
  hits(filter: Filter): Iterable<Hit>;
  /** The k with the highest `scoreOf`, leftmost first on ties. */
  top(k: number, filter: Filter): Hit[];
  /** The longest palindrome that fits a range, or the whole of a circle. */
  longest(range: Span & Pick<Query, 'circular'>): Hit;
  isPalindrome(range: Span): boolean;
  /** What the index holds at a center of the symbols. */
  at(center: number): Hit;

  /** Only in a sequence: the least arm at which chance gives at most `count` hits. */
  chanceArm?(count: number, filter: Filter): number;
  /** What an archive keeps beside the index. */
  remarks?(): Partial<ArchiveRecord>;
}

export function emptyHit(place: number): Hit {
  return { start: place, end: place, length: 0, arm: 0, loop: 0 };
}

/** Whether a query takes a record for a circle. */
export function isCircular(record: RecordView, { circular }: Query): boolean {
  return circular ?? record.circular ?? false;
}

/** Whether a query lets pairs differ from the usual ones, so that its hits count their mismatches. */
export function isLoose({ maxMismatches, wobble = false, iupac = false }: Query): boolean {
  return maxMismatches !== undefined || wobble || iupac;
}

/** Whether a query is for two arms around a loop, rather than for plain palindromes. */
export function hasArms(mode: Mode, query: Query): boolean {
  const { minArm, maxArm, minLoop, maxLoop } = query;
  return mode === 'dna' || (minArm ?? maxArm ?? minLoop ?? maxLoop) !== undefined || isLoose(query);
}
