import type { SymbolSequence } from '@pal/helpers';
import { manacher } from './manacher';
import { PeriodFinder } from './period-finder';

/**
 * The paper's array L, in linear time. At each of the `2n + 1` centers it has the period of the
 * maximal palindrome if that holds its period twice, and 0 if not.
 */
export function centerPeriods(text: SymbolSequence): Uint32Array {
  const radii = manacher(text);
  const periods = new Uint32Array(radii.length);
  new PeriodFinder((center, _, period) => (periods[center] = period)).add(0, radii, radii.length);
  return periods;
}

/** The centers whose maximal palindrome is periodic, in order. */
export function periodicCenters(text: SymbolSequence): number[] {
  const centers: number[] = [];
  centerPeriods(text).forEach((period, center) => period > 0 && centers.push(center));
  return centers;
}
