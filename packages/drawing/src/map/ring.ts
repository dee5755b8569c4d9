/**
 * A circular record as a ring, on which places run clockwise. Each hit is two arrows on it, joined by
 * a ribbon inside. Outside come the density, if there is one, the scale, and any features.
 *
 * The origin is at the top, unless the strongest hit is a large part of the circle, as in a plastid.
 * Then the ring turns to put that hit's arms left and right, with the shorter stretch between them below.
 */
import { pathRound } from 'd3-path';
import { arc } from 'd3-shape';
import { box, DIGITS, label, moved, rounded, shape, stroke, through } from '../base/shape';
import type { Panel, Point, Shape } from '../base/shape';
import { shortened, sized, widthOf, type Unit } from '../base/words';
import { ARM, armBoundsOf, HANDLE, neckOf, paintMark } from './marks';
import type { ArmBounds, MapOptions } from './marks';
import { drawPointer, POINTER } from './pointer';
import { drawRingFeatures } from './ring-features';
import { arrowOn, follow, ringOf, TURN, withinTurn, type Ring } from './ring-geometry';
import { placesOn, SMALL, TICK } from './ticks';
import type { Mark, Track } from './track';

/** The room for the scale's labels: beside the ring, and above and below it. */
const LABELS = { beside: 50, above: 22 };
/** The room for them where they follow the ring, to leave more for features. */
const CURVED_LABELS = 20;
const DENSITY = 22;
const NAME = 13;
/** The share of the radius that the strongest of the short hits reaches inward. */
const DEPTH = 0.36;
/** The share of the circle from which an arm is large. */
const LARGE = 0.04;

export interface RingOptions extends MapOptions {
  name: string;
}

/** The handles of a curve that joins two points of a circle of radius 1, and meets it squarely. */
function handleFor(angle: number): number {
  const shorter = Math.min(Math.abs(angle), Math.abs(TURN - angle), Math.PI - 1e-6);
  return HANDLE * Math.tan((Math.PI - shorter) / 4) * Math.tan(shorter / 2);
}

function ribbonOf(bounds: ArmBounds, ring: Ring, depth: number): string {
  const [start, leftEnd, rightStart, end] = bounds;
  const edge = -ARM / 2;
  const path = pathRound(DIGITS);
  const cross = (from: number, to: number, least: number): void => {
    const square = (ring.radius + edge) * handleFor(Math.abs(to - from) / ring.radius);
    const inside = edge - Math.max(square, HANDLE * least);
    path.bezierCurveTo(...ring.at(from, inside), ...ring.at(to, inside), ...ring.at(to, edge));
  };
  const reach = end - start < 2 * depth ? depth : 0;
  path.moveTo(...ring.at(start, edge));
  follow(path, ring, start, leftEnd, edge);
  cross(leftEnd, rightStart, rightStart > leftEnd ? reach - (leftEnd - start) : 0);
  follow(path, ring, rightStart, end, edge);
  cross(end, start, reach);
  path.closePath();
  return `${path}`;
}

function arrowOf(tail: number, tip: number, ring: Ring): string {
  return arrowOn(ring, [tail, neckOf(tail, tip), tip], ARM);
}

function sectorOf(
  { radius }: Ring,
  from: number,
  to: number,
  inner: number,
  outer: number,
): string {
  const sector = arc().digits(DIGITS)({
    ...{ startAngle: from / radius, endAngle: to / radius },
    ...{ innerRadius: radius + inner, outerRadius: radius + outer },
  });
  return sector ?? '';
}

function drawMark(mark: Mark, ring: Ring, { scales }: RingOptions): Shape {
  const bounds = armBoundsOf(mark, ring.along);
  const [start, leftEnd, rightStart, end] = bounds;
  const depth = DEPTH * ring.radius * scales.heightOf(mark.strength);
  if (mark.arms === undefined)
    return paintMark(
      mark,
      bounds,
      { body: sectorOf(ring, start, end, -ARM / 2 - depth, 0) },
      scales,
    );
  const arms: [string, string] = [arrowOf(start, leftEnd, ring), arrowOf(end, rightStart, ring)];
  return paintMark(mark, bounds, { body: ribbonOf(bounds, ring, depth), arms }, scales);
}

function drawDensity({ view, density }: Track, ring: Ring, floor: number): Shape[] {
  if (density === undefined) return [];
  const { step, counts } = density;
  const most = Math.max(1, ...counts);
  const edge = (bin: number): number => ring.along(Math.min(view.end, bin * step));
  const outline = counts.flatMap((count, bin) =>
    [bin, bin + 1].map((side) => ring.at(edge(side), floor + (DENSITY * count) / most)),
  );
  const inside = [...counts.keys(), counts.length].map((bin) => ring.at(edge(bin), floor));
  const d = `${through(...outline, ...inside.reverse())}Z`;
  return [shape('path', { class: 'bins', d, fill: 'density' })];
}

/** Where text goes that stands beside a point of the ring, outside or inside, and keeps clear of it. */
function beside(text: string, ring: Ring, place: number, outside: number): Point {
  const [x, y] = ring.at(ring.along(place), outside);
  const push = Math.sign(outside) / (ring.radius + outside);
  const [dx, dy] = [widthOf(text, SMALL) / 2, SMALL * 0.6];
  return [x + x * push * dx, y + y * push * dy];
}

function drawSmall(text: string, point: Point, isBold = false): Shape {
  return label(text, point, {
    ...{ 'font-size': SMALL, 'text-anchor': 'middle' },
    ...(isBold ? { 'font-weight': 'bold' } : { fill: 'muted' }),
  });
}

/** What lets text be read over ribbons. */
function drawBacking([x, y]: Point, width: number, height: number): Shape {
  const style = { fill: 'paper', 'fill-opacity': 0.85, rx: 4 } as const;
  return box([x - width / 2, y - height / 2], width, height, style);
}

function drawUpright(text: string, ring: Ring, place: number, outside: number): Shape {
  return drawSmall(text, beside(text, ring, place, outside));
}

/** Text that follows the ring, and is never upside down. */
function drawCurved(text: string, ring: Ring, place: number, outside: number): Shape {
  const distance = ring.along(place);
  const [x, y] = ring.at(distance, outside + SMALL * 0.45).map(rounded);
  const degrees = (360 * withinTurn(distance / ring.radius)) / TURN + (y > 0 ? 180 : 0);
  return shape(
    'g',
    { transform: `rotate(${rounded(degrees)} ${x} ${y})` },
    drawSmall(text, [x, y]),
  );
}

function drawScale({ view }: Track, ring: Ring, outside: number, options: RingOptions): Shape[] {
  const { unit } = options.scales;
  const drawLabel = options.features?.length ? drawCurved : drawUpright;
  const apart = (step: number): number => ring.along(step) - ring.along(0);
  const fits = (longest: string, step: number): boolean =>
    apart(step) > widthOf(`${longest}00`, SMALL);
  // The last one keeps clear of the origin's.
  const places = placesOn(view, unit, fits).filter(
    ({ place, text }) => place === 0 || apart(view.end - place) > widthOf(text, SMALL),
  );
  const ticks = places.map(({ place }) =>
    through(...[outside, outside + TICK].map((offset) => ring.at(ring.along(place), offset))),
  );
  const style = { fill: 'none', stroke: 'muted', 'stroke-width': 0.75 } as const;
  return [
    shape('circle', { r: rounded(ring.radius + outside), ...style, stroke: 'line' }),
    stroke(ticks.join(''), 'muted', style),
    ...places.map(({ place, text }) => drawLabel(text, ring, place, outside + TICK + 2)),
  ];
}

/** Two arms may be a hit both ways around a circle. They are drawn once: as chosen, or the shorter way. */
function distinct(marks: Mark[], length: number, pointed: Mark | undefined): Mark[] {
  const keyOf = ({ start, arms, end }: Mark): string =>
    `${[start, ...(arms ?? []), end].map((place) => place % length).sort()}`;
  const costOf = ({ start, end, id }: Mark): number =>
    id !== undefined && id === pointed?.id ? 0 : end - start;
  const byArms = new Map<string, Mark>();
  for (const mark of marks) {
    const other = byArms.get(keyOf(mark));
    if (!other || costOf(mark) < costOf(other)) byArms.set(keyOf(mark), mark);
  }
  return [...byArms.values()];
}

/** The places at which the four parts of a circle begin, and the first again, if a hit's arms are large. */
function partsOf(strongest: Mark | undefined, length: number): number[] | undefined {
  if (strongest?.arms === undefined) return undefined;
  const { start, arms, end } = strongest;
  return arms[0] - start < LARGE * length ? undefined : [start, ...arms, end, start + length];
}

/** The place that goes at the top: the middle of the longer stretch between the arms. */
function topOf([, leftEnd, rightStart, end, again]: number[]): number {
  return again - end >= rightStart - leftEnd ? (end + again) / 2 : (leftEnd + rightStart) / 2;
}

/** The length of each part that has room for it. */
function drawLengths(parts: number[], ring: Ring, unit: Unit, isCrowded: boolean): Shape[] {
  return parts.slice(1).flatMap((end, i) => {
    const [start, isArm] = [parts[i], i % 2 === 0];
    const text = sized(end - start, unit);
    if (ring.along(end) - ring.along(start) < widthOf(text, SMALL) * (isArm ? 1 : 1.5)) return [];
    const point = beside(text, ring, (start + end) / 2, -ARM - TICK);
    const backing = drawBacking(point, widthOf(text, SMALL) * 1.1 + TICK, SMALL + TICK);
    return [...(isCrowded ? [backing] : []), drawSmall(text, point, isArm)];
  });
}

function drawName(name: string, size: string, y: number, room: number): Shape[] {
  const fontSize = widthOf(name, NAME) * 1.1 > room ? SMALL : NAME;
  const text = shortened(name, room / 1.1, fontSize);
  const width = Math.max(widthOf(text, fontSize) * 1.1, widthOf(size)) + NAME / 2;
  const middle = { 'text-anchor': 'middle' };
  return [
    drawBacking([0, y], width, 36),
    label(text, [0, y - 8], { ...middle, 'font-size': fontSize, 'font-weight': 'bold' }),
    label(size, [0, y + 9], { ...middle, fill: 'muted' }),
  ];
}

/** The track's view is the whole circle. */
export function drawRing(track: Track, options: RingOptions): Panel {
  const { width, name, pointed, features = [], mostArrows: most = Infinity } = options;
  const { unit } = options.scales;
  const length = track.view.end;
  const floor = ARM / 2 + POINTER + 2;
  const outside = floor + (track.density ? DENSITY : 0);
  const marks = distinct(track.marks, length, pointed);
  const parts = partsOf(marks[0], length);
  const top = parts ? topOf(parts) : 0;
  const band = features.length > 0 && drawRingFeatures(features, { length, top, width, most });
  const radius = (band ? band.inner - CURVED_LABELS : width / 2 - LABELS.beside) - outside;
  const ring = ringOf(length, radius, top);
  const pointAt = (distance: number): Shape =>
    drawPointer(ring.at(distance, ARM / 2 + 1), 180 + (360 * distance) / (TURN * radius));
  const shapes = [
    shape('circle', { r: rounded(radius), fill: 'none', stroke: 'muted', 'stroke-width': 2 }),
    ...drawDensity(track, ring, floor),
    ...drawScale(track, ring, outside, options),
    ...(band ? band.shapes : []),
    // The strongest come last, which puts them on top.
    ...marks.map((mark) => drawMark(mark, ring, options)).reverse(),
    ...(parts ? drawLengths(parts, ring, unit, marks.length > 1) : []),
    ...(pointed ? [pointAt(ring.along((pointed.start + pointed.end) / 2))] : []),
    ...drawName(name, sized(length, unit), parts ? -0.36 * radius : 0, 1.3 * radius),
  ];
  const half = radius + outside + LABELS.above;
  const { above, below, note } = band || { above: half, below: half, note: undefined };
  return { width, height: above + below, shapes: [moved(shapes, [width / 2, above])], note };
}
