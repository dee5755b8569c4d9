/** Readers of a string as code points. A lone surrogate is a symbol of its own. */
import type { SymbolReader } from './symbol-reader';

/** Code points between sampled offsets of a string with surrogate pairs, as a shift. */
const SAMPLE_SHIFT = 6;
/** From this many symbols up, the encoder copies ASCII several times as fast as a loop. */
const BULK_COPY = 256;

/** For a string without surrogate pairs, in which each code unit is a code point. */
class CodeUnitReader implements SymbolReader {
  readonly length: number;
  readonly #text: string;
  #bytes: Uint8Array | undefined;

  constructor(text: string) {
    this.length = text.length;
    this.#text = text;
  }

  read(start: number, count: number, out: Uint32Array): void {
    const text = this.#text;
    if (count >= BULK_COPY) {
      if (this.#bytes?.length !== count) this.#bytes = new Uint8Array(count);
      if (this.readBytes(start, count, this.#bytes)) return out.set(this.#bytes);
    }
    for (let i = 0; i < count; i++) out[i] = text.charCodeAt(start + i);
  }

  readBytes(start: number, count: number, out: Uint8Array): boolean {
    if (count < BULK_COPY) return false;
    const { read, written } = new TextEncoder().encodeInto(
      this.#text.slice(start, start + count),
      out,
    );
    return read === count && written === count;
  }

  agree(a: number, aStep: number, b: number, bStep: number, limit: number): number {
    const text = this.#text;
    let count = 0;
    for (; count < limit && text.charCodeAt(a) === text.charCodeAt(b); a += aStep, b += bStep)
      count++;
    return count;
  }
}

class CodePointReader implements SymbolReader {
  readonly length: number;
  readonly #text: string;
  readonly #samples: Uint32Array;

  constructor(text: string) {
    this.#text = text;
    this.#samples = new Uint32Array((text.length >>> SAMPLE_SHIFT) + 1);
    let length = 0;
    for (let unit = 0; unit < text.length; unit = this.#move(unit, 1), length++) {
      if (length % (1 << SAMPLE_SHIFT) === 0) this.#samples[length >>> SAMPLE_SHIFT] = unit;
    }
    this.length = length;
  }

  read(start: number, count: number, out: Uint32Array): void {
    for (let i = 0, unit = this.#unitOf(start); i < count; unit += out[i++] > 0xffff ? 2 : 1) {
      out[i] = this.#at(unit);
    }
  }

  agree(a: number, aStep: number, b: number, bStep: number, limit: number): number {
    let count = 0;
    for (
      a = this.#unitOf(a), b = this.#unitOf(b);
      count < limit && this.#at(a) === this.#at(b);
      count++
    ) {
      a = this.#move(a, aStep);
      b = this.#move(b, bStep);
    }
    return count;
  }

  #at(unit: number): number {
    return this.#text.codePointAt(unit) ?? 0;
  }

  /** The offset of the next code point, or of the previous one. */
  #move(unit: number, step: number): number {
    return unit + (this.#at(step < 0 ? unit - 2 : unit) > 0xffff ? 2 * step : step);
  }

  #unitOf(position: number): number {
    let unit = this.#samples[position >>> SAMPLE_SHIFT];
    for (let skip = position % (1 << SAMPLE_SHIFT); skip > 0; skip--) unit = this.#move(unit, 1);
    return unit;
  }
}

export function stringReader(text: string): SymbolReader {
  const paired = /[\ud800-\udbff][\udc00-\udfff]/.test(text);
  return paired ? new CodePointReader(text) : new CodeUnitReader(text);
}
