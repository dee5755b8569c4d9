/** Compares two stretches of a text that is its own witness, 32 symbols at a time. */
import { lowestOne, reverseBits } from '@pal/helpers';
import type { Comparable } from '../tents/long-centers';
import { windowOf, type PlanesData } from './planes';

/** The 32 bits of a plane from a position on, in steps of 1 or -1. */
function bitsFrom(planes: PlanesData, plane: number, position: number, step: number): number {
  const first = step > 0 ? position : position - 31;
  const bits = windowOf(planes, plane, (first >> 5) + 1, first & 31);
  return step > 0 ? bits : reverseBits(bits);
}

export class PlaneText implements Comparable {
  readonly length: number;
  readonly #planes: PlanesData;

  constructor(length: number, planes: PlanesData) {
    this.length = length;
    this.#planes = planes;
  }

  agree(a: number, aStep: number, b: number, bStep: number, limit: number): number {
    const planes = this.#planes;
    for (let count = 0; count < limit; count += 32, a += 32 * aStep, b += 32 * bStep) {
      let differ = 0;
      for (let plane = 0; plane < planes.count; plane++)
        differ |= bitsFrom(planes, plane, a, aStep) ^ bitsFrom(planes, plane, b, bStep);
      if (differ !== 0) return Math.min(limit, count + lowestOne(differ));
    }
    return limit;
  }
}
