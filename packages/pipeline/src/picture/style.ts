/** How a kind turns its hits into the plain data that is drawn. */
import { grouped, type Mark, type Measures } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import type { Mode } from '../base/modes';
import type { RecordView } from '../index/indexed-record';

/** A hit with its columns, and the words that describe its parts. */
export interface DescribedStem extends Span {
  strand?: '+' | '-' | '.' | undefined;
  cigar: string;
  words: string;
  wobble?: boolean | undefined;
  iupac?: boolean | undefined;
}

export interface PictureStyle<H = unknown> extends Omit<Measures, 'unit'> {
  title: string;
  markOf(hit: H): Mark;
  /** A hit with no arms has nothing to fold. */
  stemOf?(record: RecordView, hit: H): DescribedStem;
}

export function repeatsIn(mode: Mode): string {
  return mode === 'dna' ? 'Inverted repeats' : 'Mirror repeats';
}

export function aroundLoop(loop: number, mode: Mode): string {
  return `around a ${mode === 'mirror' ? 'spacer' : 'loop'} of ${grouped(loop)}`;
}
