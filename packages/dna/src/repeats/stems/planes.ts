/**
 * The stretch of a sequence that a search reads, as four bit planes: one each for A, C, G and T,
 * interleaved word by word. An ambiguity code that may pair is in several, and N in none, so every
 * rule of pairing is a few ANDs and ORs. That takes 4 bits a base while the search lasts.
 *
 * A *place* counts from the start of the planes, which have empty padding at both ends.
 */
import { countWhile, funnel, reverseBits } from '@pal/helpers';
import { BASE_SETS, COMPLEMENT } from '../../bases/alphabet';
import type { Bases } from '../../bases/bases';
import { isAmbiguous, matching, type Rule } from './pairing';

export const [A, C, G, T] = [0, 1, 2, 3];
const PLANES = 4;
/** Empty places at each end, so that a window can be read a little way outside the bases. */
export const PADDING = 64;

/** Where each of the four symbols occurs in a batch of the bases. */
const BATCH = 1 << 16;
const OCCURRENCES = /* @__PURE__ */ Array.from(
  { length: PLANES },
  () => new Uint32Array(BATCH / 32),
);
const ODD_BITS = 0xaaaaaaaa | 0;

/** Adds `count` words of a base and its complement at a place, from `OCCURRENCES`, swapping the `odd` bits. */
function addComplements(
  words: Int32Array,
  place: number,
  count: number,
  odd: number,
  base: number,
): void {
  const other = base ^ COMPLEMENT;
  const owns = OCCURRENCES[base];
  const others = OCCURRENCES[other];
  let at = (place >>> 5) << 2;
  // What a word carries over into the next, which at first is what an earlier batch has left.
  let ownCarry = words[at | base];
  let otherCarry = words[at | other];
  for (let i = 0; i < count; i++, at += PLANES) {
    const swap = (owns[i] ^ others[i]) & odd;
    const own = owns[i] ^ swap;
    const complement = others[i] ^ swap;
    words[at | base] = ownCarry | (own << place);
    words[at | other] = otherCarry | (complement << place);
    ownCarry = (own >>> 1) >>> ~place;
    otherCarry = (complement >>> 1) >>> ~place;
  }
  words[at | base] = ownCarry;
  words[at | other] = otherCarry;
}

export class Planes {
  /** The position in the sequence of place 0. */
  readonly origin: number;
  /** The bases lie from the place `PADDING` up to this one. */
  readonly end: number;
  readonly #words: Int32Array;
  /** Where each stretch of ambiguity codes starts and ends, in order. */
  readonly #codes: number[] = [];

  /** Takes the positions `[from, to)`. Those outside the sequence go round it, as on a circle. */
  constructor(bases: Bases, from: number, to: number, iupac: boolean) {
    const { length } = bases.text;
    this.origin = from - PADDING;
    this.end = to - this.origin;
    this.#words = new Int32Array(PLANES * (((this.end + PADDING) >>> 5) + 2));
    for (let place = PADDING; place < this.end;) {
      const start = (((place + this.origin) % length) + length) % length;
      const count = Math.min(BATCH, length - start, this.end - place);
      this.#addBases(place, bases, start, start + count);
      if (iupac) this.#addCodes(place, bases, start, start + count);
      place += count;
    }
  }

  /** The 32 bits of a plane from a place on. */
  window(plane: number, place: number): number {
    const at = ((place >>> 5) << 2) | plane;
    return funnel(this.#words[at], this.#words[at + PLANES], place);
  }

  /** Which of 32 pairs match, going outward from the places `left` and `right`. The first is bit 0. */
  pairs(rule: Rule, left: number, right: number): number {
    const words = this.#words;
    const from = (left - 31) | 0;
    const l = (from >>> 5) << 2;
    const r = (right >>> 5) << 2;
    return matching(
      rule,
      reverseBits(funnel(words[l], words[l + 4], from)),
      reverseBits(funnel(words[l + 1], words[l + 5], from)),
      reverseBits(funnel(words[l + 2], words[l + 6], from)),
      reverseBits(funnel(words[l + 3], words[l + 7], from)),
      funnel(words[r], words[r + 4], right),
      funnel(words[r + 1], words[r + 5], right),
      funnel(words[r + 2], words[r + 6], right),
      funnel(words[r + 3], words[r + 7], right),
    );
  }

  /** Which of the 32 letters from one place on differ from those from another. */
  differences(a: number, b: number): number {
    let differ = 0;
    for (let plane = 0; plane < PLANES; plane++)
      differ |= this.window(plane, a) ^ this.window(plane, b);
    return differ;
  }

  /** Writes the four windows at each of `count` places from `from` on, which may lie anywhere. */
  copyWindows(from: number, count: number, out: Int32Array): void {
    const words = this.#words;
    const first = Math.max(0, Math.min(count, -from));
    const last = Math.max(first, Math.min(count, this.end - from));
    out.fill(0, 0, PLANES * first).fill(0, PLANES * last, PLANES * count);
    for (
      let place = from + first, to = PLANES * first;
      place < from + last;
      place++, to += PLANES
    ) {
      const at = (place >>> 5) << 2;
      out[to] = funnel(words[at], words[at + 4], place);
      out[to + 1] = funnel(words[at + 1], words[at + 5], place);
      out[to + 2] = funnel(words[at + 2], words[at + 6], place);
      out[to + 3] = funnel(words[at + 3], words[at + 7], place);
    }
  }

  /** Writes `count` words of all four planes, from word `first` on, which may lie anywhere. */
  copyWords(first: number, count: number, out: Int32Array, at: number): void {
    const from = Math.max(0, PLANES * first);
    const words = this.#words.subarray(from, Math.max(0, PLANES * (first + count)));
    if (words.length < PLANES * count) out.fill(0, at, at + PLANES * count);
    if (words.length > 0) out.set(words, at + from - PLANES * first);
  }

  /** Whether an ambiguity code that may pair lies in `[from, to)`. */
  hasCodes(from: number, to: number): boolean {
    const codes = this.#codes;
    const next = 2 * countWhile(codes.length >>> 1, (i) => codes[2 * i + 1] <= from);
    return next < codes.length && codes[next] < to;
  }

  /** The places in `[from, to)` that have such a code, or lie up to `before` and `after` from one. */
  *nearCodes(from: number, to: number, before: number, after: number): Generator<number> {
    const codes = this.#codes;
    let at = 2 * countWhile(codes.length >>> 1, (i) => codes[2 * i + 1] + after <= from);
    for (let place = from; at < codes.length && place < to; at += 2) {
      const end = Math.min(to, codes[at + 1] + after);
      for (place = Math.max(place, codes[at] - before); place < end; place++) yield place;
    }
  }

  /** A symbol is its own base at the even positions, and the complement at the odd ones. */
  #addBases(place: number, { text }: Bases, start: number, end: number): void {
    OCCURRENCES.forEach((out, symbol) => text.occurrences(symbol, start, end, out));
    const count = (end - start + 31) >>> 5;
    const odd = start & 1 ? ~ODD_BITS : ODD_BITS;
    addComplements(this.#words, place, count, odd, A);
    addComplements(this.#words, place, count, odd, C);
  }

  #addCodes(place: number, { spelling }: Bases, start: number, end: number): void {
    spelling.forEachIn(start, end, (from, to, letter) => {
      if (!isAmbiguous(BASE_SETS[letter])) return;
      this.#codes.push(place + from - start, place + to - start);
      for (let at = from; at < to; at++) this.#add(place + at - start, BASE_SETS[letter]);
    });
  }

  #add(place: number, set: number): void {
    const at = (place >>> 5) << 2;
    for (let plane = 0; plane < PLANES; plane++)
      this.#words[at | plane] |= ((set >>> plane) & 1) << place;
  }
}
