/**
 * A mask lists the stretches of a sequence that are in lower case, which is how genomes mark their
 * known repeats. It has the start and the end of each, in order, and no two touch.
 */
import { checkArray, withRoom } from '@pal/helpers';

/** The high three bits of four bytes, and what they are if all are letters of one case. */
const HIGH_BITS = 0xe0e0e0e0 | 0;
const [UPPER, LOWER] = [0x40404040, 0x60606060];

const EMPTY = /* @__PURE__ */ new Uint32Array(0);

export function checkMask(mask: Uint32Array, length: number): void {
  checkArray('mask', mask, Uint32Array);
  const rises = mask.every((bound, i) => bound <= length && (i === 0 || bound > mask[i - 1]));
  if (!rises || mask.length % 2 !== 0)
    throw new RangeError(`mask must be pairs of positions that rise up to ${length}`);
}

/** How many bytes from `from` on are letters of one case. It reads eight at a time, and none from `to` on. */
function countAlike(bytes: DataView, from: number, to: number, same: number): number {
  let at = from;
  for (; at + 8 <= to; at += 8) {
    const low = (bytes.getInt32(at, true) & HIGH_BITS) ^ same;
    const high = (bytes.getInt32(at + 4, true) & HIGH_BITS) ^ same;
    if ((low | high) === 0) continue;
    return at - from + (low === 0 ? 4 + firstByteOf(high) : firstByteOf(low));
  }
  return at - from;
}

/** The place of the lowest byte of a word that is not zero. */
function firstByteOf(word: number): number {
  return (31 - Math.clz32(word & -word)) >> 3;
}

/** Finds the mask of a sequence that comes in parts. */
export class MaskBuilder {
  readonly #isLetter: (byte: number) => boolean;
  #bounds = EMPTY;
  #count = 0;
  #letters = 0;

  /** The bytes that are not letters, such as line ends, take no place in the sequence. */
  constructor(isLetter: (byte: number) => boolean = () => true) {
    this.#isLetter = isLetter;
  }

  /** Takes the bytes `[from, to)`. */
  add(bytes: DataView, from: number, to: number): void {
    let letters = this.#letters;
    let same = this.#count % 2 === 0 ? UPPER : LOWER;
    for (let at = from; at < to; at++) {
      const count = countAlike(bytes, at, to - 1, same);
      at += count;
      letters += count;
      const byte = bytes.getUint8(at);
      if (!this.#isLetter(byte)) continue;
      const next = (byte & HIGH_BITS) === (LOWER & 0xff) ? LOWER : UPPER;
      if (next !== same) this.#push(letters);
      same = next;
      letters++;
    }
    this.#letters = letters;
  }

  /** Gives the mask so far, and starts that of another sequence. */
  take(): Uint32Array {
    if (this.#count % 2 === 1) this.#push(this.#letters);
    const mask = this.#count === 0 ? EMPTY : this.#bounds.slice(0, this.#count);
    this.#count = this.#letters = 0;
    return mask;
  }

  #push(bound: number): void {
    this.#bounds = withRoom(this.#bounds, this.#count + 1);
    this.#bounds[this.#count++] = bound;
  }
}

export function maskOf(letters: Uint8Array): Uint32Array {
  const builder = new MaskBuilder();
  builder.add(new DataView(letters.buffer, letters.byteOffset, letters.length), 0, letters.length);
  return builder.take();
}
