/** Counts the distinct palindromes of any number of records. */
import type { Span } from '@pal/manacher-compact';
import type { SymbolSource } from '../../index/indexed-record';
import type { Code } from './codes';
import type { CountedTree } from './counted-tree';
import { WORD } from './site-tally';
import type { Tally } from './tally';
import { SlidingWindow } from './window';

/** Symbols that are read at a time. */
export const CHUNK = 1 << 14;

/** Is told of the symbol up to which a record is counted. */
export type Progress = (record: SymbolSource, reached: number) => void;

/** Its memory grows with the distinct palindromes, and keeps nothing of the records. */
export interface Counter {
  readonly counted: CountedTree;
  /** Counts once each occurrence that lies wholly inside any of these ranges of symbols, whose starts and ends rise. */
  addIntervals(record: SymbolSource, intervals: Span[]): void;
  /** Counts the occurrences that start at each place of a circle, and go at most once around. */
  addCircle(record: SymbolSource): void;
}

/** A counter of palindromes with no spacer. */
export class PlainCounter implements Counter {
  readonly counted: Tally;
  readonly #window: SlidingWindow;
  readonly #limit: number;
  readonly #code: Code;
  readonly #onProgress: Progress;

  /** It counts the palindromes of up to `maxLength` symbols, and perhaps longer ones. */
  constructor(tally: Tally, maxLength: number, code: Code, onProgress: Progress) {
    this.counted = tally;
    this.#window = new SlidingWindow(tally);
    this.#limit = Math.max(maxLength, WORD);
    this.#code = code;
    this.#onProgress = onProgress;
  }

  addIntervals(record: SymbolSource, intervals: Span[]): void {
    let reached = 0;
    for (const { start, end } of intervals) {
      if (start < reached) this.#window.keep(reached - start);
      else this.#window.restart(this.#limit);
      this.#read(record, Math.max(start, reached), end, 1);
      reached = Math.max(reached, end);
    }
  }

  addCircle(record: SymbolSource): void {
    const { length } = record;
    const limit = Math.min(this.#limit, length);
    this.#window.restart(limit);
    this.#read(record, length - limit, length, 0);
    this.#read(record, 0, length, 1);
  }

  #read(record: SymbolSource, start: number, end: number, weight: number): void {
    for (; start < end; start += CHUNK) {
      const range = { start, end: Math.min(start + CHUNK, end) };
      this.#window.add(range.end - start, weight, (out, at) =>
        this.#code.write(record, range, out, at),
      );
      if (weight > 0) this.#onProgress(record, range.end);
    }
  }
}
