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

/** Manacher's algorithm on bytes, into an array whose first and last elements are 0. */
function fillRadii(text: Uint8Array, radii: Uint32Array): void {
  const n = text.length;
  for (let center = 1, pivot = 0, reach = 0; center < 2 * n; center++) {
    let end = (center + 1) >>> 1;
    const middle = end;
    if (middle < reach) {
      const mirrored = radii[pivot - (center - pivot)];
      if (mirrored < reach - middle) {
        radii[center] = mirrored;
        continue;
      }
      end = reach;
    }
    while (end < n && end < center && text[end] === text[center - end - 1]) end++;
    radii[center] = end - middle;
    pivot = center;
    reach = end;
  }
}

/**
 * The baseline of every build and scan, as a task for `race`: plain Manacher into an array that it
 * has filled before. A new array would add the system's time to hand out memory, which on some
 * machines is more than that of the algorithm.
 */
export function warmManacher(text: Uint8Array): () => Uint32Array {
  const radii = new Uint32Array(2 * text.length + 1);
  const task = (): Uint32Array => {
    fillRadii(text, radii);
    return radii;
  };
  task();
  return task;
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
