/**
 * The seeds that hold an ambiguity code, which no hash can find. Each q-mer with a code is compared
 * with every partner in reach, 32 at a time. So a few codes cost little, however long the loops.
 */
import { lowestOne, lowMask } from '@pal/helpers';
import { matching, type Rule } from '../stems/pairing';
import { A, C, G, PADDING, T, type Planes } from '../stems/planes';

/** Nanoseconds, roughly, to compare a q-mer with 32 partners. */
const WORD_COST = 40;

/** Takes the place after the left q-mer of a seed, and the first of its right one. */
type Visit = (entry: number, place: number) => void;

export class CodedSeeds {
  readonly #planes: Planes;
  readonly #rule: Rule;
  readonly #seed: number;
  readonly #minLoop: number;
  readonly #maxLoop: number;
  #hasCodes = false;

  constructor(planes: Planes, rule: Rule, seed: number, loops: [min: number, max: number]) {
    this.#planes = planes;
    this.#rule = rule;
    this.#seed = seed;
    [this.#minLoop, this.#maxLoop] = loops;
  }

  /** Whether a seed of the places last scanned is one of these. */
  has(entry: number, place: number): boolean {
    return this.#hasCodes && (this.#isCoded(entry - this.#seed) || this.#isCoded(place));
  }

  /** Visits the seeds whose right q-mer starts in `[from, to)`, unless that would pass the `budget`. */
  scan(from: number, to: number, budget: number, visit: Visit): boolean {
    const [planes, seed] = [this.#planes, this.#seed];
    this.#hasCodes = planes.hasCodes(from - this.#maxLoop - seed, to + seed);
    if (!this.#hasCodes) return true;
    const entries: number[] = [];
    const places = [...planes.nearCodes(from, to, seed - 1, 0)];
    let words = (places.length * (this.#maxLoop - this.#minLoop + 32)) / 32;
    // The place before each entry is the last of its q-mer.
    for (const last of planes.nearCodes(
      from - this.#maxLoop - 1,
      to - this.#minLoop,
      0,
      seed - 1,
    )) {
      entries.push(last + 1);
      if ((words += (to - from + 32) / 32) * WORD_COST > budget) return false;
    }
    if (words * WORD_COST > budget) return false;
    for (const entry of entries) this.#fromEntry(entry, from, to, visit);
    for (const place of places) this.#fromPlace(place, visit);
    return true;
  }

  #isCoded(start: number): boolean {
    return this.#planes.hasCodes(start, start + this.#seed);
  }

  #fromEntry(entry: number, from: number, to: number, visit: Visit): void {
    const end = Math.min(to, entry + this.#maxLoop + 1);
    for (let first = Math.max(from, entry + this.#minLoop); first < end; first += 32) {
      let seeds = lowMask(Math.min(32, end - first));
      for (let k = 0; k < this.#seed && seeds !== 0; k++)
        seeds &= this.#partners(entry - 1 - k, first + k);
      for (; seeds !== 0; seeds &= seeds - 1) visit(entry, first + lowestOne(seeds));
    }
  }

  /** Leaves out the entries that have a code of their own. */
  #fromPlace(place: number, visit: Visit): void {
    const end = place - this.#minLoop + 1;
    for (let first = Math.max(PADDING, place - this.#maxLoop); first < end; first += 32) {
      let seeds = lowMask(Math.min(32, end - first));
      for (let k = 0; k < this.#seed && seeds !== 0; k++)
        seeds &= this.#partners(place + k, first - 1 - k);
      for (; seeds !== 0; seeds &= seeds - 1) {
        const entry = first + lowestOne(seeds);
        if (!this.#isCoded(entry - this.#seed)) visit(entry, place);
      }
    }
  }

  /** Which of the 32 letters from `first` on pair with the one at a place. Every rule is symmetric. */
  #partners(place: number, first: number): number {
    const planes = this.#planes;
    const own = (plane: number): number => -(planes.window(plane, place) & 1);
    const other = (plane: number): number => planes.window(plane, first);
    return matching(
      this.#rule,
      own(A),
      own(C),
      own(G),
      own(T),
      other(A),
      other(C),
      other(G),
      other(T),
    );
  }
}
