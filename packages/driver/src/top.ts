/**
 * The best hits of a search, in passes with a falling least score. The first is high enough to be
 * quick, and each next one looks only for the scores that are left.
 */
import { TopK, stage, type Progress } from '@pal/helpers';
import { hitAt, ROW } from './batch';
import { filterOverlaps } from './overlap-filter';
import type { Found, Piece, Span } from './kernel';
import { keptIn } from './list';
import { startPass, tally, type Batches } from './pass';
import { limitsOf, progressOf, type Search } from './search';
import { isInsideAny, widest } from './spans';
import { costOf, outside, stretchesOf } from './stretches';

/** The least scores to try in turn, where nothing tells of chance. */
export const ROUND_SCORES = [24, 16, 12, 9, 7, 5, 3, 2, 1];
/** Otherwise the first is one that chance reaches this many times for each hit wanted, and each next as many times more. */
const SURPLUS = 8;
/** If one pass for every score takes fewer nanoseconds than this, it is quicker than a guess. */
const QUICK = 1e5;
/** The share of the progress that is left that each pass takes. */
const PASS_SHARE = 0.9;

function* chanceScores(scoreFor: (count: number) => number, count: number): Generator<number> {
  for (let score = Infinity; ;) {
    count = Math.min(count * SURPLUS, Number.MAX_SAFE_INTEGER);
    yield (score = Math.min(score - 1, scoreFor(count)));
  }
}

/** The least scores to try in turn until `count` hits are found. The last is that of the search. */
export function* fallingScores(
  search: Search,
  count: number,
  scores?: number[],
): Generator<number> {
  const chance = scores ? undefined : search.kernel.chance?.(limitsOf(search));
  for (const score of chance ? chanceScores(chance, count) : (scores ?? ROUND_SCORES)) {
    if (score <= search.minScore) break;
    if (score <= (search.maxScore ?? Infinity)) yield score;
  }
  yield search.minScore;
}

function byPlace(a: Found, b: Found): number {
  return a.start - b.start || a.end - b.end || Number(a.strand === '-') - Number(b.strand === '-');
}

function* unordered(
  { intervals }: Search,
  batches: Batches,
  done: (piece: Piece) => void,
): Generator<Found> {
  for (const [piece, batch] of batches) {
    for (let at = 0; at < batch.rows.length; at += ROW) {
      const hit = hitAt(batch, at);
      if (intervals === undefined || isInsideAny(intervals, hit)) yield hit;
    }
    done(piece);
  }
}

function* uncovered(covers: Span[], hits: Iterable<Found>): Generator<Found> {
  for (const hit of hits) if (!isInsideAny(covers, hit)) yield hit;
}

/** On a circle, a hit across the origin also covers the start of the record. */
function coversOf({ crosses, end: length }: Search, hits: Found[]): Span[] {
  const crossing = crosses ? hits.filter(({ end }) => end > length) : [];
  const turned = crossing.map(({ start, end }) => ({ start: start - length, end: end - length }));
  return widest([...hits, ...turned]);
}

/** The hits of one pass. Under `outermost`, it does not even look inside the `stronger` ones. */
function passOf(search: Search, stronger: Found[], progress: Progress): Iterable<Found> {
  if (search.overlapFilter) return filterOverlaps(search, search.overlapFilter, progress);
  const stretches = stretchesOf(search);
  if (!search.outermost)
    return unordered(search, startPass(search, stretches), tally(stretches, progress));
  const covers = coversOf(search, stronger);
  const open = stretches.flatMap((stretch) => outside(covers, stretch));
  return uncovered(covers, keptIn(search, open, progress));
}

class Passes {
  readonly #search: Search;
  readonly #scores: Iterator<number>;
  readonly #progress: Progress;
  #done = 0;
  #minScore = Infinity;

  constructor(search: Search, k: number, progress: Progress) {
    const isQuick = costOf(search.kernel, stretchesOf(search)) < QUICK;
    this.#search = search;
    this.#scores = fallingScores(search, k, isQuick ? [] : undefined);
    this.#progress = progress;
  }

  get hasNext(): boolean {
    return this.#minScore > this.#search.minScore;
  }

  /** Starts the next pass. */
  next(stronger: Found[]): Iterable<Found> {
    const maxScore = Math.min(this.#search.maxScore ?? Infinity, this.#minScore - 1);
    const minScore = (this.#minScore = this.#scores.next().value);
    const from = this.#done;
    this.#done += (1 - from) * (this.hasNext ? PASS_SHARE : 1);
    const progress = stage(this.#progress, from, this.#done);
    return passOf({ ...this.#search, minScore, maxScore }, stronger, progress);
  }
}

function* bestOf(
  k: number,
  passes: Passes,
  first: Iterable<Found>,
  progress: Progress,
): Generator<Found> {
  const best = new TopK<Found>(k, (hit) => hit.score, byPlace);
  progress(0);
  for (const hit of first) best.add(hit);
  while (passes.hasNext && best.trim().length < k) {
    for (const hit of passes.next(best.trim())) best.add(hit);
  }
  progress(1);
  yield* best.trim();
}

/** Yields the k with the highest scores, the leftmost first on ties. The runner may start at once. */
export function topHits(search: Search, k: number): Iterable<Found> {
  if (k === 0) return [];
  const progress = progressOf(search);
  const passes = new Passes({ ...search, depth: k }, k, progress);
  return bestOf(k, passes, passes.next([]), progress);
}
