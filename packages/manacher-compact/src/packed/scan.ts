/** Scans of consecutive centers: the short radii a word at a time, and the others one by one. */
import { lowestOne, lowMask } from '@pal/helpers';
import { lengthOf, roomAt } from '../base/layout';
import type { PlanesData } from './planes';
import {
  DEEP_CENTERS,
  measureWords,
  SHORT,
  SHORT_RADII,
  STRETCH,
  WORD_CENTERS,
} from './short-radii';

/** What a scan asks of the layout. */
export interface Queries {
  readonly length: number;
  readonly witness: { planes: PlanesData };
  radius(center: number): number;
  /** The radius at a center where it is known to be at least `known`. */
  radiusFrom(center: number, known: number): number;
}

/** The deep radii of a stretch that is being added up. */
const DEEP = /* @__PURE__ */ new Uint32Array(STRETCH);

/** Of the 32 centers from `first` on in steps of two, those that lie in `[from, to)`. */
function maskOf(first: number, from: number, to: number): number {
  const below = (center: number): number =>
    lowMask(Math.min(Math.max(center - first + 1, 0), WORD_CENTERS) >>> 1);
  return below(to) & ~below(from);
}

/** The words that hold some centers, the first of which starts a word. */
function wordsFor(centers: number): number {
  return (centers + WORD_CENTERS - 1) >>> 6;
}

function sumShortRadii(from: number, to: number): number {
  let sum = 0;
  for (let at = from; at < to; at++) sum += SHORT_RADII[at];
  return sum;
}

/** One pass over the centers `[from, to)`. Those with a radius of `SHORT` or more are deep. */
export class Scan {
  readonly #planes: PlanesData;
  readonly #queries: Queries;
  readonly #from: number;
  readonly #to: number;
  /** The radii from center `#from` on. The deep ones are there as far as the scan has come. */
  readonly #radii: Uint32Array;
  /** The deep palindrome that reaches furthest right so far: its center and its end. */
  #pivot = 0;
  #reach = 0;

  constructor(queries: Queries, from: number, to: number, radii: Uint32Array) {
    this.#planes = queries.witness.planes;
    this.#queries = queries;
    this.#from = from;
    this.#to = to;
    this.#radii = radii;
  }

  /** Writes every radius. Next to an end of the text a short one may be too long. */
  decode(): void {
    for (let base = this.#from & -WORD_CENTERS; base < this.#to; base += STRETCH) {
      const from = Math.max(base, this.#from);
      const to = Math.min(base + STRETCH, this.#to);
      measureWords(this.#planes, base >>> 6, wordsFor(to - base), true);
      // A copy widens bytes several times as fast as a loop can write words.
      this.#radii.set(SHORT_RADII.subarray(from - base, to - base), from - this.#from);
      for (let first = base, at = 0; first < to; first += WORD_CENTERS, at += 2) {
        const even = DEEP_CENTERS[at];
        const odd = DEEP_CENTERS[at + 1];
        if ((even | odd) === 0) continue;
        this.#settle(first, even & maskOf(first, from, to), odd & maskOf(first + 1, from, to));
      }
    }
  }

  /**
   * Adds the radii up, each cut to the symbols `[start, end)`, which must leave room for `SHORT`. The
   * centers must lie in one stretch.
   */
  sum(start: number, end: number): number {
    const from = this.#from;
    const to = this.#to;
    const base = from & -WORD_CENTERS;
    const words = wordsFor(to - base);
    const isCut = to - from < words * WORD_CENTERS;
    let sum = measureWords(this.#planes, base >>> 6, words, isCut);
    sum -= sumShortRadii(0, from - base) + sumShortRadii(to - base, words * WORD_CENTERS);
    for (let first = base, at = 0; first < to; first += WORD_CENTERS, at += 2) {
      if ((DEEP_CENTERS[at] | DEEP_CENTERS[at + 1]) === 0) continue;
      const even = DEEP_CENTERS[at] & maskOf(first, from, to);
      const odd = DEEP_CENTERS[at + 1] & maskOf(first + 1, from, to);
      this.#settle(first, even, odd);
      sum += this.#excess(first, even, start, end) + this.#excess(first + 1, odd, start, end);
    }
    return sum;
  }

  /** By how much some settled radii, at every other center from `first`, pass `SHORT` once cut. */
  #excess(first: number, centers: number, start: number, end: number): number {
    let sum = 0;
    for (let rest = centers; rest !== 0; rest &= rest - 1) {
      const center = first + 2 * lowestOne(rest);
      sum += Math.min(this.#radii[center - this.#from], roomIn(center, start, end)) - SHORT;
    }
    return sum;
  }

  /** Writes the radii at the deep centers of the word that starts at center `first`. */
  #settle(first: number, even: number, odd: number): void {
    if ((even & odd) === -1 && this.#settleSlope(first)) return;
    for (let rest = even | odd; rest !== 0; rest &= rest - 1) {
      const bit = lowestOne(rest);
      if ((even >>> bit) & 1) this.#settleCenter(first + 2 * bit);
      if ((odd >>> bit) & 1) this.#settleCenter(first + 2 * bit + 1);
    }
  }

  /**
   * A word that is deep throughout lies in a stretch of one symbol, such as a gap. Unless it holds
   * the middle of that, its lengths rise or fall by one a center. Gives false if they do not.
   */
  #settleSlope(first: number): boolean {
    const last = first + WORD_CENTERS - 1;
    let length = lengthOf(first, this.#settleCenter(first));
    const rise = lengthOf(last, this.#queries.radius(last)) - length;
    if (Math.abs(rise) !== last - first) return false;
    const radii = this.#radii;
    const slope = Math.sign(rise);
    for (let at = first - this.#from, end = at + WORD_CENTERS; at < end; at++, length += slope) {
      radii[at] = length >>> 1;
    }
    return true;
  }

  /** Manacher's mirror rule settles most deep centers, or at least spares them the witness. */
  #settleCenter(center: number): number {
    const middle = (center + 1) >>> 1;
    const inside = this.#reach - middle;
    const mirror = this.#pivot - (center - this.#pivot) - this.#from;
    // With this much room inside the pivot, the mirror of a deep center is deep too.
    const isMirrored = inside >= SHORT && mirror >= 0;
    let radius = isMirrored ? Math.min(this.#radii[mirror], inside) : 0;
    if (!isMirrored || this.#radii[mirror] === inside) {
      radius = this.#queries.radiusFrom(center, radius);
    }
    if (radius >= inside) {
      this.#pivot = center;
      this.#reach = middle + radius;
    }
    return (this.#radii[center - this.#from] = radius);
  }
}

/** The radius at which a center's palindrome would meet an end of the symbols `[start, end)`. */
function roomIn(center: number, start: number, end: number): number {
  return roomAt(center - 2 * start, end - start);
}

/** Writes the radii of the centers `[from, to)` to the beginning of `out`. */
export function decodeRadii(queries: Queries, from: number, to: number, out: Uint32Array): void {
  const { length } = queries;
  new Scan(queries, from, to, out).decode();
  for (let center = from; center < to && roomAt(center, length) < SHORT; center++) {
    out[center - from] = Math.min(out[center - from], roomAt(center, length));
  }
  for (let center = to - 1; center >= from && roomAt(center, length) < SHORT; center--) {
    out[center - from] = Math.min(out[center - from], roomAt(center, length));
  }
}

/** The sum of the radii at the centers `[from, to)`, each cut to the symbols `[start, end)`. */
export function sumRadii(
  queries: Queries,
  from: number,
  to: number,
  start: number,
  end: number,
): number {
  const cut = (center: number): number =>
    Math.min(queries.radius(center), roomIn(center, start, end));
  let sum = 0;
  while (from < to && roomIn(from, start, end) < SHORT) sum += cut(from++);
  while (from < to && roomIn(to - 1, start, end) < SHORT) sum += cut(--to);
  for (let stop; from < to; from = stop) {
    stop = Math.min((from & -WORD_CENTERS) + STRETCH, to);
    sum += new Scan(queries, from, stop, DEEP).sum(start, end);
  }
  return sum;
}
