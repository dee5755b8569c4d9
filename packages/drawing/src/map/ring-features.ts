/**
 * The features around a ring: the minus strand's lanes, the plus strand's outside them, and then the
 * names. A few names stand upright, as on the map of a plasmid. Many point outward, as on that of a genome.
 */
import { pathRound } from 'd3-path';
import { pointRadial } from 'd3-shape';
import { DIGITS, rounded, shape, through, type Point, type Shape } from '../base/shape';
import { ARROW, namesFor, describeOmitted, inLanes, LANE, LEADING, NAME_SIZE } from './features';
import { paintName, paintFeature, paintLeaders } from './features';
import type { FeatureName, Lanes, MapFeature, Placed, Tracer } from './features';
import { arrowOn, follow, ringOf, TURN, withinTurn, type Ring } from './ring-geometry';
import { spread } from './spread';

/** The room that lines take on their way to the names, and the farthest that they lead aside. */
const LEADER = 18;
const SHIFT = { upright: 44, turned: 44 };
/** The widest name, as a share of the page. */
const WIDEST = { upright: 0.2, turned: 0.115 };
/** Upright names lie on an ellipse that is this much taller than wide, which has room at the poles. */
const TALL = 1.06;
/** The gap between a line and its name, and the least between a name and the ring's axis. */
const GAP = 2;
const AXIS = 4;
/** More names than this never stand upright. */
const MOST_UPRIGHT = 48;

export interface RingFeatures {
  /** The length of the record, and the place that goes at the top. */
  length: number;
  top: number;
  /** The width of the page. */
  width: number;
  most: number;
}

export interface FeatureBand {
  /** The radius that is left free inside the features, and how far it all reaches above and below the middle. */
  inner: number;
  above: number;
  below: number;
  /** Around the middle of the ring. */
  shapes: Shape[];
  note: string | undefined;
}

interface Name {
  caption: FeatureName;
  /** Where its line ends. */
  point: Point;
  shape: Shape;
}

/** `ring` is the outer edge of the lanes. */
type NamePlacer = (captions: FeatureName[], ring: Ring) => Name[];

function angleOf({ placed }: FeatureName, ring: Ring): number {
  return withinTurn(placed.middle / ring.radius);
}

/** Two columns, which follow the sides of the ring. */
const placeUpright: NamePlacer = (captions, ring) => {
  const [wide, tall] = [ring.radius + LEADER, TALL * (ring.radius + LEADER)];
  const reach = tall + SHIFT.upright;
  return [1, -1].flatMap((side) => {
    const slots = captions
      .filter((caption) => angleOf(caption, ring) < TURN / 2 === side > 0)
      .map((caption) => ({
        ...{ caption, size: LEADING * caption.size },
        wanted: -tall * Math.cos(angleOf(caption, ring)),
      }));
    const middles = spread(slots, { low: -reach, high: reach, shift: SHIFT.upright });
    return [...middles].map(([{ caption }, y]): Name => {
      const own = wide * Math.abs(Math.sin(angleOf(caption, ring)));
      const clear = Math.sqrt(Math.max(0, wide ** 2 - y ** 2));
      const x = side * Math.max(AXIS, own, clear);
      const style = { 'text-anchor': side > 0 ? 'start' : 'end' };
      return { caption, point: [x, y], shape: paintName(caption, [x + side * GAP, y], style) };
    });
  });
};

/** The middle of the widest stretch of the circle that has none of some angles. */
function widestGap(angles: number[]): number {
  const sorted = [...angles].sort((a, b) => a - b);
  const gaps = sorted.map((angle, i) => (sorted[i + 1] ?? sorted[0] + TURN) - angle);
  const widest = gaps.indexOf(Math.max(...gaps));
  return sorted[widest] + gaps[widest] / 2;
}

/** Along the radius, and so turned that none is upside down. */
const placeTurned: NamePlacer = (captions, ring) => {
  const radius = ring.radius + LEADER;
  const cut = widestGap(captions.map((caption) => angleOf(caption, ring)));
  const slots = captions.map((caption) => ({
    ...{ caption, size: LEADING * caption.size },
    wanted: radius * withinTurn(angleOf(caption, ring) - cut),
  }));
  const middles = spread(slots, { low: 0, high: TURN * radius, shift: SHIFT.turned });
  return [...middles].map(([{ caption }, middle]) => {
    const angle = withinTurn(cut + middle / radius);
    const isRight = angle < TURN / 2;
    const [x, y] = pointRadial(angle, radius + GAP);
    const degrees = (360 * angle) / TURN + (isRight ? -90 : 90);
    const transform = `rotate(${rounded(degrees)} ${rounded(x)} ${rounded(y)})`;
    const style = { 'text-anchor': isRight ? 'start' : 'end', transform };
    return {
      caption,
      point: pointRadial(angle, radius),
      shape: paintName(caption, [x, y], style),
    };
  });
};

function tracerAt(ring: Ring, outside: number): Tracer {
  return {
    arrow: (bounds) => arrowOn(ring, bounds, ARROW, outside),
    line({ start, end }) {
      const path = pathRound(DIGITS);
      path.moveTo(...ring.at(start, outside));
      follow(path, ring, start, end, outside);
      return `${path}`;
    },
  };
}

interface Layout {
  ring: Ring;
  lanes: Lanes;
  names: Name[];
  unnamed: number;
  style: 'upright' | 'turned';
}

/** The ring shrinks as the names grow, so they are measured on a first guess of it. */
function layOut(features: MapFeature[], options: RingFeatures, style: Layout['style']): Layout {
  const { length, top, width, most } = options;
  const within = (room: number): Pick<Layout, 'ring' | 'lanes'> & { captions: FeatureName[] } => {
    const ring = ringOf(length, width / 2 - room - GAP - LEADER, top);
    const lanes = inLanes(features, {
      along: ring.along,
      size: TURN * ring.radius,
      isClosed: true,
      most,
    });
    return { ring, lanes, captions: namesFor(lanes.placed, NAME_SIZE[style], room) };
  };
  const widths = within(WIDEST[style] * width).captions.map((caption) => caption.width);
  const { ring, lanes, captions } = within(Math.max(0, ...widths) + 1);
  const names = (style === 'upright' ? placeUpright : placeTurned)(captions, ring);
  return { ring, lanes, names, unnamed: captions.length - names.length, style };
}

export function drawRingFeatures(features: MapFeature[], options: RingFeatures): FeatureBand {
  const upright =
    features.length <= MOST_UPRIGHT ? layOut(features, options, 'upright') : undefined;
  const { ring, lanes, names, unnamed, style } =
    upright?.unnamed === 0 ? upright : layOut(features, options, 'turned');
  const { placed, plus, minus } = lanes;
  const outsideOf = ({ lane }: Placed): number => (lane + 0.5 - plus) * LANE;
  const leaders = names.map(({ caption: { placed }, point }) =>
    through(
      ring.at(placed.middle, outsideOf(placed) + ARROW / 2),
      ring.at(placed.middle, GAP),
      point,
    ),
  );
  const between = { r: rounded(ring.radius - plus * LANE), fill: 'none', stroke: 'line' } as const;
  const shapes = [
    shape('circle', { ...between, 'stroke-width': 0.5 }),
    ...placed.map((each) => paintFeature(each, tracerAt(ring, outsideOf(each)))).reverse(),
    ...paintLeaders(leaders),
    ...names.map((name) => name.shape),
  ];
  const reachOf = ({ point: [, y], caption }: Name): number =>
    Math.abs(y) * (style === 'turned' ? 1 + caption.width / (ring.radius + LEADER) : 1) +
    caption.size;
  const reachTo = (side: number): number =>
    Math.max(ring.radius + GAP, ...names.filter(({ point }) => point[1] * side > 0).map(reachOf));
  return {
    inner: ring.radius - (plus + minus) * LANE,
    above: reachTo(-1),
    below: reachTo(1),
    shapes,
    note: describeOmitted(features.length, placed.length, {
      wanted: names.length + unnamed,
      shown: names.length,
    }),
  };
}
