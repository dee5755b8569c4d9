/** What a filter is: an option with a measure of one hit and its bases. */
import type { NumberOption } from '../options/table';

/** What a filter may read. */
export interface FilterInput {
  length: number;
  /** On a circle, places past the length go on from the first. */
  circular: boolean;
  /** Whether the search takes ambiguity codes for their bases. */
  iupac?: boolean | undefined;
  /** The letters that stand for something, if they are not nucleotides. */
  alphabet?: string | undefined;
  /** The start and the end of each masked stretch, in order. */
  mask: Uint32Array | undefined;
  /** The upper-case letters of a range inside the record. */
  letters(start: number, end: number): Uint8Array;
}

/** The arms are `[start, leftEnd)` and `[rightStart, end)`. A hit that has none is all one left arm. */
export interface ArmPlaces {
  start: number;
  leftEnd: number;
  rightStart: number;
  end: number;
}

export interface Filter<Column extends string = string> extends NumberOption {
  /** Whether the option is the highest measure that a hit may have, or the lowest. */
  bound: 'max' | 'min';
  /** The name under which each hit shows its measure. */
  column?: Column;
  needsMask?: boolean;
  /** It tells the arms apart, so hits must have them. */
  needsArms?: boolean;
  /** It is against tandem repeats, so a search for those does not offer it. */
  dropsTandems?: boolean;
  /** Gives the function that measures the hits of a record. */
  measure(input: FilterInput): (hit: ArmPlaces) => number;
}
