/** The bases of a record, a byte each, decoded a window at a time. */
import { UNPAIRED } from '../../bases/alphabet';
import { T } from './scoring';

/** The symbols of a record, as `bases/alphabet.ts` has them. */
interface Symbols {
  readonly length: number;
  symbols(start: number, end: number, out: Uint32Array): Uint32Array;
}

const BATCH = 1 << 12;
const SYMBOLS = /* @__PURE__ */ new Uint32Array(BATCH);
const BYTES = /* @__PURE__ */ new Uint8Array(BATCH);
/** A 1 in each byte of a word. */
const ONES = 0x01010101;

/** The bases of the symbols in `BYTES`, four at a time. Those at odd positions are complemented. */
function decode(start: number, count: number): Uint8Array {
  const words = new Int32Array(BYTES.buffer);
  const flip = T * (start & 1 ? 0x00010001 : 0x01000100);
  for (let i = 0; 4 * i < count; i++) {
    const unpaired = (words[i] & (UNPAIRED * ONES)) >> 2;
    words[i] = (words[i] ^ flip) & ~(T * unpaired);
  }
  return BYTES.subarray(0, count);
}

export class BaseWindow {
  readonly length: number;
  /** The positions that hold bases. Those of a circle go round it for ever, both ways. */
  readonly first: number;
  readonly end: number;
  /** The window: the base at a position is `bases[position - origin]`. */
  bases = new Uint8Array(0);
  origin = 0;
  readonly #text: Symbols;

  constructor(text: Symbols, circular: boolean) {
    this.#text = text;
    this.length = text.length;
    this.first = circular ? -Infinity : 0;
    this.end = circular ? Infinity : text.length;
  }

  /** Makes the window hold `[from, to)`, and if it has to move, `spare` more positions after them. */
  cover(from: number, to: number, spare: number = 0): void {
    from = Math.max(from, this.first);
    to = Math.min(to, this.end);
    if (from >= to || (from >= this.origin && to <= this.origin + this.bases.length)) return;
    const { length } = this;
    const bases = new Uint8Array(Math.min(to + Math.min(spare, length), this.end) - from);
    for (let at = 0; at < bases.length;) {
      const start = (((from + at) % length) + length) % length;
      const count = Math.min(BATCH, length - start, bases.length - at);
      BYTES.set(this.#text.symbols(start, start + count, SYMBOLS).subarray(0, count));
      bases.set(decode(start, count), at);
      at += count;
    }
    this.bases = bases;
    this.origin = from;
  }
}
