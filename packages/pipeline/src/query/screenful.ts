/** A first look at an input: a few of its best hits. */
import { Best } from '@pal/helpers';
import {
  scoreOf,
  scoring,
  type Filter,
  type Hit,
  type IndexedRecord,
} from '../index/indexed-record';
import type { Present, Query, Selections } from './query';
import { bestOverRecords } from './top';

/** The hits that a search shows when it is given no least length, least arm or count. */
export const SCREENFUL = 20;
/** The least scores that a screenful tries in turn. */
const THRESHOLDS = [24, 16, 12, 9, 7, 5, 3, 2, 1];
/** With this many hits, and this many a symbol, a record is mostly repeats: a lower score only sees them again. */
const MIN_CROWD = 100_000;
const CROWD_SHARE = 1 / 8;
/** The symbols of a hit that are looked at to tell words from layout. */
const SAMPLE = 64;

/** Whether a hit in a text is made of words, as rules, indents and stars are not. */
function isWordy(record: IndexedRecord, { start, end }: Hit): boolean {
  const sample = record.slice(start, Math.min(end, start + SAMPLE));
  // Most hits in a formatted text are indents, and this is far quicker than what follows.
  if (2 * sample.trim().length <= sample.length) return false;
  const letters = sample.replace(/[^\p{L}\p{N}]+/gu, '');
  return 2 * letters.length > sample.length && new Set(letters).size > 1;
}

/** Leaves out each hit that lies inside one with arms as long, as the prefixes of a tandem repeat do. */
function* outermost(hits: Iterable<Hit>): Generator<Hit> {
  const covers = (outer: Hit, inner: Hit): boolean =>
    outer.start <= inner.start && outer.end >= inner.end && outer.arm >= inner.arm;
  let held: Hit | undefined;
  for (const hit of hits) {
    if (held && covers(held, hit)) continue;
    if (held && !covers(hit, held)) yield held;
    held = hit;
  }
  if (held) yield held;
}

/** A record's best hits for a first look, of those that score `bar` or more. */
function firstLook(record: IndexedRecord, filter: Filter, bar: number): Hit[] {
  const { mode } = record;
  const floor = Math.max(bar, mode === 'dna' ? 1 : 2);
  const isProse = mode === 'text' && record.hasText;
  const gather = (score: number, wordy: boolean): { all: Hit[]; best: Hit[]; seen: number } => {
    const all: Hit[] = [];
    const best = new Best<Hit>(SCREENFUL, (hit) => scoreOf(mode, hit));
    let seen = 0;
    function* wanted(): Generator<Hit> {
      for (const hit of record.hits(scoring(mode, filter, score))) {
        if (seen++ <= SCREENFUL) all.push(hit);
        if (!wordy || isWordy(record, hit)) yield hit;
      }
    }
    for (const hit of outermost(wanted())) best.add(hit);
    return { all, best: best.trim(), seen };
  };
  const crowd = Math.max(MIN_CROWD, (filter.end - filter.start) * CROWD_SHARE);
  for (let i = 0; ; i++) {
    const score = bar > 0 ? floor : Math.max(floor, THRESHOLDS[i]);
    const { all, best, seen } = gather(score, isProse);
    if (score > floor && best.length < SCREENFUL && seen < crowd) continue;
    // If everything fits, nothing is left out.
    if (seen <= SCREENFUL && bar === 0) return all;
    return best.length === 0 && isProse ? gather(score, false).best : best;
  }
}

/** By record, start and end. */
export async function screenful<T>(
  selections: Selections,
  query: Query,
  present: Present<T>,
): Promise<T[]> {
  const best = await bestOverRecords(selections, SCREENFUL, present, ({ record, ...range }, bar) =>
    firstLook(record, { ...query, ...range }, bar),
  );
  return best
    .sort((a, b) => a.place - b.place || a.hit.start - b.hit.start || a.hit.end - b.hit.end)
    .map(({ presented }) => presented());
}
