/** A first look at an input: a few of its best hits. */
import { fallingScores, listHits, outermost, ROUND_SCORES, topHits } from '@pal/driver';
import type { Found, Search } from '@pal/driver';
import { TopK } from '@pal/helpers';
import { palindromeOf, type Hit, type IndexedRecord } from '../../index/indexed-record';
import type { FindSpec } from './plan';
import { above, rank, showEach, type Job } from '../../run/records';

/** The hits that a search shows when it is given no least length, least arm or count. */
export const SCREENFUL = 20;
/** With this many hits, and this many a symbol, a record is mostly repeats: a lower score only sees them again. */
const MIN_CROWD = 100_000;
const CROWD_SHARE = 1 / 8;
/** The symbols of a hit that are looked at to tell words from layout. */
const SAMPLE = 64;

/** Whether a hit in a text is made of words, as rules, indents and stars are not. */
function isWordy(record: IndexedRecord, found: Found): boolean {
  const { start, end } = palindromeOf(record, found);
  const sample = record.slice(start, Math.min(end, start + SAMPLE));
  // Most hits in a formatted text are indents, and this is far quicker than what follows.
  if (2 * sample.trim().length <= sample.length) return false;
  const letters = sample.replace(/[^\p{L}\p{N}]+/gu, '');
  return 2 * letters.length > sample.length && new Set(letters).size > 1;
}

/** What one pass for a first look has found. */
interface Look {
  /** The first hits, up to one more than fit. */
  first: Found[];
  /** The best of those that lie in no stronger one, as the prefixes of a tandem repeat do. */
  best: Found[];
  seen: number;
}

/** In `prose`, only words count. */
function look(search: Search, prose?: IndexedRecord): Look {
  const first: Found[] = [];
  const best = new TopK<Found>(SCREENFUL, (hit) => hit.score);
  let seen = 0;
  function* wanted(): Generator<Found> {
    for (const hit of listHits(search, (found) => found)) {
      if (seen++ <= SCREENFUL) first.push(hit);
      if (prose === undefined || isWordy(prose, hit)) yield hit;
    }
  }
  for (const hit of outermost(wanted())) best.add(hit);
  return { first, best: best.trim(), seen };
}

/** The hits nested in a few others join them if all fit. */
function withNested(search: Search, outer: Found[]): Found[] {
  const { first, seen } = look({ ...search, depth: SCREENFUL + 1 });
  return seen <= SCREENFUL ? first : outer;
}

/** A record's best hits for a first look, of those that score `bar` or more. */
function firstLook(
  record: IndexedRecord,
  given: Search,
  spec: FindSpec,
  bar: number,
): Iterable<Found> {
  const search = above({ ...given, depth: 1 }, Math.max(bar, spec.hasArms ? 1 : 2));
  const isProse = (record.mode === 'text' || record.mode === 'graphemes') && record.hasText;
  if (!isProse && (bar > 0 || search.outermost))
    return topHits({ ...search, outermost: true }, SCREENFUL);
  const crowd = bar > 0 ? Infinity : Math.max(MIN_CROWD, (search.end - search.start) * CROWD_SHARE);
  for (const score of fallingScores(search, SCREENFUL, spec.isLoose ? undefined : ROUND_SCORES)) {
    const { first, best, seen } = look(above(search, score), isProse ? record : undefined);
    if (score > search.minScore && best.length < SCREENFUL && seen < crowd) continue;
    // If everything fits, nothing is left out.
    if (seen <= SCREENFUL && bar === 0)
      return search.kernel.nests ? withNested(search, first) : first;
    return best.length === 0 && isProse ? look(above(search, score)).best : best;
  }
  return [];
}

/** By record, start and end, in one batch. */
export async function* screenful<T>(
  job: Job<IndexedRecord, Hit, T>,
  spec: FindSpec,
): AsyncGenerator<Iterable<T>> {
  const best = await rank(
    job,
    SCREENFUL,
    ({ selection, search }, bar) => firstLook(selection.record, search, spec, bar),
    true,
  );
  yield showEach(
    best.sort(
      (a, b) => a.place - b.place || a.found.start - b.found.start || a.found.end - b.found.end,
    ),
  );
}
