import type { Color } from '../base/colors';
import { box, label, type Panel, type Shape } from '../base/shape';
import { widthOf } from '../base/words';
import { titleOf, type Scales } from './scales';

const ROW = 18;
const SWATCH = 11;
const [INNER_GAP, GAP] = [4, 12];

export interface Entry {
  text: string;
  color?: Color;
}

/** Entries side by side, in as many rows as they need. One with no color is a heading. */
export function drawEntries(entries: Entry[], room: number): Panel {
  let [x, y, width] = [0, ROW / 2, 0];
  const shapes = entries.flatMap(({ text, color }): Shape[] => {
    const indent = color ? SWATCH + INNER_GAP : 0;
    const size = indent + widthOf(text) + (color ? 0 : INNER_GAP);
    if (x > 0 && x + size > room) [x, y] = [0, y + ROW];
    const left = x;
    x += size + GAP;
    width = Math.max(width, left + size);
    if (color === undefined) return [label(text, [left, y], { 'font-weight': 'bold' })];
    const swatch = box([left, y - SWATCH / 2], SWATCH, SWATCH, { fill: color });
    return [swatch, label(text, [left + indent, y])];
  });
  return { width, height: y + ROW / 2, shapes };
}

/** What the colors of features mean. */
export function drawFeatureLegend(room: number): Panel {
  const entries: Entry[] = [
    { text: 'Features' },
    { text: 'touched by a hit', color: 'warm' },
    { text: 'others', color: 'density' },
  ];
  return drawEntries(entries, room);
}

export function drawLegend({ shade, unit, swatches }: Scales, room: number): Panel {
  return drawEntries([{ text: titleOf(shade, unit) }, ...swatches], room);
}
