import { checkIndex } from '@pal/helpers';
import { lengthOf, roomAt, type Layout } from '../base/layout';
import { interceptOf, NO_INTERCEPT, radiusOnSlope } from '../base/slopes';

/** Centers decoded at a time. */
export const BATCH = 4096;
/** Centers that a count, or a whole array, takes from a layout at a time. */
const LONG_BATCH = 1 << 14;
const DECODED = /* @__PURE__ */ new Uint32Array(LONG_BATCH);
/** Centers whose words are fetched together. They must still be cached when they are read. */
const GROUP = /* @__PURE__ */ new Int32Array(256);

/** A layout, which may have a way to add radii up without decoding them. */
interface SummingLayout extends Layout {
  /** The sum of the radii at the centers `[from, to)`, each cut to the symbols `[start, end)`. */
  sumRadii?(from: number, to: number, start: number, end: number): number;
}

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

function decodeBatch(layout: Layout, from: number, to: number, out: Uint32Array): void {
  const lengthAt = (center: number): number => lengthOf(center, layout.radius(center));
  const intercept = to - from === LONG_BATCH ? interceptOf(lengthAt, from, to) : NO_INTERCEPT;
  if (intercept === NO_INTERCEPT) layout.decode(from, to, out);
  else for (let i = 0; i < LONG_BATCH; i++) out[i] = radiusOnSlope(intercept, from + i);
}

export function decodeAll(
  layout: Layout,
  from: number,
  to: number,
  radii: Uint32Array,
): Uint32Array {
  for (let first = from; first < to; first += LONG_BATCH) {
    decodeBatch(layout, first, Math.min(first + LONG_BATCH, to), radii.subarray(first - from));
  }
  return radii;
}

function sumDecoded(layout: Layout, from: number, to: number, start: number, end: number): number {
  layout.decode(from, to, DECODED);
  let sum = 0;
  for (let center = from; center < to; center++) {
    sum += Math.min(DECODED[center - from], roomAt(center - 2 * start, end - start));
  }
  return sum;
}

/** The sum of the radii at an even number of centers, each cut to the symbols `[start, end)`. */
function sumBatch(
  layout: SummingLayout,
  from: number,
  to: number,
  start: number,
  end: number,
): number {
  const cutLength = (center: number): number =>
    lengthOf(center, Math.min(layout.radius(center), roomAt(center - 2 * start, end - start)));
  const intercept = interceptOf(cutLength, from, to);
  // On a slope the mean length is the middle one, and half of the lengths are odd.
  if (intercept !== NO_INTERCEPT)
    return ((Math.abs(from + to - 1 - 2 * intercept) - 1) * (to - from)) / 4;
  return layout.sumRadii?.(from, to, start, end) ?? sumDecoded(layout, from, to, start, end);
}

/**
 * A center holds a palindrome for each radius from 1 up, and an odd center its own symbol too. The
 * total can pass 2^53, but a batch's cannot.
 */
export function countPalindromes(layout: SummingLayout, start: number, end: number): bigint {
  let total = BigInt(end - start);
  for (let from = 2 * start, to; from < 2 * end; from = to) {
    to = Math.min((from & -LONG_BATCH) + LONG_BATCH, 2 * end);
    total += BigInt(sumBatch(layout, from, to, start, end));
  }
  return total;
}
