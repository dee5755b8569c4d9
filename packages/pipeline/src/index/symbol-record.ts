import type { BitVector } from '@pal/bits';
import { palindromeKernel, type Kernel } from '@pal/driver';
import type { CompactManacher, Span, SymbolSequence } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import type { Place } from '@pal/text';
import type { Mode } from '../base/modes';
import { emptyHit, palindromeOf, type Hit, type IndexedRecord } from './indexed-record';

/** A record's content, as `SymbolText` offers it. */
export interface Printable {
  symbols: string | Uint8Array | Uint16Array | Uint32Array;
  kept?: BitVector;
  breaks?: BitVector;
  slice(start: number, end: number): string;
  placeOf(position: number): Place | undefined;
}

/** A record in any mode where a palindrome reads the same backwards. */
export class SymbolRecord implements IndexedRecord {
  readonly name: string;
  readonly mode: Mode;
  readonly length: number;
  readonly index: CompactManacher;
  readonly kept: BitVector | undefined;
  readonly hasText: boolean;
  readonly #breaks: BitVector | undefined;
  readonly #fetch: (() => Printable) | undefined;
  #fetched: Printable | undefined;

  /** `fetch` is called once, if the content is ever needed. */
  constructor({ name, index, kept, breaks }: ArchiveRecord, mode: Mode, fetch?: () => Printable) {
    this.name = name;
    this.mode = mode;
    this.length = (kept ?? index).length;
    this.index = index;
    this.kept = kept;
    this.#breaks = breaks;
    this.hasText = fetch !== undefined;
    this.#fetch = fetch;
  }

  palindromes(): Kernel {
    return palindromeKernel(this.index);
  }

  longest(range: Span): Hit {
    const symbols = this.toSymbols(range);
    const [best] = this.index.top(1, { ...symbols, clip: true });
    return best ? palindromeOf(this, best, range.end) : emptyHit(range.start);
  }

  isPalindrome(range: Span): boolean {
    const symbols = this.toSymbols(range);
    const { start } = symbols;
    const { start: first, end: reach } = this.toPlaces(symbols);
    const splitsCluster = first !== range.start || reach !== range.end;
    if (this.mode === 'graphemes' && splitsCluster && range.start < range.end) return false;
    // A hit ends after the marks of its last letter, and some marks are symbols.
    for (let { end } = symbols; ; end--) {
      if (this.index.isPalindrome(start, end)) return true;
      if (this.toPlaces({ start, end: end - 1 }).end < reach) return false;
    }
  }

  at(center: number): Hit {
    return palindromeOf(this, this.index.palindromeAt(center));
  }

  toSymbols({ start, end }: Span): Span {
    const { kept } = this;
    if (kept === undefined) return { start, end };
    const first = kept.rank1(start);
    const cutsCluster = this.mode === 'graphemes' && end < this.length && !kept.get(end);
    return { start: first, end: Math.max(first, kept.rank1(end) - (cutsCluster ? 1 : 0)) };
  }

  toPlaces(range: Span): Span {
    const { kept } = this;
    if (kept === undefined) return range;
    const end = range.end > 0 ? this.#nextBreak(kept.select1(range.end - 1) + 1) : 0;
    return { start: range.start < range.end ? kept.select1(range.start) : end, end };
  }

  slice(start: number, end: number): string {
    return this.#content()?.slice(start, end) ?? '';
  }

  placeOf(position: number): Place | undefined {
    return this.#content()?.placeOf(position);
  }

  symbols({ start, end }: Span): SymbolSequence {
    const symbols = this.#content()?.symbols ?? '';
    return typeof symbols === 'string' ? this.slice(start, end) : symbols.subarray(start, end);
  }

  remarks(): Partial<ArchiveRecord> {
    return this.mode === 'letters' ? { breaks: this.#breaks } : {};
  }

  /** The first place from one on that is not inside a cluster, or among the marks of a letter. */
  #nextBreak(place: number): number {
    // An index may have been saved without its breaks, but a source has them.
    const breaks =
      this.mode === 'graphemes' ? this.kept : (this.#breaks ?? this.#content()?.breaks);
    if (breaks === undefined) return place;
    const before = breaks.rank1(place);
    return before < breaks.ones ? breaks.select1(before) : this.length;
  }

  #content(): Printable | undefined {
    return (this.#fetched ??= this.#fetch?.());
  }
}
