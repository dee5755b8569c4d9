import {
  BitWriter,
  checkIndex,
  checkIterable,
  classOf,
  highestOne,
  MAX_UINT32,
  resized,
  withRoom,
} from '@pal/helpers';
import { BLOCK_SHIFT, MAX_WIDTH, SUPER_SHIFT, type SdcArrayData } from './sdc-data';

/** The most that V8 keeps on its heap, where a typed array is cheap to make. */
const PENDING = 16;

/**
 * The codes of each four values under 4, which are most of a smooth array. From the top: 20 bits of
 * markers, 8 of payload, and 4 that give the payload's width.
 */
const QUADS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, quad) => {
  let codes = 0;
  for (let i = 0; i < 4; i++) {
    const code = ((quad >>> (2 * i)) & 3) + 1;
    const width = highestOne(code);
    codes |= (code ^ (1 << width)) << (4 + (codes & 15));
    codes += width;
    codes |= 1 << (12 + (codes & 15) + i);
  }
  return codes;
});

/** Writes the two streams and their directory as the values arrive. */
export class Encoder {
  #written = 0;
  /** Values that wait to be written together. */
  readonly #pending = new Uint32Array(PENDING);
  #pendingCount = 0;
  readonly #markers = new BitWriter();
  readonly #payload = new BitWriter();
  #supers = new Uint32Array(1);
  #blocks = new Uint16Array(1);

  constructor() {
    // Each value writes the marker of the next, so the stream is always closed.
    this.#markers.write(1, 1);
  }

  get length(): number {
    return this.#written + this.#pendingCount;
  }

  push(value: number): void {
    checkIndex('value', value, MAX_UINT32);
    this.#pending[this.#pendingCount++] = value;
    if (this.#pendingCount === PENDING) this.#flush();
  }

  pushAll(values: Iterable<number>): void {
    checkIterable('values', values);
    if (classOf(values) === 'Uint32Array') {
      this.#flush();
      this.#write(values as Uint32Array, (values as Uint32Array).length);
    } else for (const value of values) this.push(value);
  }

  #flush(): void {
    this.#write(this.#pending, this.#pendingCount);
    this.#pendingCount = 0;
  }

  /** Gathers as many codes as fit a word, and writes them at once. */
  #write(values: Uint32Array, count: number): void {
    for (let i = 0; i < count;) {
      const inBlock = this.#written & ((1 << BLOCK_SHIFT) - 1);
      if (inBlock === 0) this.#sample();
      const first = i;
      const stop = Math.min(count, i + (1 << BLOCK_SHIFT) - inBlock);
      let markers = 0;
      let payload = 0;
      let payloadBits = 0;
      for (; i + 4 <= stop; i += 4) {
        // prettier-ignore
        const a = values[i], b = values[i + 1], c = values[i + 2], d = values[i + 3];
        const codes = QUADS[(a | (b << 2) | (c << 4) | (d << 6)) & 0xff];
        const used = (payloadBits + i - first) | 0;
        if ((a | b | c | d) >>> 2 !== 0 || used + 4 + (codes & 15) > 32) break;
        markers |= (codes >>> 12) << used;
        payload |= ((codes >>> 4) & 0xff) << payloadBits;
        payloadBits = (payloadBits + (codes & 15)) | 0;
      }
      for (const end = i > first ? i : Math.min(stop, i + 4); i < end; i++) {
        const code = (values[i] + 1) | 0;
        // The largest value wraps to the code 0, and gets a width that fits nowhere.
        const width = highestOne(code) & 63;
        const marker = (payloadBits + width + i - first) | 0;
        if (marker >= 32) break;
        markers |= 1 << marker;
        payload |= (code ^ (1 << width)) << payloadBits;
        payloadBits = (payloadBits + width) | 0;
      }
      if (i > first) {
        this.#markers.write(markers, payloadBits + i - first);
        this.#payload.write(payload, payloadBits);
      } else {
        this.#markers.write(0, MAX_WIDTH);
        this.#markers.write(1, 1);
        this.#payload.write(0, MAX_WIDTH);
        i++;
      }
      this.#written += i - first;
    }
  }

  #sample(): void {
    const marker = this.#markers.length - 1;
    const superblock = this.#written >>> SUPER_SHIFT;
    const block = this.#written >>> BLOCK_SHIFT;
    this.#supers = withRoom(this.#supers, superblock + 1);
    this.#blocks = withRoom(this.#blocks, block + 1);
    if (this.#written % (1 << SUPER_SHIFT) === 0)
      this.#supers[superblock] = Math.floor(marker / 32);
    this.#blocks[block] = marker - this.#supers[superblock] * 32;
  }

  toData(): SdcArrayData {
    this.#flush();
    const { length } = this;
    return {
      type: 'SdcArray',
      length,
      markers: this.#markers.toWords(),
      payload: this.#payload.toWords(),
      supers: resized(this.#supers, Math.ceil(length / (1 << SUPER_SHIFT))),
      blocks: resized(this.#blocks, Math.ceil(length / (1 << BLOCK_SHIFT))),
    };
  }
}
