/** The hits in each window of a record, as bars over a scale. */
import { ticks } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { shape, stroke, through, type Panel, type Point } from '../base/shape';
import { grouped, type Unit } from '../base/words';
import { drawAxisTitle, drawLevel, drawScale, LINE_MARGINS } from './line';
import type { Span } from './track';

/** The most bars of a record, which is about two to a point of its width. */
const MOST_BARS = 1200;
const TOP = 10;
const SCALE = 22;
/** The least room between the levels of the axis. */
const LEVEL = 30;

export interface Bar extends Span {
  hits: number;
  /** What chance gives, if that is known. */
  expected?: number | undefined;
}

/** The bars of any number of windows. If those are too many, neighbors share a bar, which shows the highest. */
export class Bars {
  list: Bar[] = [];
  /** The hits of all the windows. */
  hits = 0;
  /** The windows that start in so many places share a bar. */
  step: number;

  constructor(windowLength: number) {
    this.step = windowLength;
  }

  get view(): Span {
    return { start: this.list[0].start, end: this.list[this.list.length - 1].end };
  }

  /** Windows come in order. */
  add({ start, end, hits, expected }: Bar): void {
    this.hits += hits;
    this.#append({ start, end, hits, expected });
    while (this.list.length > MOST_BARS) {
      this.step *= 2;
      for (const bar of this.list.splice(0)) this.#append(bar);
    }
  }

  #append(bar: Bar): void {
    const last = this.list.at(-1);
    const slotOf = ({ start }: Bar): number => Math.floor((start - this.list[0].start) / this.step);
    if (last === undefined || slotOf(last) !== slotOf(bar)) return void this.list.push(bar);
    last.end = bar.end;
    last.hits = Math.max(last.hits, bar.hits);
    if (bar.expected !== undefined) last.expected = Math.max(last.expected ?? 0, bar.expected);
  }
}

export interface BarOptions {
  width: number;
  /** The height of a bar of `peak` hits. */
  height: number;
  peak: number;
  unit: Unit;
}

/** The tops of the bars from left to right: a list of corners for each stretch of bars that touch. */
function outlinesOf(bars: Bar[], pointOf: (place: number, bar: Bar) => Point): Point[][] {
  const outlines: Point[][] = [];
  for (const [i, bar] of bars.entries()) {
    if (bars[i - 1]?.end !== bar.start) outlines.push([]);
    outlines[outlines.length - 1].push(pointOf(bar.start, bar), pointOf(bar.end, bar));
  }
  return outlines;
}

export function drawBars({ list, view }: Bars, { width, height, peak, unit }: BarOptions): Panel {
  const x = scaleLinear([view.start, view.end], [LINE_MARGINS.left, width - LINE_MARGINS.right]);
  const floor = TOP + height;
  const y = scaleLinear([0, peak], [floor, TOP]);
  const levels = ticks(0, peak, height / LEVEL).filter(Number.isInteger);
  const areas = outlinesOf(list, (place, { hits }) => [x(place), y(hits)]).map(
    (tops) => `${through([tops[0][0], floor], ...tops, [tops[tops.length - 1][0], floor])}Z`,
  );
  const hasLine = list[0].expected !== undefined;
  const color = hasLine ? 'density' : 'accent';
  const shapes = [
    drawAxisTitle('Hits', TOP + height / 2),
    ...levels.flatMap((level) => drawLevel(grouped(level), y(level), x)),
    // The stroke shows a bar that is thinner than a point.
    shape('path', {
      class: 'bars',
      d: areas.join(''),
      fill: color,
      stroke: color,
      'stroke-width': 0.3,
    }),
    ...drawScale(x, floor, 0, unit),
  ];
  if (hasLine) {
    const lines = outlinesOf(list, (place, { expected = 0 }) => [x(place), y(expected)]);
    const d = lines.map((line) => through(...line)).join('');
    shapes.push(stroke(d, 'warm', { class: 'expected', 'stroke-linejoin': 'round' }));
  }
  return { width, height: floor + SCALE, shapes };
}
