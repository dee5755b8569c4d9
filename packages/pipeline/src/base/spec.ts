import type { FilterOptions } from '@pal/dna/internal';
import type { Mode } from './modes';

/** A search as plain data: the values of its options, checked once, and what follows from them. */
export interface Spec extends FilterOptions {
  kind: string;
  mode: Mode;
  /** The columns that its filters add. */
  filterColumns?: string[];
}
