/** A drawing as plain data, which a worker can post, a page can show and `toSvg` can write. */
import type { Color } from './colors';

export interface Attributes {
  fill?: Color | 'none';
  stroke?: Color;
  [name: string]: string | number | undefined;
}

/** An SVG element. A string among its children is text, never markup. */
export interface Shape {
  tag: string;
  attributes: Attributes;
  children: (Shape | string)[];
}

/** Shapes in a box whose top left corner is at 0, 0. */
export interface Panel {
  width: number;
  height: number;
  shapes: Shape[];
  /** A sentence on what had no room in it. */
  note?: string | undefined;
}

export type Point = [x: number, y: number];
type Child = Shape | string | false | undefined;

export const SANS = 'Helvetica, Arial, sans-serif';
export const MONO = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";
export const FONT_SIZE = 11;
/** The decimals that coordinates keep. */
export const DIGITS = 1;
/** How far a baseline lies below the middle of capitals, in ems. Not all editors can center text. */
const BASELINE = 0.35;

export function rounded(value: number): number {
  return Number(value.toFixed(DIGITS));
}

export function shape(tag: string, attributes: Attributes, ...children: Child[]): Shape {
  const isPresent = (child: Child): child is Shape | string =>
    child !== false && child !== undefined;
  return { tag, attributes, children: children.filter(isPresent) };
}

/** Text whose middle is at the height of a point. */
export function label(text: string, [x, y]: Point, attributes: Attributes = {}): Shape {
  const size = Number(attributes['font-size'] ?? FONT_SIZE);
  return shape('text', { x: rounded(x), y: rounded(y + BASELINE * size), ...attributes }, text);
}

/** The point that a label was given. */
export function middleOf({ attributes }: Shape): Point {
  const size = Number(attributes['font-size'] ?? FONT_SIZE);
  return [Number(attributes.x), Number(attributes.y) - BASELINE * size];
}

export function box([x, y]: Point, width: number, height: number, attributes: Attributes): Shape {
  const place = { x: rounded(x), y: rounded(y), width: rounded(width), height: rounded(height) };
  return shape('rect', { ...place, ...attributes });
}

export function stroke(d: string, color: Color, attributes: Attributes = {}): Shape {
  return shape('path', { d, fill: 'none', stroke: color, ...attributes });
}

/** The path through some points. */
export function through(...points: Point[]): string {
  return `M${points.map((point) => point.map(rounded).join(' ')).join('L')}`;
}

export function moved(shapes: Shape[], [x, y]: Point): Shape {
  return shape('g', { transform: `translate(${rounded(x)} ${rounded(y)})` }, ...shapes);
}

/** Panels one under the other, each in the middle of a width. */
export function stacked(panels: Panel[], width: number, gap: number): Panel {
  let top = 0;
  const shapes = panels.map((panel) => {
    const placed = moved(panel.shapes, [(width - panel.width) / 2, top]);
    top += panel.height + gap;
    return placed;
  });
  return { width, height: Math.max(0, top - gap), shapes };
}

/** A panel made smaller, if it is wider than `width`. */
export function fitted(panel: Panel, width: number): Panel {
  if (panel.width <= width) return panel;
  const scale = width / panel.width;
  const shapes = [shape('g', { transform: `scale(${scale.toFixed(3)})` }, ...panel.shapes)];
  return { width, height: panel.height * scale, shapes };
}
