/**
 * Finds the inverted repeats with a loop of 1 or more, in one pass whose cost does not grow with the
 * longest loop allowed.
 *
 * The k-mers that end in the last `maxLoop` places wait in hash chains, newest first. At each place
 * the reverse complement of the k-mer that starts there is looked up. A match is the inner end of a
 * repeat unless the loop's two end bases pair too. In a long stem or a tandem repeat most matches
 * are of that kind, so each entry also points past its neighbors with the same first loop base.
 */
import type { CompactManacher } from '@pal/manacher-compact';
import { baseOf, COMPLEMENT, UNPAIRED } from './alphabet';
import type { InvertedRepeat } from './inverted-repeats';

/** The longest k-mer that fits a small integer. */
const MAX_SEED = 15;
/** Places searched between two reads of the index, and bases read beyond them on each side. */
const STRIDE = 1 << 16;
const MARGIN = 256;
/** Chains for each waiting k-mer, as a shift. More make a false hit, and its branch, rarer. */
const CHAINS_SHIFT = 6;
const MAX_CHAINS_SHIFT = 22;
/** An entry: its k-mer, its first loop base, the entry before it, and the last with another base. */
const KMER = 0;
const INNER = 1;
const OLDER = 2;
const OTHER = 3;
const ENTRY_SHIFT = 2;

export class LoopedSearch {
  readonly #text: CompactManacher;
  readonly #minArm: number;
  readonly #maxLoop: number;
  readonly #k: number;
  /** The newest entry of each chain, as the place where its k-mer ends. 0 is none. */
  readonly #heads: Int32Array;
  /** The entries, in a ring by place. */
  readonly #entries: Int32Array;
  /** The symbols from `#origin` on. */
  #window: Uint32Array = new Uint32Array(0);
  #origin = 0;

  constructor(text: CompactManacher, minArm: number, maxLoop: number) {
    this.#text = text;
    this.#minArm = minArm;
    this.#maxLoop = Math.min(maxLoop, text.length);
    this.#k = Math.min(minArm, MAX_SEED);
    const ringShift = 32 - Math.clz32(this.#maxLoop);
    this.#heads = new Int32Array(1 << Math.min(ringShift + CHAINS_SHIFT, MAX_CHAINS_SHIFT));
    this.#entries = new Int32Array(2 ** (ringShift + ENTRY_SHIFT));
  }

  /** Yields the repeats whose arms meet the loop inside `[start, end)`, by their right arm. */
  *run(
    start: number,
    end: number,
    onProgress?: (fraction: number) => void,
  ): Generator<InvertedRepeat> {
    const k = this.#k;
    const last = end - k + 1;
    // Dense hits come in shorter stretches, so that few are held at a time.
    const stride = Math.max(1, Math.min(STRIDE, Math.floor((STRIDE * 16) / this.#maxLoop) * k));
    for (let from = start + k + 1; from < last; from += stride) {
      onProgress?.((from - start) / (end - start));
      const to = Math.min(from + stride, last);
      this.#origin = Math.max(0, from - MARGIN);
      this.#window = this.#text.symbols(this.#origin, Math.min(to + MARGIN, this.#text.length));
      yield* this.#search(from, to);
    }
  }

  /** Tries each place in `[from, to)` as the start of a right arm. */
  #search(from: number, to: number): InvertedRepeat[] {
    const hits: InvertedRepeat[] = [];
    const window = this.#window;
    const heads = this.#heads;
    const entries = this.#entries;
    const origin = this.#origin | 0;
    const k = this.#k | 0;
    const maxLoop = this.#maxLoop | 0;
    const ringMask = ((entries.length >>> ENTRY_SHIFT) - 1) | 0;
    const hashShift = Math.clz32(heads.length) + 1;
    const kmerMask = ~(-1 << (2 * k));
    const top = (2 * k - 2) | 0;

    // `left` ends where the loop would start, and `right` is complemented and reversed. Each has a
    // bit in its `gaps` for every base in it that pairs with nothing.
    let left = 0;
    let right = 0;
    let leftGaps = 0;
    let rightGaps = 0;
    const gapMask = ~(-1 << k);
    for (let place = (from - k) | 0; place < to; place++) {
      const inner = baseOf(window[(place - 1 - origin) | 0], place - 1);
      const ahead = baseOf(window[(place + k - 1 - origin) | 0], place + k - 1);
      right = (right >>> 2) | ((~ahead & COMPLEMENT) << top);
      rightGaps = ((rightGaps << 1) | (ahead >>> 2)) & gapMask;
      if (place >= from) {
        const oldest = Math.max(1, (place - maxLoop) | 0);
        if (leftGaps === 0) {
          const chain = Math.imul(left, 0x9e3779b1) >>> hashShift;
          const older = heads[chain];
          const at = ((place - 1) & ringMask) << ENTRY_SHIFT;
          let other = older;
          if (older >= oldest) {
            const olderAt = (older & ringMask) << ENTRY_SHIFT;
            if (entries[olderAt | INNER] === inner) other = entries[olderAt | OTHER];
          }
          entries[at | KMER] = left;
          entries[at | INNER] = inner;
          entries[at | OLDER] = older;
          entries[at | OTHER] = other;
          heads[chain] = place - 1;
        }
        const newest = heads[Math.imul(right, 0x9e3779b1) >>> hashShift];
        if (newest >= oldest && rightGaps === 0)
          this.#follow(newest, oldest, right, place, inner, hits);
      }
      left = ((left << 2) | (inner & COMPLEMENT)) & kmerMask;
      leftGaps = ((leftGaps << 1) | (inner >>> 2)) & gapMask;
    }
    return hits;
  }

  /** Walks a chain for left arms that match `kmer`, where `lastInLoop` stands before `place`. */
  #follow(
    entry: number,
    oldest: number,
    kmer: number,
    place: number,
    lastInLoop: number,
    hits: InvertedRepeat[],
  ): void {
    const entries = this.#entries;
    const ringMask = (entries.length >>> ENTRY_SHIFT) - 1;
    const pairing = lastInLoop < UNPAIRED ? lastInLoop ^ COMPLEMENT : -1;
    while (entry >= oldest) {
      const at = (entry & ringMask) << ENTRY_SHIFT;
      const closes = entries[at | INNER] === pairing;
      if (!closes && entries[at | KMER] === kmer) {
        const arm = this.#k + this.#stem(entry - this.#k, place + this.#k);
        if (arm >= this.#minArm)
          hits.push({ start: entry - arm, end: place + arm, arm, loop: place - entry });
      }
      entry = entries[at | (closes ? OTHER : OLDER)];
    }
  }

  /** How many bases pair, going left from `start` and right from `end`. */
  #stem(start: number, end: number): number {
    const text = this.#text;
    const window = this.#window;
    const origin = this.#origin;
    const limit = Math.min(start, text.length - end);
    // Symbols of one parity pair when they are complements, and of both parities when they are equal.
    const flip = (start + end) & 1 ? COMPLEMENT : 0;
    const near = Math.max(0, Math.min(start - origin, origin + window.length - end));
    let count = pairs(window, start - origin, window, end - origin, near, flip);
    for (let read = near; count === read && read < limit;) {
      const size = Math.min(limit - read, read + 16, STRIDE);
      const before = text.symbols(start - read - size, start - read);
      count += pairs(before, size, text.symbols(end + read, end + read + size), 0, size, flip);
      read += size;
    }
    return count;
  }
}

function pairs(
  left: Uint32Array,
  start: number,
  right: Uint32Array,
  end: number,
  limit: number,
  flip: number,
): number {
  let count = 0;
  while (count < limit && (left[start - 1 - count] ^ right[end + count]) === flip) count++;
  return count;
}
