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
import type { InvertedRepeat } from './repeat';

/** The longest k-mer that fits a 32-bit integer beside one more base. */
const MAX_SEED = 14;
const INNER_BITS = 3;
/** The symbols around the places being searched. Searches share it, and refill it each time. */
const WINDOW_LENGTH = 1 << 13;
const WINDOW = /* @__PURE__ */ new Uint32Array(WINDOW_LENGTH);
const IN_WINDOW = WINDOW_LENGTH - 1;
/** Bases read on each side of the places being searched. Most stems end within it. */
const MARGIN = 128;
/** The most hits that one stretch of places should be able to give. */
const MAX_BATCH = 1 << 20;
/** The most bases read at a time for a stem that leaves the window. */
const LONGEST_READ = 1 << 11;
const BEFORE = /* @__PURE__ */ new Uint32Array(LONGEST_READ);
const AFTER = /* @__PURE__ */ new Uint32Array(LONGEST_READ);
/** Chains for each waiting k-mer, as a shift. More make a false hit, and its branch, rarer. */
const CHAINS_SHIFT = 7;
const MAX_CHAINS_SHIFT = 22;
/** The end of a chain: out of reach from any place. */
const NONE = -(2 ** 30);
const HASH = 0x9e3779b1 | 0;
/**
 * An entry: its k-mer and the loop's first base, the entry before it in its chain, and, if there is
 * one, the last entry with another base.
 */
const KEY = 0;
const OLDER = 1;
const OTHER = 2;
const ENTRY_SHIFT = 2;

export class LoopedSearch {
  readonly #text: CompactManacher;
  readonly #minArm: number;
  readonly #maxLoop: number;
  readonly #k: number;
  /** The newest entry of each chain, as the place where its k-mer ends. */
  readonly #heads: Int32Array;
  /** The entries, in a ring by place. */
  readonly #entries: Int32Array;
  /** The symbols in `WINDOW`. */
  #origin = 0;
  #windowEnd = 0;

  constructor(text: CompactManacher, minArm: number, maxLoop: number) {
    this.#text = text;
    this.#minArm = minArm;
    this.#maxLoop = Math.min(maxLoop, text.length);
    this.#k = Math.min(minArm, MAX_SEED);
    const ringShift = 32 - Math.clz32(this.#maxLoop);
    this.#heads = new Int32Array(1 << Math.min(ringShift + CHAINS_SHIFT, MAX_CHAINS_SHIFT)).fill(
      NONE,
    );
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
    const stride = Math.min(
      WINDOW_LENGTH - 2 * MARGIN,
      Math.ceil(MAX_BATCH / this.#maxLoop) * k * k,
    );
    for (let from = start + k + 1; from < last; from += stride) {
      onProgress?.((from - start) / (end - start));
      const to = Math.min(from + stride, last);
      this.#origin = Math.max(0, from - MARGIN);
      this.#windowEnd = Math.min(to + MARGIN, this.#text.length);
      this.#text.symbols(this.#origin, this.#windowEnd, WINDOW);
      yield* this.#search(from, to);
    }
  }

  /** Tries each place in `[from, to)` as the start of a right arm. */
  #search(from: number, to: number): InvertedRepeat[] {
    const hits: InvertedRepeat[] = [];
    const heads = this.#heads;
    const entries = this.#entries;
    const origin = this.#origin | 0;
    const k = this.#k | 0;
    const maxLoop = this.#maxLoop | 0;
    const ringMask = ((entries.length >>> ENTRY_SHIFT) - 1) | 0;
    const hashShift = (Math.clz32(heads.length) + 1) | 0;
    const kmerMask = ~(-1 << (2 * k));
    const top = (2 * k - 2) | 0;

    // `left` ends where the loop would start, and `right` is complemented and reversed. A base that
    // pairs with nothing passes for another here, and is found out when the stem is measured.
    let left = 0;
    let right = 0;
    for (let place = from - k; place < from; place++) {
      left = (left << 2) | (baseAt(place - 1, origin) & COMPLEMENT);
      right = (right >>> 2) | ((~baseAt(place + k - 1, origin) & COMPLEMENT) << top);
    }
    for (let place = from | 0; place < to; place++) {
      const entry = (place - 1) | 0;
      const inner = baseAt(entry, origin);
      const oldest = (place - maxLoop) | 0;
      const chain = Math.imul(left, HASH) >>> hashShift;
      const older = heads[chain];
      const at = (entry & ringMask) << ENTRY_SHIFT;
      if (older >= oldest) {
        const olderAt = (older & ringMask) << ENTRY_SHIFT;
        entries[at | OTHER] =
          innerOf(entries[olderAt | KEY]) === inner ? otherOf(entries, olderAt, oldest) : older;
      }
      entries[at | KEY] = (left << INNER_BITS) | inner;
      entries[at | OLDER] = older;
      heads[chain] = entry;
      left = ((left << 2) | (inner & COMPLEMENT)) & kmerMask;
      right = (right >>> 2) | ((~baseAt((entry + k) | 0, origin) & COMPLEMENT) << top);
      const newest = heads[Math.imul(right, HASH) >>> hashShift];
      if (newest >= oldest) this.#follow(newest, right, place, inner, hits);
    }
    return hits;
  }

  /** Walks a chain for left arms that match `kmer`, where `lastInLoop` stands before `place`. */
  #follow(
    entry: number,
    kmer: number,
    place: number,
    lastInLoop: number,
    hits: InvertedRepeat[],
  ): void {
    const entries = this.#entries;
    const ringMask = (entries.length >>> ENTRY_SHIFT) - 1;
    const oldest = place - this.#maxLoop;
    const pairing = lastInLoop < UNPAIRED ? lastInLoop ^ COMPLEMENT : -1;
    while (entry >= oldest) {
      const at = (entry & ringMask) << ENTRY_SHIFT;
      const closes = innerOf(entries[at | KEY]) === pairing;
      if (!closes && entries[at | KEY] >>> INNER_BITS === kmer) {
        const arm = this.#stem(entry, place);
        if (arm >= this.#minArm)
          hits.push({ start: entry - arm, end: place + arm, arm, loop: place - entry });
      }
      entry = closes ? otherOf(entries, at, oldest) : entries[at | OLDER];
    }
  }

  /** How many bases pair, going left from `start` and right from `end`. */
  #stem(start: number, end: number): number {
    const text = this.#text;
    const origin = this.#origin;
    const limit = Math.min(start, text.length - end);
    // Symbols of one parity pair when they are complements, and of both parities when they are equal.
    const flip = (start + end) & 1 ? COMPLEMENT : 0;
    const near = Math.max(0, Math.min(start - origin, this.#windowEnd - end));
    let count = pairs(WINDOW, start - origin, WINDOW, end - origin, near, flip);
    for (let read = near; count === read && read < limit;) {
      const size = Math.min(limit - read, read + 16, LONGEST_READ);
      text.symbols(start - read - size, start - read, BEFORE);
      text.symbols(end + read, end + read + size, AFTER);
      count += pairs(BEFORE, size, AFTER, 0, size, flip);
      read += size;
    }
    return count;
  }
}

function baseAt(position: number, origin: number): number {
  return baseOf(WINDOW[(position - origin) & IN_WINDOW], position);
}

function innerOf(key: number): number {
  return key & ((1 << INNER_BITS) - 1);
}

/** An entry's `OTHER`, which is written only if its `OLDER` was still in reach. */
function otherOf(entries: Int32Array, at: number, oldest: number): number {
  return entries[at | OLDER] >= oldest ? entries[at | OTHER] : NONE;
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
