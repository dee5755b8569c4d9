/** What a line and a ring share: where a mark's arms go, and how its parts are painted. */
import { shape, type Shape } from '../base/shape';
import type { MapFeature } from './features';
import type { Scales } from './scales';
import type { Mark } from './track';

/** The least that an arm and a loop take on the page, so that two arms can be told apart. */
const LEAST_ARM = 1.3;
const LEAST_LOOP = 1.4;
/** The thickness of an arm, and the length of its point. */
export const ARM = 12;
const POINT = 12;
/** A cubic curve rises to three quarters of its handles. */
export const HANDLE = 4 / 3;
/** A ribbon that is wider than this is paler, to let others show through. */
const BROAD = 6;
const OPACITY = { thin: 0.85, broad: 0.2 };

/** Where a mark's arms start and end, as distances along the record on the page. */
export type ArmBounds = [start: number, leftEnd: number, rightStart: number, end: number];

export interface MapOptions {
  scales: Scales;
  /** The room that there is. */
  width: number;
  /** A mark to point at, which need not be among those of the track. */
  pointed?: Mark;
  /** The features that reach into the view, and the most arrows that they may take. */
  features?: MapFeature[] | undefined;
  mostArrows?: number;
}

/** A run is laid out as two arms with no loop. */
export function armBoundsOf(
  { start, end, arms }: Mark,
  along: (place: number) => number,
): ArmBounds {
  const [leftEnd, rightStart] = (arms ?? [(start + end) / 2, (start + end) / 2]).map(along);
  const [leastArm, leastLoop] = arms ? [LEAST_ARM, LEAST_LOOP] : [LEAST_ARM / 2, 0];
  const isTiny = along(end) - along(start) < 2 * (BROAD + leastLoop);
  const spread = isTiny ? Math.max(0, leastLoop - (rightStart - leftEnd)) / 2 : 0;
  const [left, right] = [leftEnd - spread, rightStart + spread];
  return [
    Math.min(along(start), left - leastArm),
    left,
    right,
    Math.max(along(end), right + leastArm),
  ];
}

/** Where the point begins of an arm that runs from `tail` to `tip`. */
export function neckOf(tail: number, tip: number): number {
  const length = Math.abs(tip - tail);
  return length < BROAD ? tip : tip - Math.sign(tip - tail) * Math.min(POINT, length / 2);
}

/** The outlines of a mark. A run has only a body. */
export interface Outlines {
  body: string;
  arms?: [left: string, right: string];
}

export function paintMark(
  mark: Mark,
  bounds: ArmBounds,
  { body, arms }: Outlines,
  scales: Scales,
): Shape {
  const isBroad = bounds[1] - bounds[0] > BROAD;
  const color = scales.colorOf(mark);
  return shape(
    'g',
    { class: 'hit', fill: color, 'data-id': mark.id },
    shape('path', {
      d: body,
      'fill-opacity': OPACITY[isBroad ? 'broad' : 'thin'],
      ...{ stroke: color, 'stroke-width': 0.4 },
    }),
    ...(arms ?? []).map((d) => shape('path', { class: 'arm', d })),
  );
}
