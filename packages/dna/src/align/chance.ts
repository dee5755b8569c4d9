/**
 * How many aligned repeats random bases would give, roughly. Karlin and Altschul's law says
 * K × cells × e^(−λ × score), where λ makes e^(λ × the score of a pair) average 1.
 */
import type { Bases } from '../bases/bases';
import { KnownBases } from '../bases/known';
import { compositionOf } from '../repeats/chance';
import type { AlignSettings } from './options';
import { PAIR_BITS, scoringOf, type Scoring } from './base/scoring';

export interface Chance {
  /** The bases that are A, C, G or T. No others pair. */
  known: number;
  /** The hits at the least score. It is infinite if random bases align from end to end. */
  hits: number;
  /** The least score that gives about so many. */
  scoreFor: (count: number) => number;
}

/** These three are fitted to searches of random bases with various scores, to within a factor of 3. */
const K = 0.15;
/** Gaps lower λ by this share of e^(−λ × gap). */
const GAP_WEIGHT = 2;
/** With a gap that costs less than this over λ, an alignment gains as it grows. */
const LEAST_GAP = 1.4;
const BISECTIONS = 50;

/** λ without gaps. It is all but 0 if a random pair does not lose on average. */
function ungappedLambda({ pairs, match }: Scoring, shares: number[]): number {
  const terms = shares.flatMap((share, left) =>
    shares.map((other, right) => [share * other, pairs[(left << PAIR_BITS) | right]]),
  );
  let [low, high] = [0, 10 / match];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    const mean = terms.reduce((sum, [share, score]) => sum + share * Math.exp(middle * score), 0);
    if (mean < 1) low = middle;
    else high = middle;
  }
  return low;
}

/** λ, or 0 if the scores are so lenient that there is none. */
function lambdaOf(scoring: Scoring, shares: number[]): number {
  const lambda = ungappedLambda(scoring, shares);
  const gap = lambda * scoring.gap;
  return gap < LEAST_GAP ? 0 : lambda * (1 - GAP_WEIGHT * Math.exp(-gap));
}

/** The pairs of known bases that lie `least` to `most` apart. */
function pairsOf(known: KnownBases, least: number, most: number, circular: boolean): number {
  const { length, total } = known;
  const before = (place: number): number =>
    circular && place > length ? total + known.before(place - length) : known.before(place);
  let pairs = 0;
  for (let from = 0; from < length; from += known.step) {
    const to = Math.min(length, from + known.step);
    const middle = (from + to) / 2;
    pairs += (before(to) - before(from)) * (before(middle + most) - before(middle + least));
  }
  return pairs;
}

export function chanceOf(bases: Bases, settings: AlignSettings): Chance {
  const { start, end, rules, minScore, minLoop, maxLoop, circular } = settings;
  const known = new KnownBases(bases, start, end);
  const shares = compositionOf(bases, start, end);
  const lambda = Math.min(...rules.map((rule) => lambdaOf(scoringOf(rule, settings), shares)));
  if (lambda === 0) return { known: known.total, hits: Infinity, scoreFor: () => 1 };
  const longest = Math.min(settings.maxSpan, maxLoop, circular ? known.length / 2 : Infinity);
  const pairs = pairsOf(known, minLoop, Math.max(minLoop + 1, longest), circular);
  const tries = K * rules.length * Math.max(1, pairs);
  const scoreFor = (count: number): number => Math.ceil(Math.log(tries / count) / lambda);
  return { known: known.total, hits: tries * Math.exp(-lambda * minScore), scoreFor };
}
