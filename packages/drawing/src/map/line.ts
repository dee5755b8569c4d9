/**
 * A record as a line. Each hit is two arrows on it, joined by an arch whose height is its strength.
 * Under the line come the density, if there is one, the scale, and any features.
 */
import { pathRound } from 'd3-path';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { box, DIGITS, label, moved, shape, stroke, through } from '../base/shape';
import type { Panel, Point, Shape } from '../base/shape';
import { brief, grouped, widthOf, type Unit } from '../base/words';
import { drawLineFeatures } from './line-features';
import { titleOf, type Scales } from './scales';
import { ARM, armBoundsOf, HANDLE, neckOf, paintMark } from './marks';
import type { ArmBounds, MapOptions } from './marks';
import { drawPointer, POINTER } from './pointer';
import { placesOn, SMALL, TICK } from './ticks';
import type { Mark, Track } from './track';

/** The room beside the line, where the axes are. */
export const LINE_MARGINS = { left: 62, right: 22 };
const TOP = 12;
const DENSITY = 38;
const SCALE = 22;

export interface LineOptions extends MapOptions {
  /** The height of the tallest arch. */
  rise: number;
  /** The place that the scale calls 0. Without one there is no scale. */
  origin: number | undefined;
}

type Along = ScaleLinear<number, number>;

function archOf(
  [start, leftEnd, rightStart, end]: ArmBounds,
  base: number,
  height: number,
): string {
  const inner = height * Math.max((rightStart - leftEnd) / (end - start), 0);
  // A thin arch keeps the width of its arms all the way up.
  const lower = rightStart > leftEnd ? Math.max(inner, height - (leftEnd - start)) : 0;
  const [top, under] = [base - HANDLE * height, base - HANDLE * lower];
  const path = pathRound(DIGITS);
  path.moveTo(start, base);
  path.bezierCurveTo(start, top, end, top, end, base);
  path.lineTo(rightStart, base);
  path.bezierCurveTo(rightStart, under, leftEnd, under, leftEnd, base);
  path.closePath();
  return `${path}`;
}

function arrowOf(tail: number, tip: number, top: number): string {
  const [neck, bottom] = [neckOf(tail, tip), top + ARM];
  const head: Point[] = neck === tip ? [] : [[tip, top + ARM / 2]];
  return `${through([tail, top], [neck, top], ...head, [neck, bottom], [tail, bottom])}Z`;
}

function drawMark(mark: Mark, x: Along, base: number, { scales, rise }: LineOptions): Shape {
  const bounds = armBoundsOf(mark, x);
  const [start, leftEnd, rightStart, end] = bounds;
  const height = rise * scales.heightOf(mark.strength);
  if (mark.arms === undefined) {
    const [top, bottom] = [base - height, base + ARM / 2];
    const body = `${through([start, bottom], [start, top], [end, top], [end, bottom])}Z`;
    return paintMark(mark, bounds, { body }, scales);
  }
  const arms: [string, string] = [arrowOf(start, leftEnd, base), arrowOf(end, rightStart, base)];
  return paintMark(mark, bounds, { body: archOf(bounds, base, height), arms }, scales);
}

export function drawLevel(text: string, y: number, x: Along): Shape[] {
  const [left, right] = x.range();
  return [
    stroke(through([left - TICK, y], [right, y]), 'line', { 'stroke-width': 0.5 }),
    label(text, [left - TICK - 2, y], { 'font-size': SMALL, 'text-anchor': 'end', fill: 'muted' }),
  ];
}

export function drawAxisTitle(text: string, middle: number): Shape {
  return label(text, [0, 0], {
    transform: `translate(${SMALL / 2} ${middle}) rotate(-90)`,
    ...{ 'font-size': SMALL, 'text-anchor': 'middle', fill: 'muted' },
  });
}

function drawLevels(scales: Scales, x: Along, base: number, rise: number): Shape[] {
  const title = drawAxisTitle(titleOf(scales.strength, scales.unit), base - rise / 2);
  const levels = scales.levels.flatMap((level) => {
    const text = level < 1e6 ? grouped(level) : brief(level, level, 'aa');
    return drawLevel(text, base - rise * scales.heightOf(level), x);
  });
  return [title, ...levels];
}

function drawDensity({ view, density }: Track, x: Along, top: number): Shape[] {
  if (density === undefined) return [];
  const { step, counts } = density;
  const most = Math.max(1, ...counts);
  const bottom = top + DENSITY;
  const edge = (bin: number): number => x(Math.min(view.end, view.start + bin * step));
  const outline = counts.flatMap((count, bin): Point[] => {
    const y = bottom - (count && Math.max(0.5, (DENSITY * count) / most));
    return [
      [edge(bin), y],
      [edge(bin + 1), y],
    ];
  });
  const d = `${through([edge(0), bottom], ...outline, [edge(counts.length), bottom])}Z`;
  return [
    ...drawLevel(grouped(most), top, x),
    shape('path', { class: 'bins', d, fill: 'density' }),
  ];
}

export function drawScale(x: Along, y: number, origin: number, unit: Unit): Shape[] {
  const [start, end] = x.domain().map((place) => place - origin);
  const [left, right] = x.range();
  const fits = (widest: string, step: number): boolean =>
    x(step) - x(0) > widthOf(`${widest}000`, SMALL);
  const places = placesOn({ start, end }, unit, fits);
  const ticks = places.map(({ place }) =>
    through([x(origin + place), y], [x(origin + place), y + TICK]),
  );
  const style = { 'font-size': SMALL, 'text-anchor': 'middle', fill: 'muted' } as const;
  return [
    stroke(through([left, y], [right, y]) + ticks.join(''), 'muted', { 'stroke-width': 0.75 }),
    ...places.map(({ place, text }) => {
      const middle = Math.min(x(origin + place), right + LINE_MARGINS.right - widthOf(text) / 2);
      return label(text, [middle, y + TICK + SMALL * 0.8], style);
    }),
  ];
}

/** Cuts marks off at the ends of the line, if any reaches past them. */
function clipped(marks: Shape[], { view, ...track }: Track, x: Along, height: number): Shape[] {
  if (track.marks.every(({ start, end }) => start >= view.start && end <= view.end)) return marks;
  const [left, right] = x.range();
  const width = right - left;
  const frame = { x: left, width, height, viewBox: `${left} 0 ${width} ${height}` };
  return [shape('svg', frame, ...marks)];
}

export function drawLine(track: Track, options: LineOptions): Panel {
  const {
    scales,
    width,
    rise,
    origin,
    pointed,
    features = [],
    mostArrows: most = Infinity,
  } = options;
  const { view } = track;
  const [left, right] = [LINE_MARGINS.left, width - LINE_MARGINS.right];
  const x = scaleLinear([view.start, view.end], [left, right]);
  const base = TOP + rise;
  const below = base + ARM + POINTER + 3;
  const floor = below + (track.density ? DENSITY : 0);
  // The strongest come last, which puts them on top.
  const marks = track.marks.map((mark) => drawMark(mark, x, base, options)).reverse();
  const middle = pointed && x((pointed.start + pointed.end) / 2);
  const isPointed = middle !== undefined && middle >= left && middle <= right;
  const shapes = [
    ...(marks.length > 0 ? drawLevels(scales, x, base, rise) : []),
    box([left, base + ARM / 2 - 1], right - left, 2, { fill: 'muted' }),
    ...drawDensity(track, x, below),
    ...clipped(marks, track, x, below),
    ...(isPointed ? [drawPointer([middle, base + ARM + 1], 0)] : []),
    ...(origin === undefined ? [] : drawScale(x, floor, origin, scales.unit)),
  ];
  const height = floor + (origin === undefined ? 1 : SCALE);
  if (features.length === 0) return { width, height, shapes };
  const along = x.copy().clamp(true);
  const under = drawLineFeatures(features, { along, left, right, width, most });
  shapes.push(moved(under.shapes, [0, height + TICK]));
  return { width, height: height + TICK + under.height, shapes, note: under.note };
}
