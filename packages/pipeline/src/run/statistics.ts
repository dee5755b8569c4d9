import type { Mode } from '../base/modes';
import type { Selection } from './selection';

/** Lengths below this have a bin each. Longer ones share a bin with their power of two. */
const EXACT = 32;
/** Centers decoded at a time. */
const BATCH = 1 << 16;

/** The sizes and palindrome lengths of the records added. */
export class Statistics {
  readonly mode: Mode;
  #layout = '';
  #records = 0;
  #symbols = 0;
  readonly #bytes = new Map<string, number>();
  /** The exact bins, and then one for each highest bit. */
  readonly #bins = new Float64Array(EXACT + 32);
  readonly #radii = new Uint32Array(BATCH);

  constructor(mode: Mode) {
    this.mode = mode;
  }

  add({ record, ...range }: Selection, onProgress?: (fraction: number) => void): void {
    const { index } = record;
    this.#layout = index.layout;
    this.#records++;
    this.#symbols += index.length;
    for (const [part, bytes] of Object.entries(index.sizes())) {
      if (part !== 'ranges') this.#bytes.set(part, (this.#bytes.get(part) ?? 0) + bytes);
    }
    const { start, end } = record.toSymbols(range);
    // DNA has palindromes only at the even centers.
    const step = this.mode === 'dna' ? 2 : 1;
    for (let from = 2 * start; from <= 2 * end; from += BATCH) {
      if (from > 2 * start) onProgress?.((from / 2 - start) / (end - start));
      const count = Math.min(BATCH, 2 * end + 1 - from);
      const radii = index.toArray(from, from + count, this.#radii);
      for (let i = 0; i < count; i += step) {
        const length = 2 * radii[i] + (i & 1);
        this.#bins[length < EXACT ? length : EXACT + 31 - Math.clz32(length)]++;
      }
    }
  }

  summary(): Record<string, string | number> {
    return {
      mode: this.mode,
      layout: this.#layout,
      records: this.#records,
      symbols: this.#symbols,
    };
  }

  /** Each part of the indexes, and then their total. `bits` is for one symbol. */
  parts(): { part: string; bytes: number; bits: number }[] {
    const total = [...this.#bytes.values()].reduce((sum, bytes) => sum + bytes, 0);
    return [...this.#bytes, ['total', total] as const].map(([part, bytes]) => ({
      part,
      bytes,
      bits: this.#symbols > 0 ? (8 * bytes) / this.#symbols : 0,
    }));
  }

  /** The bins that hold a nonempty maximal palindrome. */
  histogram(): { lengths: string; count: number }[] {
    return [...this.#bins].flatMap((count, bin) => {
      const low = 2 ** (bin - EXACT);
      return bin > 0 && count > 0
        ? { lengths: bin < EXACT ? `${bin}` : `${low}-${2 * low - 1}`, count }
        : [];
    });
  }
}
