import { Best, checkInteger, checkOptions, checkRange, classOf, show } from '@pal/helpers';
import { CompactManacher, MAX_SYMBOLS, type BuildOptions } from '@pal/manacher-compact';
import { encode, letterOf } from './search/alphabet';
import { checkAlike, checkBases } from './checks';
import { findRepeats, repeatOf, settle, type RepeatFilter } from './search/inverted-repeats';
import type { InvertedRepeat } from './search/repeat';

/** Bases decoded at a time. */
const BATCH = 1 << 14;
/** Up to this many bases, building a string by hand is quicker than a decoder. */
const SHORT = 48;

/** How to index DNA. */
export interface DnaBuildOptions extends BuildOptions {
  /** Use a `Uint8Array` sequence as working space, which destroys it and saves a byte a base. */
  overwrite?: boolean;
}

function symbolsOf(sequence: string | Uint8Array, overwrite: boolean): Uint8Array {
  if (typeof sequence !== 'string' && classOf(sequence) !== 'Uint8Array') {
    throw new TypeError(
      `sequence must be a string or a Uint8Array of ASCII, got ${show(sequence)}`,
    );
  }
  checkInteger('sequence.length', sequence.length, 0, MAX_SYMBOLS);
  if (typeof sequence !== 'string')
    return encode(sequence, overwrite ? sequence : new Uint8Array(sequence.length));
  const letters = new TextEncoder().encode(sequence);
  if (letters.length !== sequence.length) {
    throw new RangeError(
      `sequence must be ASCII, but is not at position ${sequence.search(/[\u0080-\uffff]/)}`,
    );
  }
  return encode(letters, letters);
}

/**
 * The reverse-complement palindromes and inverted repeats of a DNA sequence, in about 2 bits a base.
 * Case does not matter, U is T, and any other letter pairs with nothing.
 *
 * @example
 * const dna = DnaIndex.from('ttGAATTCtt');
 * dna.longest(); // { start: 2, end: 8, arm: 3, loop: 0 }
 */
export class DnaIndex {
  /** The number of bases. */
  readonly length: number;
  /** The index to save. Its even centers are the sequence's, and its odd ones mean nothing. */
  readonly index: CompactManacher;
  /** A `packed` index to read the bases from: `index` itself, if it is one. */
  readonly #text: CompactManacher | undefined;

  private constructor(index: CompactManacher, symbols?: Uint8Array) {
    this.length = index.length;
    this.index = index;
    this.#text = index.holdsText ? index : symbols && CompactManacher.from(symbols);
  }

  /** Indexes a sequence of letters. */
  static from(sequence: string | Uint8Array, options: DnaBuildOptions = {}): DnaIndex {
    checkOptions(options);
    const symbols = symbolsOf(sequence, options.overwrite ?? false);
    return new DnaIndex(CompactManacher.from(symbols, options), symbols);
  }

  /**
   * Wraps the `index` of an earlier `DnaIndex`. A `packed` one holds its sequence. A `paper` one
   * needs it again for `sequence` and for loops, and is compared with it at a sample of centers.
   */
  static fromIndex(index: CompactManacher, sequence?: string | Uint8Array): DnaIndex {
    if (typeof index?.holdsText !== 'boolean')
      throw new TypeError(`index must be a CompactManacher, got ${show(index)}`);
    checkBases(index);
    if (sequence === undefined || index.holdsText) return new DnaIndex(index);
    checkInteger('sequence.length', sequence.length, index.length, index.length);
    const dna = new DnaIndex(index, symbolsOf(sequence, false));
    checkAlike(index, dna.#bases());
    return dna;
  }

  /** Whether the bases can be read back, as `sequence` and a search with loops must. */
  get holdsSequence(): boolean {
    return this.#text !== undefined;
  }

  /** The bases `[start, end)` in upper case, with N for whatever pairs with nothing. */
  sequence(start: number = 0, end: number = this.length): string {
    checkRange(start, end, this.length);
    let bases = '';
    for (let from = start; from < end; from += BATCH) {
      const symbols = this.#bases().symbols(from, Math.min(from + BATCH, end));
      for (let i = 0; i < symbols.length; i++) symbols[i] = letterOf(symbols[i], from + i);
      if (symbols.length > SHORT) bases += new TextDecoder().decode(new Uint8Array(symbols));
      else for (const letter of symbols) bases += String.fromCharCode(letter);
    }
    return bases;
  }

  /** The arm of the longest palindrome at a center. An odd center, on a base, has none. */
  radius(center: number): number {
    const radius = this.index.radius(center);
    return center % 2 === 0 ? radius : 0;
  }

  /** Whether the bases `[start, end)` are their own reverse complement. */
  isPalindrome(start: number, end: number): boolean {
    return this.index.isPalindrome(start, end) && (end - start) % 2 === 0;
  }

  /** The longest palindrome inside `[start, end)`, maximal or not, and the leftmost on ties. */
  longest(start: number = 0, end: number = this.length): InvertedRepeat {
    const [best = { start, end: start }] = this.index.top(1, {
      start,
      end,
      clip: true,
      parity: 'even',
    });
    return repeatOf(best.start, best.end, 0);
  }

  /**
   * Yields each maximal inverted repeat once, by start and then end: the bases just outside it do
   * not pair, and neither do the two ends of its loop. With no `minLoop` these are the hits of
   * Biostrings' `findPalindromes`.
   */
  invertedRepeats(filter: RepeatFilter = {}): IterableIterator<InvertedRepeat> {
    return findRepeats(this.index, () => this.#bases(), settle(filter, this.length, 4));
  }

  /** The k inverted repeats with the longest arms, leftmost first on ties. `minArm` defaults to 1. */
  top(k: number, filter: RepeatFilter = {}): InvertedRepeat[] {
    checkInteger('k', k, 0, Infinity);
    const settings = settle(filter, this.length, 1);
    const { minArm, maxLoop, start, end } = settings;
    if (maxLoop === 0 || k === 0) {
      const spans = this.index.top(k, { minLength: 2 * minArm, start, end, parity: 'even' });
      return spans.map((span) => repeatOf(span.start, span.end, 0));
    }
    // Start at an arm that random DNA would reach k times, and go down until enough are found.
    const pairs = (end - start + 1) * Math.min(maxLoop + 1, end - start + 1);
    for (let arm = Math.floor(Math.log2(pairs / k) / 2) - 1; ; arm -= 2) {
      const best = new Best<InvertedRepeat>(k, (hit) => hit.arm);
      for (const hit of this.invertedRepeats({ ...settings, minArm: Math.max(arm, minArm) }))
        best.add(hit);
      const hits = best.trim();
      if (hits.length === k || arm <= minArm) return hits;
    }
  }

  #bases(): CompactManacher {
    if (this.#text === undefined) {
      throw new TypeError('a paper index does not hold its bases: pass the sequence to fromIndex');
    }
    return this.#text;
  }
}
