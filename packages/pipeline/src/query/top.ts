/** The best hits of a whole input, with one record in memory at a time. */
import { Best } from '@pal/helpers';
import type { Hit, Query } from '../index/indexed-record';
import { hitsIn, needsSifting } from './hits';
import { presentIn, type Present } from './present';
import { Scores } from './scores';
import type { Selection, Selections } from './selection';

/** Up to this many of the best are sorted again after each record, which raises the bar at once. */
const FEW = 20;

export interface Candidate<T> {
  /** Which record it is in. */
  place: number;
  hit: Hit;
  score: number;
  presented: () => T;
}

function constant<T>(value: T): () => T {
  return () => value;
}

/** The `count` best, highest first. `bestOf` gives a record's own, of those that score `bar` or more. */
export async function bestOverRecords<T>(
  selections: Selections,
  count: number,
  query: Query,
  present: Present<T>,
  bestOf: (selection: Selection, scores: Scores, bar: number) => Hit[],
): Promise<Candidate<T>[]> {
  const best = new Best<Candidate<T>>(count, ({ score }) => score);
  let place = 0;
  let latest: Candidate<T>[] = [];
  for await (const selection of selections) {
    // Presenting the hits of the last record lets it go.
    for (const candidate of latest) candidate.presented = constant(candidate.presented());
    const scores = new Scores(selection, query);
    latest = bestOf(selection, scores, best.bar).map((hit) => ({
      place,
      hit,
      score: scores.of(hit),
      presented: () => presentIn(selection, hit, present),
    }));
    for (const candidate of latest) best.add(candidate);
    if (latest.length > 0 && (count <= FEW || latest.length * 8 >= count)) best.trim();
    place++;
  }
  return best.trim();
}

function bestIn(selection: Selection, scores: Scores, k: number, bar: number): Hit[] {
  const { record, start, end } = selection;
  if (!needsSifting(selection, scores.from(bar)))
    return record.top(k, { ...scores.from(bar), start, end });
  let hits: Hit[] = [];
  for (const score of scores.falling(k, bar)) {
    const best = new Best(k, scores.of);
    for (const hit of hitsIn(selection, scores.from(score))) best.add(hit);
    if ((hits = best.trim()).length === k) break;
  }
  return hits;
}

/** The k best, highest first. */
export async function* top<T>(
  selections: Selections,
  k: number,
  query: Query,
  present: Present<T>,
): AsyncGenerator<Iterable<T>> {
  const best = await bestOverRecords(selections, k, query, present, (selection, scores, bar) =>
    bestIn(selection, scores, k, bar),
  );
  yield presentEach(best);
}

function* presentEach<T>(candidates: Candidate<T>[]): Generator<T> {
  for (const { presented } of candidates) yield presented();
}
