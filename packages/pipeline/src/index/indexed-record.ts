import type { BitVector } from '@pal/bits';
import type { CompactManacher, Span, SymbolSequence } from '@pal/manacher-compact';
import type { Place } from '@pal/text';
import type { Mode } from '../base/modes';

/**
 * A palindrome or inverted repeat. `start` and `end` are places in the record, and the others count
 * symbols, which in mode `letters` are fewer. Outside DNA the loop is the middle symbol, if any.
 */
export interface Hit extends Span {
  length: number;
  arm: number;
  loop: number;
}

/** Which hits to find. Arms and loops apply to DNA alone. */
export interface Filter extends Span {
  minLength?: number;
  minArm?: number;
  minLoop?: number;
  maxLoop?: number;
  onProgress?: (fraction: number) => void;
}

/** An indexed record, in the terms of its mode. Ranges are places in the record. */
export interface IndexedRecord {
  readonly name: string;
  readonly mode: Mode;
  /** The places in the record. */
  readonly length: number;
  readonly index: CompactManacher;
  /** In mode `letters`, which places are symbols. */
  readonly kept?: BitVector;
  /** Whether `slice` and `symbols` work. */
  readonly hasText: boolean;

  /** By start, then end. */
  hits(filter: Filter): Iterable<Hit>;
  /** The k with the highest `scoreOf`, leftmost first on ties. */
  top(k: number, filter: Filter): Hit[];
  longest(range: Span): Hit;
  isPalindrome(range: Span): boolean;
  /** The maximal palindrome at a center of the symbols. */
  at(center: number): Hit;

  /** The symbols inside a range of places, and the places of a range of symbols. */
  toSymbols(range: Span): Span;
  toPlaces(range: Span): Span;
  slice(start: number, end: number): string;
  /** Only a text has lines. */
  placeOf(position: number): Place | undefined;
  /** A range of the symbols, to look for repetitions in. */
  symbols(range: Span): SymbolSequence;
}

/** What makes one hit better than another: its arm in DNA, where a loop adds nothing, or its length. */
export function scoreOf(mode: Mode, hit: Hit): number {
  return mode === 'dna' ? hit.arm : hit.length;
}

/** A filter that also asks for a least `scoreOf`. */
export function scoring(mode: Mode, filter: Filter, score: number): Filter {
  const key = mode === 'dna' ? 'minArm' : 'minLength';
  return score > (filter[key] ?? 0) ? { ...filter, [key]: score } : filter;
}
