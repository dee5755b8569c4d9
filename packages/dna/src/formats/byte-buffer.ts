import { MAX_SYMBOLS } from '@pal/manacher-compact';

const FIRST_CAPACITY = 256;
/** The buffer grows this many times over. Pages that are never written take no memory. */
const GROWTH = 32;
/** A record at the limit, and room for a chunk that passes it. */
const MAX_CAPACITY = MAX_SYMBOLS + (1 << 24);

/** Bytes that are gathered for one record after another. */
export class ByteBuffer {
  bytes: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;
  /** The last loan. Reads are mostly of one length, and a view costs as much as parsing one. */
  #lent: Uint8Array | undefined;

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.#grow(this.length + count);
  }

  /** Empties the buffer, and gives a view of what it held or else a copy. */
  take(borrow: boolean): Uint8Array {
    const { length } = this;
    this.length = 0;
    if (!borrow) return this.bytes.slice(0, length);
    if (this.#lent?.length !== length) this.#lent = this.bytes.subarray(0, length);
    return this.#lent;
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
  }

  #grow(needed: number): void {
    let capacity = this.bytes.length;
    while (capacity < needed) capacity *= GROWTH;
    const bytes = new Uint8Array(Math.max(needed, Math.min(capacity, MAX_CAPACITY)));
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.#lent = undefined;
  }
}
