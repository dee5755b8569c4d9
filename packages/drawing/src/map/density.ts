import { brief, counted, grouped, sized, type Unit } from '../base/words';
import type { Track } from './track';

/** Two sentences on a track that has a density: what is drawn in color, and what in gray. */
export function describeDensity(track: Track, unit: Unit): string[] | undefined {
  const { count, marks, density } = track;
  if (density === undefined) return undefined;
  const { step, counts } = density;
  const bin = unit === 'bp' && step >= 1000 ? brief(step, step, unit) : sized(step, unit);
  return [
    `In color: the strongest ${marks.length} of ${counted(count, 'hit')}.`,
    `In gray: hits per ${bin}, up to ${grouped(Math.max(...counts))}.`,
  ];
}
