/** The letters and signs of a folded hit. */
import type { Color } from '../base/colors';
import { label, MONO, rounded, shape, stroke, type Point, type Shape } from '../base/shape';
import type { Bond } from './fold';

const LETTER = 13;
/** A symbol that is shown by its code must fit the place of one letter. */
const CODE = 9;
const CROSS = 3;

export const BOND_COLORS: Partial<Record<Bond, Color>> = {
  loose: 'loose',
  mismatch: 'fault',
  bulge: 'warm',
};

export function drawLetter(letter: string, point: Point, bond?: Bond): Shape {
  const fill = bond && BOND_COLORS[bond];
  const size = /^[\dA-F]{2,}$/.test(letter) ? (2 * CODE) / letter.length : LETTER;
  return label(letter, point, {
    ...{ 'font-family': MONO, 'font-size': size, 'text-anchor': 'middle' },
    ...(fill && { fill, 'font-weight': 'bold' }),
  });
}

export function drawEnd(text: '5′' | '3′', point: Point): Shape {
  return label(text, point, { 'text-anchor': 'middle', fill: 'muted' });
}

/** A cross for a mismatch, and a dot for a loose pair. */
export function drawSign(bond: Bond, point: Point): Shape | undefined {
  const [x, y] = point.map(rounded);
  if (bond === 'loose') return shape('circle', { cx: x, cy: y, r: CROSS, fill: 'loose' });
  if (bond !== 'mismatch') return undefined;
  const side = 2 * CROSS;
  const d = `M${x} ${y}m${-CROSS} ${-CROSS}l${side} ${side}m0 ${-side}l${-side} ${side}`;
  return stroke(d, 'fault', { 'stroke-width': 1.8, 'stroke-linecap': 'round' });
}

/** The band behind the letters. */
export function drawBackbone(d: string): Shape {
  const round = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  return stroke(d, 'tint', { 'stroke-width': LETTER + 4, ...round });
}
