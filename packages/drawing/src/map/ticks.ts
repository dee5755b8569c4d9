import { ticks, tickStep } from 'd3-array';
import { brief, type Unit } from '../base/words';
import type { Span } from './track';

const MOST_TICKS = 10;
/** The length of a tick, and the size of its label. */
export const TICK = 4;
export const SMALL = 10;

export interface Tick {
  place: number;
  text: string;
}

/** Round places in a view: as many as there can be, if `fits` allows their step and longest label. */
export function placesOn(
  { start, end }: Span,
  unit: Unit,
  fits: (longest: string, step: number) => boolean,
): Tick[] {
  for (let count = Math.max(1, Math.min(MOST_TICKS, end - start)); ; count--) {
    const step = tickStep(start, end, count);
    const all = ticks(start, end, count)
      .filter(Number.isInteger)
      .map((place) => ({ place, text: brief(place, step, unit) }));
    const longest = all.reduce((most, { text }) => (text.length > most.length ? text : most), '');
    if (count === 1 || fits(longest, step)) return all;
  }
}
