/** The best hits of a whole input, with one record in memory at a time. */
import { Best } from '@pal/helpers';
import { scoreOf, scoring, type Hit } from '../index/indexed-record';
import type { Present, Query, Selections } from './query';
import type { Selection } from './region';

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
  present: Present<T>,
  bestOf: (selection: Selection, bar: number) => Hit[],
): Promise<Candidate<T>[]> {
  const best = new Best<Candidate<T>>(count, ({ score }) => score);
  let place = 0;
  let latest: Candidate<T>[] = [];
  for await (const selection of selections) {
    // Presenting the hits of the last record lets it go.
    for (const candidate of latest) candidate.presented = constant(candidate.presented());
    const { record } = selection;
    latest = bestOf(selection, best.bar).map((hit) => ({
      place,
      hit,
      score: scoreOf(record.mode, hit),
      presented: () => present(record, hit),
    }));
    for (const candidate of latest) best.add(candidate);
    if (latest.length > 0 && (count <= FEW || latest.length * 8 >= count)) best.trim();
    place++;
  }
  return best.trim();
}

/** The k best, highest first. */
export async function* top<T>(
  selections: Selections,
  k: number,
  query: Query,
  present: Present<T>,
): AsyncGenerator<Iterable<T>> {
  const best = await bestOverRecords(selections, k, present, ({ record, ...range }, bar) =>
    record.top(k, scoring(record.mode, { ...query, ...range }, bar)),
  );
  yield presentEach(best);
}

function* presentEach<T>(candidates: Candidate<T>[]): Generator<T> {
  for (const { presented } of candidates) yield presented();
}
