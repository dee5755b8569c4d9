/**
 * How many aligned repeats random bases would give, roughly. Karlin and Altschul's law says
 * K × cells × e^(−λ × score), where λ makes e^(λ × the score of a column) average 1.
 */
import type { Bases } from '../bases/bases';
import { compositionOf } from '../search/chance';
import type { AlignSettings } from './filter';
import { PAIR_BITS, scoringOf, type Scoring } from './scoring';

export interface Chance {
  /** The hits at the least score. It is infinite if random bases align from end to end. */
  hits: number;
  /** The least score that gives about one. */
  score: number;
}

/** Both are fitted to searches of random bases. A gap counts for less than a column of its own. */
const K = 0.25;
const GAP_WEIGHT = 0.3;
const BISECTIONS = 60;

/** λ, or 0 if the scores are so lenient that there is none. */
function lambdaOf({ pairs, match, gap }: Scoring, shares: number[]): number {
  const mean = (lambda: number): number =>
    shares.reduce(
      (sum, share, left) =>
        shares.reduce(
          (sum, other, right) =>
            sum + share * other * Math.exp(lambda * pairs[(left << PAIR_BITS) | right]),
          sum,
        ),
      GAP_WEIGHT * Math.exp(-lambda * gap),
    );
  // The mean is convex, and λ is its higher root.
  let [low, high] = [0, 10 / match];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (mean(middle) < 1 || mean(middle * 1.001) < mean(middle)) low = middle;
    else high = middle;
  }
  return mean(low) <= 1 ? low : 0;
}

export function chanceOf(bases: Bases, settings: AlignSettings): Chance {
  const { start, end, rules, minScore, minLoop, maxLoop, circular } = settings;
  const shares = compositionOf(bases, start, end);
  const lambda = Math.min(...rules.map((rule) => lambdaOf(scoringOf(rule, settings), shares)));
  if (lambda === 0) return { hits: Infinity, score: Infinity };
  const length = end - start;
  const longest = Math.min(settings.maxSpan, maxLoop, circular ? length / 2 : length);
  const places = circular ? length : length - (longest + minLoop) / 2;
  const tries = K * rules.length * places * Math.max(1, longest - minLoop);
  return { hits: tries * Math.exp(-lambda * minScore), score: Math.ceil(Math.log(tries) / lambda) };
}
