/** Places on a ring, which run clockwise. A distance is measured along the ring from the top. */
import { pathRound } from 'd3-path';
import { pointRadial } from 'd3-shape';
import { DIGITS, type Point } from '../base/shape';

export const TURN = 2 * Math.PI;
/** An arc that is shorter than this is drawn straight. */
const STRAIGHT = 6;

export interface Ring {
  radius: number;
  along(place: number): number;
  /** The point at a distance, so far outside the ring. */
  at(distance: number, outside: number): Point;
}

/** `top` is the place that goes at the top. */
export function ringOf(length: number, radius: number, top: number): Ring {
  return {
    radius,
    along: (place) => ((place - top) / length) * TURN * radius,
    at: (distance, outside) => pointRadial(distance / radius, radius + outside),
  };
}

export type Path = ReturnType<typeof pathRound>;

/** Follows the ring from one distance to another. */
export function follow(path: Path, ring: Ring, from: number, to: number, outside: number): void {
  const angleOf = (distance: number): number => distance / ring.radius - TURN / 4;
  if (Math.abs(to - from) < STRAIGHT) path.lineTo(...ring.at(to, outside));
  else path.arc(0, 0, ring.radius + outside, angleOf(from), angleOf(to), to < from);
}

/** An arrow on the ring, whose point runs from `neck` to `tip`. */
export function arrowOn(
  ring: Ring,
  [tail, neck, tip]: [number, number, number],
  thickness: number,
  outside: number = 0,
): string {
  const [inner, outer] = [outside - thickness / 2, outside + thickness / 2];
  const path = pathRound(DIGITS);
  path.moveTo(...ring.at(tail, outer));
  follow(path, ring, tail, neck, outer);
  if (neck !== tip) path.lineTo(...ring.at(tip, outside));
  path.lineTo(...ring.at(neck, inner));
  follow(path, ring, neck, tail, inner);
  path.closePath();
  return `${path}`;
}

/** The same angle, from 0 up to a whole turn. */
export function withinTurn(angle: number): number {
  return angle - TURN * Math.floor(angle / TURN);
}
