/**
 * The witness: a text over at most 8 colors that has the same short palindromes as the real one.
 * A radius is read by reversing the colors on one side of a center and counting how many agree
 * with the other side, 32 at a time.
 */
import {
  bytesIn,
  checkArray,
  checkInteger,
  funnel,
  lowestOne,
  reverseBits,
} from '@pal/bits/internal';
import type { Step } from '../inspection';
import { roomAt } from '../layout';
import { checkPlanes, isStored, MAX_PLANES, windowOf, type PlanesData } from './planes';

export const MAX_COLORS = 1 << MAX_PLANES;
/** The symbols that one comparison covers on each side. Any witness is true this far. */
export const WINDOW = 32;
/** The symbols that a first glance covers on each side. It settles nearly every query. */
export const GLANCE = 8;

const REVERSED_BYTE = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => reverseBits(byte) >>> 24,
);

/** The witness of a `packed` index, as plain data. */
export interface WitnessData extends PlanesData {
  /** The symbol of each color, if the witness is the text itself. Otherwise empty. */
  alphabet: Uint32Array;
}

/** Has a one for each of the 8 symbols after a center that differs from its mirror image. */
function asymmetry(window: number, gap: number): number {
  return REVERSED_BYTE[window & 0xff] ^ (window >>> gap);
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

  constructor(length: number, data: WitnessData) {
    checkArray('alphabet', data.alphabet, Uint32Array);
    checkInteger('alphabet.length', data.alphabet.length, 0, MAX_COLORS);
    this.length = length;
    this.planes = checkPlanes(data, length);
    this.alphabet = data.alphabet;
    this.reach = data.alphabet.length > 0 ? 2 * WINDOW : WINDOW;
  }

  toData(): WitnessData {
    return { ...this.planes, alphabet: this.alphabet };
  }

  get byteLength(): number {
    return bytesIn(this.planes) + this.alphabet.byteLength;
  }

  /** The radius if one look at the dense planes settles it, or else `GLANCE`. */
  glance(center: number): number {
    const { count, dense, words, directory } = this.planes;
    const left = center >>> 1;
    const from = left + 32 - GLANCE;
    const w = from >>> 5;
    if (left < GLANCE || left + GLANCE >= this.length) return GLANCE;
    if (dense < count && isStored(directory, w)) return GLANCE;
    const gap = GLANCE + (center & 1);
    const at = Math.imul(w, dense);
    let differ = asymmetry(funnel(words[at], words[at + dense], from & 31), gap);
    if (dense > 1)
      differ |= asymmetry(funnel(words[at + 1], words[at + dense + 1], from & 31), gap);
    if (dense > 2)
      differ |= asymmetry(funnel(words[at + 2], words[at + dense + 2], from & 31), gap);
    return lowestOne(differ | (1 << GLANCE));
  }

  /** The radius, or `cap` if it is more. `cap` is at most `reach`. */
  radius(center: number, cap: number, trace?: Step[]): number {
    const limit = Math.min(cap, roomAt(center, this.length));
    let radius = 0;
    do {
      const left = (center >>> 1) - radius;
      const right = center - left;
      const width = Math.min(WINDOW, limit - radius);
      const agree = Math.min(width, this.#agree(left, right));
      trace?.push(comparison(left, right, width, agree));
      radius += agree;
      if (agree < WINDOW) break;
    } while (radius < limit);
    return radius;
  }

  /** Fills `out` with the colors from `start` on, each put through `palette`. */
  paint<T extends Uint8Array | Uint32Array>(start: number, out: T, palette: ArrayLike<number>): T {
    const { planes } = this;
    for (let i = 0; i < out.length; i += 32) {
      const w = ((start + i) >>> 5) + 1;
      const low = windowOf(planes, 0, w, start & 31);
      const middle = windowOf(planes, 1, w, start & 31);
      const high = windowOf(planes, 2, w, start & 31);
      for (let j = 0, count = Math.min(32, out.length - i); j < count; j++) {
        out[i + j] =
          palette[((low >>> j) & 1) | (((middle >>> j) & 1) << 1) | (((high >>> j) & 1) << 2)];
      }
    }
    return out;
  }

  /** How many of the 32 colors before `left`, backwards, agree with those from `right` on. */
  #agree(left: number, right: number): number {
    const { planes } = this;
    let differ = 0;
    for (let plane = 0; plane < planes.count; plane++) {
      const before = windowOf(planes, plane, left >>> 5, left & 31);
      differ |= before ^ reverseBits(windowOf(planes, plane, (right >>> 5) + 1, right & 31));
    }
    return Math.clz32(differ);
  }
}

/** The step for a comparison of `width` colors on each side. */
export function comparison(left: number, right: number, width: number, agree: number): Step {
  return {
    kind: 'witness',
    left: { start: left - width, end: left },
    right: { start: right, end: right + width },
    agree,
  };
}
