/** The features under a line: the plus strand's lanes, the minus strand's, and then the names. */
import { rounded, through, type Panel, type Point, type Shape } from '../base/shape';
import { ARROW, namesFor, describeOmitted, inLanes, LANE, LEADING, NAME_SIZE } from './features';
import { paintName, paintFeature, paintLeaders } from './features';
import type { FeatureName, MapFeature, Placed, Tracer } from './features';
import { spread, type Limits } from './spread';

/** The height that lines take on their way to the names, and the farthest that they lead aside. */
const LEADER = 18;
const SHIFT = 28;
const WIDEST = { upright: 160, turned: 96 };
const SPACING = 5;

export interface LineFeatures {
  /** It cuts places off at the ends of the line. */
  along(place: number): number;
  left: number;
  right: number;
  /** The width of the page, all of which names may take. */
  width: number;
  most: number;
}

interface Names {
  middles: Map<{ caption: FeatureName }, number>;
  unnamed: number;
  isTurned: boolean;
}

function tracerAt(y: number): Tracer {
  const [top, bottom] = [y - ARROW / 2, y + ARROW / 2];
  return {
    arrow([tail, neck, tip]) {
      const point: Point[] = neck === tip ? [] : [[tip, y]];
      return `${through([tail, top], [neck, top], ...point, [neck, bottom], [tail, bottom])}Z`;
    },
    line: ({ start, end }) => through([start, y], [end, y]),
  };
}

function namesOf(placed: Placed[], limits: Limits, style: 'upright' | 'turned'): Names {
  const isTurned = style === 'turned';
  const slots = namesFor(placed, NAME_SIZE[style], WIDEST[style]).map((caption) => ({
    ...{ caption, wanted: caption.placed.middle },
    size: isTurned ? LEADING * caption.size : caption.width + SPACING,
  }));
  const middles = spread(slots, limits);
  return { middles, unnamed: slots.length - middles.size, isTurned };
}

function drawName(caption: FeatureName, x: number, top: number, isTurned: boolean): Shape {
  if (!isTurned)
    return paintName(caption, [x, top + caption.size / 2], { 'text-anchor': 'middle' });
  const transform = `rotate(-90 ${rounded(x)} ${rounded(top)})`;
  return paintName(caption, [x, top], { 'text-anchor': 'end', transform });
}

export function drawLineFeatures(features: MapFeature[], options: LineFeatures): Panel {
  const { along, left, right, width, most } = options;
  const { placed, plus, minus } = inLanes(features, {
    along,
    size: right - left,
    isClosed: false,
    most,
  });
  const yOf = (lane: number): number => (plus - lane - 0.5) * LANE;
  const floor = (plus + minus) * LANE;
  const limits = { low: 0, high: width, shift: SHIFT };
  const upright = namesOf(placed, limits, 'upright');
  const { middles, unnamed, isTurned } = upright.unnamed
    ? namesOf(placed, limits, 'turned')
    : upright;
  const names = [...middles].map(([{ caption }, x]) => ({ caption, x }));
  const leaders = names.map(({ caption: { placed }, x }) =>
    through(
      [placed.middle, yOf(placed.lane) + ARROW / 2],
      [placed.middle, floor + 2],
      [x, floor + LEADER],
    ),
  );
  const top = floor + LEADER + 2;
  const shapes = [
    ...placed.map((each) => paintFeature(each, tracerAt(yOf(each.lane)))).reverse(),
    ...paintLeaders(leaders),
    ...names.map(({ caption, x }) => drawName(caption, x, top, isTurned)),
  ];
  const depth = Math.max(
    0,
    ...names.map(({ caption }) => (isTurned ? caption.width : LEADING * caption.size)),
  );
  return {
    width,
    height: Math.ceil(top + depth) + 1,
    shapes,
    note: describeOmitted(features.length, placed.length, {
      wanted: names.length + unnamed,
      shown: names.length,
    }),
  };
}
