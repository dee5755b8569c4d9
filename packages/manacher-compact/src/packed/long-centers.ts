/** Finds the centers with a radius of 32 or more by the sieve, and builds their tents. */
import type { Progress } from '@pal/helpers';
import { BOTH, PROGRESS_STEP } from '../base/layout';
import type { Span } from '../base/span';
import { LongCenters, type Comparable } from '../tents/long-centers';
import { LONG_RADIUS, type TentsData } from '../tents/tents';
import { Sieve } from './sieve';
import type { Witness } from './witness';

/** `candidates` are the stretches that may hold such a center, from left to right. */
export function buildTents(
  text: Comparable,
  witness: Witness,
  progress: Progress,
  candidates: Span[] = [{ start: 0, end: text.length }],
): TentsData {
  const centers = new LongCenters(text, witness);
  const sieve = new Sieve(witness.planes, BOTH);
  const total = 2 * text.length;
  let from = 0;
  for (const { start, end } of candidates) {
    for (from = Math.max(from, 2 * start); from < 2 * end;) {
      if (from > 0) progress(from / total);
      const to = Math.min(from + PROGRESS_STEP, 2 * end);
      for (let center; (center = sieve.next(from, to, LONG_RADIUS)) >= 0; from = center + 1) {
        if (witness.radius(center, LONG_RADIUS) === LONG_RADIUS) center = centers.add(center);
      }
      from = Math.max(from, to);
    }
  }
  return centers.writer.finish();
}
