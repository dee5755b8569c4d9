/**
 * The witness: a text over at most 8 colors that has the same short palindromes as the real one.
 * A radius is read by reversing the colors on one side of a center and counting how many agree
 * with the other side, 32 at a time.
 */
import { bytesIn, checkArray, checkInteger, funnel, lowestOne, reverseBits } from '@pal/helpers';
import type { QueryStep } from '../base/inspection';
import { roomAt } from '../base/layout';
import {
  checkPlanes,
  isSparseFull,
  isStored,
  MAX_PLANES,
  strideOf,
  windowOf,
  type PlanesData,
} from './planes';

export const MAX_COLORS = 1 << MAX_PLANES;
/** The symbols that one comparison covers on each side. Any witness is true this far. */
export const WINDOW = 32;
/** The symbols that a first probe covers on each side. It settles nearly every query. */
export const PROBE = 8;

const REVERSED_BYTE = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => reverseBits(byte) >>> 24,
);

/** Each bit of a byte at the bottom of a nibble of its own. */
const NIBBLES = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) =>
  parseInt(byte.toString(2), 16),
);
const PALETTE = /* @__PURE__ */ new Uint32Array(MAX_COLORS);

/** The witness of a `packed` index, as plain data. */
export interface WitnessData {
  /** The bits of each symbol's color. */
  planes: PlanesData;
  /** The symbol of each color, if the witness is the text itself. Otherwise empty. */
  alphabet: Uint32Array;
}

/** Has a one for each of the 8 symbols after a center that differs from its mirror image. */
function asymmetry(window: number, gap: number): number {
  return REVERSED_BYTE[window & 0xff] ^ (window >>> gap);
}

/** Checks a caller's data, and gives a copy that shares its arrays. */
export function checkWitness({ planes, alphabet }: WitnessData, length: number): WitnessData {
  checkArray('alphabet', alphabet, Uint32Array);
  checkInteger('alphabet.length', alphabet.length, 0, MAX_COLORS);
  return { planes: checkPlanes(planes, length), alphabet };
}

export class Witness {
  readonly length: number;
  readonly planes: PlanesData;
  readonly alphabet: Uint32Array;
  /**
   * The radius up to which it is consulted. A text that is its own witness is true at any distance,
   * and a second window halves the tents that such a text can need.
   */
  readonly reach: number;
  // What a probe needs of the planes, one load away.
  readonly #words: Uint32Array;
  /** How far plane 1 lies from plane 0 in `#words`: 0 if it is not there. */
  readonly #second: number = 0;
  readonly #third: Uint32Array | undefined;
  readonly #directory: Uint32Array | undefined;
  /** How many places a probe can start at and stay inside the text. */
  readonly #interior: number = 0;
  /** Whether one symbol, such as the N of DNA, has the sparse plane to itself. */
  readonly #hasGaps: boolean;

  constructor(length: number, data: WitnessData) {
    this.length = length;
    this.planes = data.planes;
    this.alphabet = data.alphabet;
    this.reach = data.alphabet.length > 0 ? 2 * WINDOW : WINDOW;
    const { words, third, dense, count, directory } = this.planes;
    this.#words = words;
    this.#third = dense === MAX_PLANES ? third : undefined;
    this.#second = strideOf(this.planes) - 1;
    this.#directory = dense < count ? directory : undefined;
    this.#interior = Math.max(0, length - 2 * PROBE) | 0;
    this.#hasGaps = dense < count && data.alphabet.length === (1 << dense) + 1;
  }

  toData(): WitnessData {
    return { planes: { ...this.planes }, alphabet: this.alphabet };
  }

  get byteLength(): number {
    return bytesIn(this.planes) + this.alphabet.byteLength;
  }

  /**
   * Whether one word of each interleaved plane shows that the first pair differs, as it does at most
   * centers. A processor overlaps the cache misses of as many queries as fit its window, so this
   * takes half the instructions of a probe. At an end of the text either answer is right.
   */
  stopsAtOnce(center: number): boolean {
    const words = this.#words;
    const second = this.#second;
    const left = ((center >>> 1) + 31) | 0;
    const at = (left >>> 5) << second;
    const gap = (center & 1) + 1;
    const low = words[at];
    const middle = words[at | second];
    // If the right symbol lies in the next word, its bit is shifted out of the mask.
    return ((((low << gap) ^ low) | ((middle << gap) ^ middle)) & ((1 << left) << gap)) !== 0;
  }

  /** The radius if one look at the dense planes settles it, or else `PROBE`. It has no branch that is hard to predict. */
  probe(center: number): number {
    const from = ((center >>> 1) - PROBE) | 0;
    if (from >>> 0 >= this.#interior) return PROBE;
    const w = (from >>> 5) + 1;
    const directory = this.#directory;
    if (directory !== undefined && isStored(directory, w)) return PROBE;
    const words = this.#words;
    const second = this.#second;
    const gap = PROBE | (center & 1);
    const at = w << second;
    const next = (w + 1) << second;
    let differ = asymmetry(funnel(words[at], words[next], from), gap);
    if (second > 0) differ |= asymmetry(funnel(words[at | 1], words[next | 1], from), gap);
    const third = this.#third;
    if (third !== undefined) differ |= asymmetry(funnel(third[w], third[w + 1], from), gap);
    return lowestOne(differ | (1 << PROBE));
  }

  /** Writes a probe at each of `count` centers, from `out[at]` on. */
  probeAll(centers: Int32Array, count: number, out: Uint32Array, at: number): void {
    // Stored only so that the compiler keeps the reads.
    out[at] = this.#touch(centers, count);
    if (this.planes.dense === 2) this.#probePairs(centers, count, out, at);
    else for (let i = 0; i < count; i++) out[at + i] = this.probe(centers[i]);
  }

  /** Probes in half the instructions, where there are two dense planes, as in DNA and prose. */
  #probePairs(centers: Int32Array, count: number, out: Uint32Array, at: number): void {
    const words = this.#words;
    const directory = this.#directory;
    const interior = this.#interior;
    for (let i = 0; i < count; i++) {
      const center = centers[i];
      const from = ((center >>> 1) - PROBE) | 0;
      const w = (from >> 5) + 1;
      let differ = 1 << PROBE;
      if (from >= 0 && from < interior && (directory === undefined || !isStored(directory, w))) {
        const gap = PROBE | (center & 1);
        differ |= asymmetry(funnel(words[w << 1], words[(w + 1) << 1], from), gap);
        differ |= asymmetry(funnel(words[(w << 1) | 1], words[((w + 1) << 1) | 1], from), gap);
      }
      out[(at + i) | 0] = lowestOne(differ);
    }
  }

  /** Whether the sparse plane alone shows a gap all around a center, as far as `reach`. */
  inGap(center: number): boolean {
    const from = (center >>> 1) - 2 * WINDOW;
    return this.#hasGaps && from >= 0 && isSparseFull(this.planes, (from >>> 5) + 1);
  }

  /** Reads the words that a probe will, so that many cache misses overlap. Gives their XOR. */
  #touch(centers: Int32Array, count: number): number {
    const words = this.#words;
    const shift = this.#second;
    let all = 0;
    for (let i = 0; i < count; i++) {
      const at = (((centers[i] >>> 1) + 32 - PROBE) >>> 5) << shift;
      all ^= words[at] ^ words[(at + 1 + 2 * shift) | 0];
    }
    return all;
  }

  /**
   * The radius, or `cap` if it is more. `cap` is from 32 to `reach`. One long function on purpose:
   * V8 then keeps it out of its callers, and so has room to inline those into a user's loop.
   */
  radius(center: number, cap: number, trace?: QueryStep[]): number {
    const probed = this.probe(center);
    if (probed < PROBE) {
      trace?.push(comparison(center >>> 1, (center + 1) >>> 1, PROBE, probed));
      return probed;
    }
    const { planes } = this;
    const words = this.#words;
    const stride = this.#second + 1;
    const limit = Math.min(cap, roomAt(center, this.length));
    for (let radius = 0; ; radius += WINDOW) {
      const left = (center >>> 1) - radius;
      const right = center - left;
      const before = left >>> 5;
      const after = (right >>> 5) + 1;
      // The 32 colors before `left` against those from `right` on, reversed: the first is bit 31.
      let differ = 0;
      for (let l = before * stride, r = after * stride, end = l + stride; l < end; l++, r++) {
        differ |=
          funnel(words[l], words[l + stride], left) ^
          reverseBits(funnel(words[r], words[r + stride], right));
      }
      for (let plane = stride; plane < planes.count && differ >= 0; plane++) {
        differ |=
          windowOf(planes, plane, before, left & 31) ^
          reverseBits(windowOf(planes, plane, after, right & 31));
      }
      const width = Math.min(WINDOW, limit - radius);
      const agree = Math.min(width, Math.clz32(differ));
      trace?.push(comparison(left, right, width, agree));
      if (agree < WINDOW || radius + agree === limit) return radius + agree;
    }
  }

  /** Writes the colors of `[start, end)` to `out`, each put through `palette`. */
  unpack(start: number, end: number, palette: ArrayLike<number>, out: Uint32Array): Uint32Array {
    const { planes } = this;
    const count = end - start;
    for (let color = 0; color < palette.length; color++) PALETTE[color] = palette[color];
    for (let i = 0; i < count;) {
      const w = ((start + i) >>> 5) + 1;
      let low = windowOf(planes, 0, w, start & 31);
      let middle = windowOf(planes, 1, w, start & 31);
      let high = windowOf(planes, 2, w, start & 31);
      for (const stop = Math.min(count, i + 32); i < stop; low >>= 8, middle >>= 8, high >>= 8) {
        let colors =
          NIBBLES[low & 0xff] | (NIBBLES[middle & 0xff] << 1) | (NIBBLES[high & 0xff] << 2);
        if (i + 8 > stop) for (; i < stop; colors >>= 4) out[i++] = PALETTE[colors & 7];
        else {
          for (const eighth = i + 8; i < eighth; i += 4, colors >>= 16) {
            out[i] = PALETTE[colors & 7];
            out[i + 1] = PALETTE[(colors >> 4) & 7];
            out[i + 2] = PALETTE[(colors >> 8) & 7];
            out[i + 3] = PALETTE[(colors >> 12) & 7];
          }
        }
      }
    }
    return out;
  }
}

/** The step for a comparison of `width` colors on each side. */
function comparison(left: number, right: number, width: number, agree: number): QueryStep {
  return {
    kind: 'witness',
    left: { start: left - width, end: left },
    right: { start: right, end: right + width },
    agree,
  };
}
