/**
 * Radii, up to 32, from the pivots last read. A center that is no pivot reaches no further than the
 * last pivot before it. So its radius is its mirror image's, cut to the room left in that pivot.
 */
import type { QueryStep } from '../base/inspection';
import { LONG_RADIUS } from '../tents/tents';
import { middleOf, WINDOW_CENTERS } from './blocks';
import { CENTERS, ENDS } from './read-pivots';
import { mirrorStep, lastStep } from './views';

/** The radii of the window last filled. */
export const RADII = /* @__PURE__ */ new Uint32Array(WINDOW_CENTERS);

/** The radius of the i-th pivot. Only forged tokens can make it less than 0 or more than 32. */
function pivotRadius(i: number): number {
  return Math.min((ENDS[i] - middleOf(CENTERS[i])) >>> 0, LONG_RADIUS);
}

/** The last of `count` pivots at or before a center. */
export function pivotBefore(center: number, count: number): number {
  let i = 0;
  for (let rest = count + 1; rest > 1; rest -= rest >>> 1) {
    if (CENTERS[i + (rest >>> 1)] <= center) i += rest >>> 1;
  }
  return i;
}

/**
 * Follows a center's mirror images through the pivots from the i-th back. Each image lies before
 * the pivot that made it, so no pivot is used twice. A trace counts positions from `origin`.
 */
export function mirroredRadius(
  center: number,
  i: number,
  origin: number,
  trace?: QueryStep[],
): number {
  for (let limit = LONG_RADIUS; ; i--) {
    while (i > 0 && CENTERS[i] > center) i--;
    const room = i > 0 ? ENDS[i] - middleOf(center) : 0;
    if (room <= 0 || CENTERS[i] === center) {
      const radius = Math.max(0, Math.min(room, limit));
      trace?.push(lastStep(origin, center, room > 0 ? i : 0, radius));
      return radius;
    }
    trace?.push(mirrorStep(origin, center, i, room));
    limit = Math.min(limit, room);
    center = 2 * CENTERS[i] - center;
  }
}

/** The greatest radius among `count` pivots, and so in their window. */
export function greatestRadius(count: number): number {
  let greatest = 0;
  for (let i = 1; i <= count; i++) greatest = Math.max(greatest, pivotRadius(i));
  return greatest;
}

/** Fills `RADII` from `count` pivots. Says whether any radius is 32. */
export function fillRadii(count: number): boolean {
  RADII.fill(0);
  let all = 0;
  for (let i = 1; i <= count; i++) {
    const pivot = CENTERS[i];
    const radius = pivotRadius(i);
    const end = middleOf(pivot) + radius;
    RADII[pivot] = radius;
    all |= radius;
    const stop = Math.min(i < count ? CENTERS[i + 1] : WINDOW_CENTERS, 2 * end - 1);
    for (let center = pivot + 1; center < stop; center++) {
      RADII[center] = Math.min(RADII[2 * pivot - center], end - middleOf(center));
    }
  }
  return all >= LONG_RADIUS;
}
