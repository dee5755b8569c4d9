import { lowestOne, popcount2 } from '@pal/helpers';
import { EVEN, ODD } from '../base/layout';
import { kernel, loadPair, NOTES, PAIR, type Kernel } from './kernel';
import { strideOf, windowOf, type PlanesData } from './planes';

/** Checking this many centers of a word one by one is quicker than sliding on. */
const FEW = 2;
/** Steps between two counts of the survivors. */
const ROUND = 6;
/** The most words that the kernel sifts at a time, and the fewest that repay it. */
const STRETCH = 512;
const MIN_VECTORED = 12;

/**
 * Finds the centers whose radius may reach a threshold of up to 32, testing the 64 centers of a
 * word at once: slide the planes one way and the other, and strike each center that disagrees.
 * It misses none. Its caller must check those it gives, since it leaves the last few unfinished.
 * The vector kernel goes ahead, and rules out most words by the same steps.
 */
export class Sieve {
  readonly #planes: PlanesData;
  readonly #evenWanted: number;
  readonly #oddWanted: number;
  /** The word last sifted, the threshold, and the survivors of each parity. */
  #word = -1;
  #radius = 0;
  #even = 0;
  #odd = 0;
  /** The words `[from, to)` that the kernel last sifted, the threshold, and a bit for each that passed. */
  #siftedFrom = 0;
  #siftedTo = 0;
  #siftedRadius = 0;
  #passed: Int32Array | undefined;

  constructor(planes: PlanesData, parities: number) {
    this.#planes = planes;
    this.#evenWanted = parities & EVEN ? -1 : 0;
    this.#oddWanted = parities & ODD ? -1 : 0;
  }

  /** The first surviving center in `[from, to)`, or -1. */
  next(from: number, to: number, radius: number): number {
    if (from >= to) return -1;
    let word = from >>> 6;
    if (word !== this.#word || radius !== this.#radius) this.#sift(word, radius);
    let odd = this.#odd & (-1 << (from >>> 1));
    let even = this.#even & ((-1 << (from >>> 1)) << (from & 1));
    for (const last = (to - 1) >>> 6; (even | odd) === 0; even = this.#even, odd = this.#odd) {
      word = this.#nextPassed(word + 1, last, radius);
      if (word > last) return -1;
      this.#sift(word, radius);
    }
    const bit = lowestOne(even | odd);
    const center = (word << 6) + 2 * bit + (~(even >>> bit) & 1);
    return center < to ? center : -1;
  }

  /** The first word from `word` on that the kernel does not rule out, or one past `last`. */
  #nextPassed(word: number, last: number, radius: number): number {
    while (word <= last) {
      if (word < this.#siftedFrom || word >= this.#siftedTo || radius < this.#siftedRadius) {
        const wasm = last - word < MIN_VECTORED ? undefined : kernel();
        if (wasm === undefined) return word;
        this.#siftAhead(wasm, word & -32, last, radius);
      }
      const ahead = (this.#passed as Int32Array)[(word - this.#siftedFrom) >>> 5] >>> word;
      if (ahead !== 0) return word + lowestOne(ahead);
      word = (word | 31) + 1;
    }
    return word;
  }

  /** Each stretch that follows another is twice as long, so a caller that stops early wastes little. */
  #siftAhead(wasm: Kernel, first: number, last: number, radius: number): void {
    const doubled = first === this.#siftedTo ? 2 * (first - this.#siftedFrom) : 0;
    const count = Math.min(Math.max(32, doubled), STRETCH, (last | 31) + 1 - first);
    loadPair(wasm, this.#planes, first, count + 2);
    wasm.sift(PAIR, count, radius, this.#evenWanted, this.#oddWanted, NOTES);
    const passed = (this.#passed ??= new Int32Array(STRETCH / 32));
    for (let i = 0; i < count / 32; i++) passed[i] = wasm.words[NOTES / 4 + i];
    this.#siftedFrom = first;
    this.#siftedTo = first + count;
    this.#siftedRadius = radius;
  }

  #sift(word: number, radius: number): void {
    const planes = this.#planes;
    const { words, count } = planes;
    this.#word = word;
    this.#radius = radius;
    this.#even = this.#evenWanted;
    this.#odd = this.#oddWanted;
    const stride = strideOf(planes);
    const a = Math.imul(word, stride);
    const b = a + stride - 1;
    // prettier-ignore
    this.#strike(
      words[a] | 0, words[a + stride] | 0, words[a + 2 * stride] | 0,
      words[b] | 0, words[b + stride] | 0, words[b + 2 * stride] | 0,
    );
    if ((this.#even | this.#odd) !== 0 && count > stride && popcount2(this.#even, this.#odd) > FEW)
      this.#strikeUpper(word);
  }

  #strikeUpper(word: number): void {
    const at = (plane: number, w: number): number => windowOf(this.#planes, plane, word + w, 0);
    this.#strike(at(1, 0), at(1, 1), at(1, 2), at(2, 0), at(2, 1), at(2, 2));
  }

  /** Strikes centers by two planes, a and b, each given as a word and its two neighbors. */
  #strike(
    aBefore: number,
    a: number,
    aAfter: number,
    bBefore: number,
    b: number,
    bAfter: number,
  ): void {
    let even = this.#even;
    let odd = this.#odd;
    let aRight = a;
    let bRight = b;
    for (let k = 0, radius = this.#radius; k < radius;) {
      for (const stop = Math.min(radius, k + ROUND); k < stop; k++) {
        // Bit j of "left" is the symbol k + 1 before symbol j, and of "right" the one k after it.
        const aLeft = ((a << 1) << k) | (aBefore >>> ~k);
        const bLeft = ((b << 1) << k) | (bBefore >>> ~k);
        even &= ~((aLeft ^ aRight) | (bLeft ^ bRight));
        aRight = ((a >>> 1) >>> k) | (aAfter << ~k);
        bRight = ((b >>> 1) >>> k) | (bAfter << ~k);
        odd &= ~((aLeft ^ aRight) | (bLeft ^ bRight));
      }
      if ((even | odd) === 0 || (k > ROUND && popcount2(even, odd) <= FEW)) break;
    }
    this.#even = even;
    this.#odd = odd;
  }
}
