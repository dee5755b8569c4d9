/** What a kind tells a page, which searches as soon as it has an input. */
import type { Mode } from '../base/modes';
import type { AnyValues } from '../base/options';

export interface FormInput {
  mode: Mode;
  symbols: number;
  isNucleotides: boolean;
  hasText: boolean;
}

export interface KindForm {
  /** If it has no picture: the title of its results, and what one row is. */
  title?: string;
  noun?: string;
  /** Where the defaults would list few rows or far too many, values that give some hundreds. */
  startingValues?(input: FormInput): AnyValues;
}

/** A length that some hundreds of palindromes reach by chance. */
export function notableLength(symbols: number): number {
  return Math.max(3, Math.round(Math.log2(symbols + 1) / 2.5));
}
