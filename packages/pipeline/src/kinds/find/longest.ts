/** The questions that an index answers without a search, unless they cross the origin of a circle. */
import { topHits } from '@pal/driver';
import type { Span } from '@pal/manacher-compact';
import { needsSource } from '../../base/input-error';
import { emptyHit, isCircular, type Hit, type IndexedRecord } from '../../index/indexed-record';
import { indexRecord } from '../../index/records';
import { findPlan, type FindSpec } from './plan';
import { isWhole, type Selection } from '../../run/selection';

/** The longest palindrome that fits a selection or any of its intervals, the leftmost on ties. */
export function longestIn(selection: Selection, spec: FindSpec): Hit {
  const { record, start, end, intervals } = selection;
  if (isWhole(selection) && isCircular(record, spec)) {
    const plan = findPlan(selection, spec);
    const [best] = topHits(plan, 1);
    if (best) return plan.hitOf(best);
  }
  if (intervals === undefined) return record.longest({ start, end });
  let best = emptyHit(Math.min(intervals[0].start, end));
  for (const interval of intervals) {
    const range = { start: interval.start, end: Math.min(interval.end, end) };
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
