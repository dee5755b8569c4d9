import {
  bytesIn,
  checkArray,
  checkAttached,
  checkData,
  checkIndex,
  checkRange,
  funnel,
  lowestOne,
  lowMask,
  MAX_UINT32,
  outputFor,
  popcount,
  selectInWord,
  Inspectable,
} from '@pal/helpers';
import { Encoder } from './encoder';
import { BLOCK_SHIFT, MAX_WIDTH, SUPER_SHIFT, type SdcArrayData } from './sdc-data';

/** The most words that the markers of one block can touch. */
const MAX_SCAN = (((MAX_WIDTH + 1) << BLOCK_SHIFT) >>> 5) + 1;
/** Values that the iterator decodes at a time. */
const BATCH = 256;
/** JavaScript has no prefetch, only reads, and the compiler drops a read that goes nowhere. */
const FETCHED = /* @__PURE__ */ new Int32Array(1);

/**
 * An immutable array of unsigned 32-bit values in Simple Dense Coding (Fredriksson and Nikitin,
 * 2007). A value v takes `2 * floor(log2(v + 1)) + 1` bits, so a zero takes one, and the directory
 * adds 0.28 bits a value. `get` scans at most 67 words of markers, two or three for small values,
 * and has up to three cache misses.
 *
 * @example
 * const array = SdcArray.from([0, 0, 1_000_000, 2]);
 * array.get(2); // 1000000
 */
export class SdcArray extends Inspectable implements Iterable<number> {
  /** The number of values. */
  readonly length: number;
  readonly #data: SdcArrayData;

  private constructor({ type, length, markers, payload, supers, blocks }: SdcArrayData) {
    super('SdcArray', markers, payload);
    this.length = length;
    this.#data = { type, length, markers, payload, supers, blocks };
  }

  /** Encodes unsigned 32-bit values. */
  static from(values: Iterable<number>): SdcArray {
    const encoder = new Encoder();
    encoder.pushAll(values);
    return SdcArray.fromData(encoder.toData());
  }

  /** Rebuilds an array around the typed arrays of `toData`, without copying them. */
  static fromData(data: SdcArrayData): SdcArray {
    checkData(data, 'SdcArray');
    checkArray('markers', data.markers, Uint32Array);
    checkArray('payload', data.payload, Uint32Array);
    checkIndex('length', data.length, Math.min(data.markers.length * 32, MAX_UINT32));
    checkArray('supers', data.supers, Uint32Array, Math.ceil(data.length / (1 << SUPER_SHIFT)));
    checkArray('blocks', data.blocks, Uint16Array, Math.ceil(data.length / (1 << BLOCK_SHIFT)));
    return new SdcArray(data);
  }

  /**
   * The array's own typed arrays. They are shared and not copied, so post them without a transfer
   * list. An array whose buffers were transferred throws.
   */
  toData(): SdcArrayData {
    checkAttached(this.#data.markers);
    return { ...this.#data };
  }

  /** The bytes kept, directory included. */
  get byteLength(): number {
    return bytesIn(this.#data);
  }

  /** The value at an index. */
  get(index: number): number {
    checkIndex('index', index, this.length - 1);
    const { markers, payload, supers } = this.#data;
    const origin = supers[index >>> SUPER_SHIFT];
    const marker = this.#marker(origin, index);
    const width = widthAfter(markers, origin, marker);
    if (width === 0) return 0;
    return valueAt(payload, payloadOrigin(origin, index), marker - inSuperblock(index), width);
  }

  /**
   * Starts fetching what `get(index)` will probably read, so that its cache misses overlap each
   * other and those of other arrays. Worth calling only on an array that is larger than the cache.
   */
  prefetch(index: number): void {
    checkIndex('index', index, this.length - 1);
    const { markers, payload, supers, blocks } = this.#data;
    const superblock = index >>> SUPER_SHIFT;
    if (superblock + 1 >= supers.length) return;
    const origin = supers[superblock];
    const w =
      origin + (Math.imul(supers[superblock + 1] - origin, inSuperblock(index)) >>> SUPER_SHIFT);
    FETCHED[0] =
      markers[w] ^ payload[Math.max(0, w - (index >>> 5))] ^ blocks[index >>> BLOCK_SHIFT];
  }

  /** Decodes the values in `[start, end)`, far quicker than a `get` for each, into `out` if given. */
  toArray(start: number = 0, end: number = this.length, out?: Uint32Array): Uint32Array {
    checkRange(start, end, this.length);
    const values = outputFor(end - start, out);
    const { markers, payload, supers } = this.#data;
    for (let index = start; index < end;) {
      const origin = supers[index >>> SUPER_SHIFT];
      const base = payloadOrigin(origin, index);
      const stop = Math.min(end, index - inSuperblock(index) + (1 << SUPER_SHIFT));
      for (let marker = this.#marker(origin, index); index < stop; index++) {
        const width = widthAfter(markers, origin, marker);
        values[index - start] = valueAt(payload, base, marker - inSuperblock(index), width);
        marker += width + 1;
      }
    }
    return values;
  }

  /** Whether another value is an `SdcArray` with the same values. */
  equals(other: unknown): boolean {
    return this.isLike(other) && this.hasArraysOf(other);
  }

  /** The length and the first 100 values, which is also what `console.log` shows. */
  override toString(): string {
    return this.print();
  }

  /** Yields the values in order. */
  [Symbol.iterator](): IterableIterator<number> {
    // Written out, since a generator takes several times as long for each value.
    const batch = new Uint32Array(Math.min(BATCH, this.length));
    let index = 0;
    const iterator: IterableIterator<number> = {
      [Symbol.iterator]: () => iterator,
      next: () => {
        if (index >= this.length) return { done: true, value: undefined };
        if (index % BATCH === 0) this.toArray(index, Math.min(index + BATCH, this.length), batch);
        return { done: false, value: batch[index++ % BATCH] };
      },
    };
    return iterator;
  }

  /** A value's marker, in bits from the word `origin`, so that no offset passes 2^32. */
  #marker(origin: number, index: number): number {
    const { markers, blocks } = this.#data;
    checkAttached(markers);
    const sample = blocks[index >>> BLOCK_SHIFT];
    let rest = index & ((1 << BLOCK_SHIFT) - 1);
    let w = sample >>> 5;
    let word = markers[origin + w] & (-1 << sample);
    for (let step = 0; step < MAX_SCAN; step++) {
      const ones = popcount(word);
      if (rest < ones) break;
      rest -= ones;
      word = markers[origin + ++w] | 0;
    }
    return (w << 5) | selectInWord(word, rest);
  }
}

function inSuperblock(index: number): number {
  return index & ((1 << SUPER_SHIFT) - 1);
}

/** The payload trails the markers by a bit for each value: by whole words at a superblock. */
function payloadOrigin(origin: number, index: number): number {
  return origin - ((index >>> SUPER_SHIFT) << (SUPER_SHIFT - 5));
}

/** The zeros that follow a marker. */
function widthAfter(markers: Uint32Array, origin: number, marker: number): number {
  const w = origin + ((marker + 1) >>> 5);
  const ahead = funnel(markers[w], markers[w + 1], (marker + 1) & 31);
  return ahead === 0 ? MAX_WIDTH : lowestOne(ahead);
}

function valueAt(payload: Uint32Array, origin: number, bit: number, width: number): number {
  const w = origin + (bit >> 5);
  const mask = lowMask(width);
  return ((funnel(payload[w], payload[w + 1], bit & 31) & mask) + mask) >>> 0;
}
