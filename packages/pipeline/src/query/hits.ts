/** The hits of one selection. */
import { outermost as byScore } from '@pal/driver';
import type { Span } from '@pal/manacher-compact';
import { needsSource } from '../base/input-error';
import { emptyHit, hasArms } from '../index/indexed-record';
import type { Hit, IndexedRecord, Query } from '../index/indexed-record';
import { indexRecord } from '../index/records';
import { insideAny, type Selection } from './selection';

/** Intervals that lie closer than this are searched together, as each search takes a while to start. */
const NEAR = 1 << 10;

/** Ranges that hold the intervals, as far as a record of this length has them. */
function clustersOf(intervals: Span[], length: number): Span[] {
  const clusters: Span[] = [];
  for (const interval of intervals) {
    const [start, end] = [interval.start, Math.min(interval.end, length)];
    const last = clusters.at(-1);
    if (start >= end) continue;
    if (last && start < last.end + NEAR) last.end = end;
    else clusters.push({ start, end });
  }
  return clusters;
}

function* hitsNear({ record }: Selection, intervals: Span[], query: Query): Generator<Hit> {
  for (const { start, end } of clustersOf(intervals, record.length)) {
    const onProgress = (done: number): void =>
      query.onProgress?.((start + done * (end - start)) / record.length);
    for (const hit of record.hits({ ...query, start, end, onProgress, outermost: false })) {
      if (hit.end <= end) yield hit;
    }
  }
}

/** Whether a record cannot answer a query by itself, so that its hits must be sifted. */
export function needsSifting({ record, intervals }: Selection, query: Query): boolean {
  return intervals !== undefined || (query.outermost === true && !hasArms(record.mode, query));
}

/** By start, then end. */
export function hitsIn(selection: Selection, query: Query): Iterable<Hit> {
  const { record, start, end, intervals } = selection;
  const hits = intervals
    ? insideAny(hitsNear(selection, intervals, query), intervals)
    : record.hits({ ...query, start, end });
  return query.outermost && needsSifting(selection, query) ? outermost(hits) : hits;
}

/** The longest palindrome that fits a selection or any of its intervals, the leftmost on ties. */
export function longestIn(selection: Selection, { circular }: Query): Hit {
  const { record, start, end, intervals } = selection;
  if (intervals === undefined) return record.longest({ start, end, circular });
  let best = emptyHit(Math.min(intervals[0].start, end));
  for (const interval of intervals) {
    const range = { start: interval.start, end: Math.min(interval.end, end), circular: false };
    const hit = range.end - range.start > best.length ? record.longest(range) : best;
    if (hit.length > best.length) best = hit;
  }
  return best;
}

/** Whether a range is a palindrome. On a circle it may end past the length. */
export function isPalindromeIn(record: IndexedRecord, range: Span): boolean {
  if (range.end <= record.length) return record.isPalindrome(range);
  if (!record.hasText) throw needsSource('to check across the origin');
  const letters = new TextEncoder().encode(record.slice(range.start, range.end));
  const part = indexRecord(record.name, record.mode, letters, { alphabet: record.alphabet });
  return part.isPalindrome({ start: 0, end: part.length });
}

export function* outermost(hits: Iterable<Hit>): Generator<Hit> {
  function* scored(): Generator<Hit & { score: number }> {
    for (const hit of hits) yield { ...hit, score: hit.arm };
  }
  yield* byScore(scored());
}
