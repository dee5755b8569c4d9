import {
  BitWriter,
  checkIndex,
  checkIterable,
  classOf,
  highestOne,
  lowMask,
  MAX_UINT32,
  resized,
  withRoom,
} from '@pal/bits/internal';
import { BLOCK_SHIFT, MAX_WIDTH, SUPER_SHIFT, type SdcArrayData } from './sdc-data';

/** Writes the two streams and their directory as the values arrive. */
export class Encoder {
  length = 0;
  readonly #markers = new BitWriter();
  readonly #payload = new BitWriter();
  #supers = new Uint32Array(1);
  #blocks = new Uint16Array(1);

  constructor() {
    // Each value writes the marker of the next, so the stream is always closed.
    this.#markers.write(1, 1);
  }

  push(value: number): void {
    checkIndex('value', value, MAX_UINT32);
    if ((this.length & ((1 << BLOCK_SHIFT) - 1)) === 0) this.#sample();
    if (value < MAX_UINT32) {
      const width = highestOne(value + 1);
      this.#payload.write((value + 1) & lowMask(width), width);
      this.#markers.write(1 << width, width + 1);
    } else {
      this.#payload.write(0, MAX_WIDTH);
      this.#markers.write(0, MAX_WIDTH);
      this.#markers.write(1, 1);
    }
    this.length++;
  }

  pushAll(values: Iterable<number>): void {
    checkIterable('values', values);
    if (classOf(values) === 'Uint32Array') this.#pushArray(values as Uint32Array);
    else for (const value of values) this.push(value);
  }

  /** Gathers as many codes as fit a word, and writes them at once. */
  #pushArray(values: Uint32Array): void {
    for (let i = 0; i < values.length;) {
      this.push(values[i++]);
      const first = i;
      const stop = Math.min(values.length, i + (-this.length & ((1 << BLOCK_SHIFT) - 1)));
      let markers = 0;
      let payload = 0;
      let payloadBits = 0;
      for (; i < stop; i++) {
        const code = (values[i] + 1) | 0;
        // The largest value wraps to the code 0, and gets a width that fits nowhere.
        const width = highestOne(code) & 63;
        const marker = payloadBits + width + (i - first);
        if (marker >= 32) break;
        markers |= 1 << marker;
        payload |= (code ^ (1 << width)) << payloadBits;
        payloadBits += width;
      }
      this.#markers.write(markers, payloadBits + (i - first));
      this.#payload.write(payload, payloadBits);
      this.length += i - first;
    }
  }

  #sample(): void {
    const marker = this.#markers.length - 1;
    const superblock = this.length >>> SUPER_SHIFT;
    const block = this.length >>> BLOCK_SHIFT;
    this.#supers = withRoom(this.#supers, superblock + 1);
    this.#blocks = withRoom(this.#blocks, block + 1);
    if (this.length % (1 << SUPER_SHIFT) === 0) this.#supers[superblock] = Math.floor(marker / 32);
    this.#blocks[block] = marker - this.#supers[superblock] * 32;
  }

  toData(): SdcArrayData {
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
