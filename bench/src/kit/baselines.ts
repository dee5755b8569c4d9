/** The Manacher array as one would store it without pal, behind the same checked methods. */
import { manacher, type SymbolSequence } from '@pal/runs';

export interface Radii {
  readonly length: number;
  readonly byteLength: number;
  radius(center: number): number;
  radii(centers: Uint32Array, out: Uint32Array): Uint32Array;
}

const checkCenter = (center: number, last: number): void => {
  if (typeof center !== 'number' || center >>> 0 !== center || center > last) {
    throw new RangeError(`center must be an integer from 0 to ${last}, got ${center}`);
  }
};

/** A 32-bit radius at each center. */
export class PlainArray implements Radii {
  readonly length: number;
  readonly byteLength: number;
  readonly array: Uint32Array;

  constructor(text: SymbolSequence) {
    this.array = manacher(text);
    this.length = this.array.length >>> 1;
    this.byteLength = this.array.byteLength;
  }

  radius(center: number): number {
    checkCenter(center, 2 * this.length);
    return this.array[center];
  }

  radii(centers: Uint32Array, out: Uint32Array): Uint32Array {
    const { array } = this;
    const last = 2 * this.length;
    for (let i = 0; i < centers.length; i++) {
      checkCenter(centers[i], last);
      out[i] = array[centers[i]];
    }
    return out;
  }
}

const OVERFLOW = 255;
/** The least that an entry of the map could take: a key and a value. V8's take more. */
const ENTRY_BYTES = 8;

/** A byte at each center, and a map for the radii that do not fit one. */
export class ByteArray implements Radii {
  readonly length: number;
  readonly byteLength: number;
  readonly #bytes: Uint8Array;
  readonly #overflow = new Map<number, number>();

  constructor({ length, array }: PlainArray) {
    this.length = length;
    this.#bytes = new Uint8Array(array.length);
    for (let center = 0; center < array.length; center++) {
      this.#bytes[center] = Math.min(array[center], OVERFLOW);
      if (array[center] >= OVERFLOW) this.#overflow.set(center, array[center]);
    }
    this.byteLength = array.length + ENTRY_BYTES * this.#overflow.size;
  }

  radius(center: number): number {
    checkCenter(center, 2 * this.length);
    const radius = this.#bytes[center];
    return radius < OVERFLOW ? radius : (this.#overflow.get(center) as number);
  }

  radii(centers: Uint32Array, out: Uint32Array): Uint32Array {
    for (let i = 0; i < centers.length; i++) out[i] = this.radius(centers[i]);
    return out;
  }
}

export function bitsPerSymbol({ byteLength, length }: Radii): number {
  return (8 * byteLength) / length;
}

/** Throws unless a query at every center gives the plain array's radius. */
export function checkEveryCenter(name: string, index: Radii, { array }: PlainArray): void {
  for (let center = 0; center < array.length; center++) {
    if (index.radius(center) !== array[center]) {
      throw new Error(`${name}: radius ${index.radius(center)} at ${center}, not ${array[center]}`);
    }
  }
}

/** Throws unless a decoded array is the plain one. */
export function checkDecoded(name: string, radii: Uint32Array, { array }: PlainArray): void {
  if (!Buffer.from(radii.buffer).equals(Buffer.from(array.buffer))) {
    throw new Error(`${name}: toArray differs from plain Manacher`);
  }
}
