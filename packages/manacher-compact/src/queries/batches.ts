import { checkIndex } from '@pal/helpers';
import type { Layout } from '../base/layout';

/** Centers decoded at a time. */
export const BATCH = 4096;
/** Centers whose words are fetched together. They must still be cached when they are read. */
const GROUP = /* @__PURE__ */ new Int32Array(256);

/** Hands every radius to `take`, a batch at a time, with the batch's size and first center. */
export function forEachBatch(
  layout: Layout,
  take: (radii: Uint32Array, count: number, first: number) => void,
): void {
  const total = 2 * layout.length + 1;
  const radii = new Uint32Array(Math.min(BATCH, total));
  for (let first = 0; first < total; first += BATCH) {
    const count = Math.min(BATCH, total - first);
    layout.decode(first, first + count, radii);
    take(radii, count, first);
  }
}

/** Checks a caller's centers a group at a time, and writes their radii to `out`. */
export function gather(layout: Layout, centers: ArrayLike<number>, out: Uint32Array): void {
  const last = 2 * layout.length;
  for (let at = 0; at < centers.length; at += GROUP.length) {
    const count = Math.min(GROUP.length, centers.length - at);
    for (let i = 0; i < count; i++) {
      const center = centers[at + i];
      checkIndex('center', center, last);
      GROUP[i] = center;
    }
    layout.radii(GROUP, count, out, at);
  }
}

export function decodeAll(
  layout: Layout,
  from: number,
  to: number,
  radii: Uint32Array,
): Uint32Array {
  for (let first = from; first < to; first += BATCH) {
    layout.decode(first, Math.min(first + BATCH, to), radii.subarray(first - from));
  }
  return radii;
}

/** A center holds a palindrome for each radius from 1 up, and an odd center its own symbol too. */
export function countPalindromes(layout: Layout): bigint {
  let total = BigInt(layout.length);
  forEachBatch(layout, (radii, count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += radii[i];
    total += BigInt(sum);
  });
  return total;
}
