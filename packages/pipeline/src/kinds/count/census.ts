/** Counts the distinct palindromes of any number of records, and ranks them. */
import { ROOTS } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import { needsSource } from '../../base/input-error';
import type { Mode } from '../../base/modes';
import type { SymbolSource } from '../../index/indexed-record';
import { codeOf, type Code } from './codes';
import { SiteTally, WORD } from './site-tally';
import { Tally, UNKNOWN } from './tally';
import { Window } from './window';

/** Symbols that are read at a time. */
const CHUNK = 1 << 14;

type Progress = (record: SymbolSource, fraction: number) => void;

/** Which palindromes to list, and in what order. */
export interface Ranking {
  minLength: number;
  maxLength: number;
  minCount: number;
  sort: 'count' | 'ratio';
  top?: number | undefined;
}

export interface Counted {
  text: string;
  length: number;
  count: number;
  /** Only in mode `dna`. */
  expected?: number;
}

/** Its memory grows with the distinct palindromes, and keeps nothing of the records. */
export class Census {
  readonly #tally: Tally;
  readonly #window: Window;
  readonly #code: Code;
  readonly #limit: number;
  readonly #onProgress: Progress | undefined;
  #isFinished = false;

  /** It counts the palindromes of up to `maxLength` symbols, and perhaps longer ones. */
  constructor(mode: Mode, maxLength: number, onProgress?: Progress) {
    this.#onProgress = onProgress;
    this.#tally = mode === 'dna' ? new SiteTally() : new Tally();
    this.#window = new Window(this.#tally);
    this.#code = codeOf(mode);
    this.#limit = Math.max(maxLength, WORD);
  }

  /** Counts once each occurrence that lies wholly inside any of these places, whose starts and ends rise. */
  addIntervals(record: SymbolSource, intervals: Span[]): void {
    this.#window.restart(this.#limit);
    let reached = 0;
    for (const interval of intervals) {
      const end = Math.min(interval.end, record.length);
      const symbols = record.toSymbols({ start: Math.min(interval.start, end), end });
      if (symbols.start < reached) this.#window.keep(reached - symbols.start);
      else this.#window.restart(this.#limit);
      this.#read(record, Math.max(symbols.start, reached), symbols.end, 1);
      reached = Math.max(reached, symbols.end);
    }
  }

  /** Counts the occurrences that start at each place of a circle, and go at most once around. */
  addCircle(record: SymbolSource): void {
    const { length } = record;
    const limit = Math.min(this.#limit, length);
    this.#window.restart(limit);
    this.#read(record, length - limit, length, 0);
    this.#read(record, 0, length, 1);
  }

  /** Whether any palindrome of more than `length` symbols was counted so often. */
  hasLonger(length: number, minCount: number): boolean {
    return this.#nodesWith(length + 1, Infinity, minCount).length > 0;
  }

  /** On ties the shorter comes first, and then the first by its symbols. No record may be added after. */
  *ranked({ minLength, maxLength, minCount, sort, top }: Ranking): Generator<Counted> {
    const nodes = this.#nodesWith(minLength, maxLength, minCount);
    const tally = this.#tally;
    const { counts } = tally;
    const sites = tally instanceof SiteTally ? tally : undefined;
    const ratioOf = (node: number): number =>
      sites && sort === 'ratio' ? counts[node] / sites.expected(node) : 0;
    nodes.sort((a, b) => ratioOf(a) - ratioOf(b) || counts[b] - counts[a] || tally.compare(a, b));
    for (const node of nodes.slice(0, top)) {
      const symbols = tally.symbolsOf(node);
      const text = Array.from(symbols, (symbol) => this.#code.spell(symbol)).join('');
      yield { text, length: symbols.length, count: counts[node], expected: sites?.expected(node) };
    }
  }

  #read(record: SymbolSource, start: number, end: number, weight: number): void {
    if (!record.hasText) throw needsSource('to count palindromes');
    for (; start < end; start += CHUNK) {
      const range = { start, end: Math.min(start + CHUNK, end) };
      this.#window.add(range.end - start, weight, (out, at) =>
        this.#code.write(record, range, out, at),
      );
      if (weight > 0)
        this.#onProgress?.(record, Math.min(1, record.toPlaces(range).end / record.length));
    }
  }

  #nodesWith(minLength: number, maxLength: number, minCount: number): number[] {
    if (!this.#isFinished) this.#tally.finish();
    this.#isFinished = true;
    const { counts, tree } = this.#tally;
    const nodes = [];
    for (let node = ROOTS; node < tree.size; node++) {
      const length = tree.lengths[node];
      const isWanted = length >= minLength && length <= maxLength && counts[node] >= minCount;
      if (isWanted && counts[node] > 0 && !(tree.symbols[node] & UNKNOWN)) nodes.push(node);
    }
    return nodes;
  }
}
