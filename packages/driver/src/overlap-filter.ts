/**
 * A search whose hits compete. Its kernel reports *candidates*, whose details are `Arms`. They are
 * taken from the highest score down, and one is dropped if a taken one covers more than half of each
 * of its arms.
 */
import type { Progress } from '@pal/helpers';
import { ArmIndex, type ArmPair } from './arm-index';
import type { Arms, Found, Piece, Span } from './kernel';
import { inOrder } from './order';
import type { OverlapFilter, Search } from './search';
import { isInsideAny } from './spans';

/** How far outside a range to look for the rivals of its hits, and for theirs. */
const MARGIN = 1 << 12;
/** Candidates are settled this many at a time, or more if many stay undecided. */
const ROUND = 1 << 8;

/** The higher score first, and then the shorter span, which on a circle is the shorter way around. */
function byRank(a: Found, b: Found): number {
  return b.score - a.score || a.end - a.start - (b.end - b.start) || a.start - b.start;
}

function armsOf({ start, end, detail }: Found): ArmPair {
  const { left, right } = detail as Arms;
  return { start, leftEnd: start + left, rightStart: end - right, end };
}

/**
 * Of candidates in order of their starts, the first hits that are certain and the rest that may still
 * be hits. Those to come start from `frontier` on, so they can meet only a left arm that passes it.
 */
function settle(held: Found[], frontier: number): [Found[], Found[]] {
  const [taken, undecided] = [new ArmIndex(), new ArmIndex()];
  const isCertain = new Map<Found, boolean>();
  for (const each of [...held].sort(byRank)) {
    const arms = armsOf(each);
    if (taken.covers(arms)) continue;
    const isOpen = arms.leftEnd > frontier || undecided.covers(arms);
    (isOpen ? undecided : taken).add(arms);
    isCertain.set(each, !isOpen);
  }
  const alive = held.filter((each) => isCertain.has(each));
  const firstOpen = alive.findIndex((each) => !isCertain.get(each));
  return [alive.splice(0, firstOpen < 0 ? alive.length : firstOpen), alive];
}

function* onLine(candidates: Iterable<Found>): Generator<Found> {
  let held: Found[] = [];
  let room = ROUND;
  for (const candidate of candidates) {
    if (held.push(candidate) < room) continue;
    const [hits, rest] = settle(held, candidate.start);
    yield* hits;
    held = rest;
    room = ROUND + 4 * rest.length;
  }
  yield* settle(held, Infinity)[0];
}

/** The same arms at each turn of a circle, and taken the other way around it. */
function copiesOnCircle(arms: ArmPair, length: number): ArmPair[] {
  const { start, leftEnd, rightStart, end } = arms;
  const turns = [-2 * length, -length, 0, length];
  // prettier-ignore
  const copies = turns.flatMap((by) => [
    { start: start + by, leftEnd: leftEnd + by, rightStart: rightStart + by, end: end + by },
    { start: rightStart + by, leftEnd: end + by, rightStart: start + length + by, end: leftEnd + length + by },
  ]);
  return copies.filter((copy) => copy.leftEnd > 0 && copy.start < 2 * length);
}

/** Whether the loop would be shorter the other way around a circle, and still long enough. */
function hasShorterWay(hit: Found, { length, minLoop }: OverlapFilter): boolean {
  const { start, leftEnd, rightStart, end } = armsOf(hit);
  const otherLoop = length - (end - start);
  return otherLoop < rightStart - leftEnd && otherLoop >= minLoop;
}

/** The last candidates meet the first, so all wait. */
function* onCircle(candidates: Iterable<Found>, filter: OverlapFilter): Generator<Found> {
  const held: Found[] = [];
  for (const each of candidates) if (!hasShorterWay(each, filter)) held.push(each);
  const [taken, hits] = [new ArmIndex(), new Set<Found>()];
  for (const each of [...held].sort(byRank)) {
    const arms = armsOf(each);
    if (taken.covers(arms)) continue;
    for (const copy of copiesOnCircle(arms, filter.length)) taken.add(copy);
    hits.add(each);
  }
  yield* held.filter((each) => hits.has(each));
}

/** The ranges with their margins, joined where a piece of one would read the other anyway. */
function widened(ranges: Span[], { length, maxSpan }: OverlapFilter): Span[] {
  const margin = Math.min(MARGIN, 2 * maxSpan);
  const joined: Span[] = [];
  for (const range of ranges) {
    const [start, end] = [Math.max(0, range.start - margin), Math.min(length, range.end + margin)];
    const last = joined.at(-1);
    if (last && start <= last.end + maxSpan) last.end = end;
    else if (start < end) joined.push({ start, end });
  }
  return joined;
}

/** A rival may lie across the edge of a range, so only the least score limits the candidates. */
function stretchesOf(search: Search, filter: OverlapFilter): Piece[] {
  const { length, maxSpan, isCircle } = filter;
  const ranges = isCircle
    ? [{ start: 0, end: length + maxSpan }]
    : widened(search.intervals ?? [search], filter);
  // prettier-ignore
  return ranges.map(({ start: from, end: to }) => ({
    start: 0, end: Infinity, startsBefore: length, maxLength: Infinity,
    minScore: search.minScore, maxScore: Infinity, from, to,
  }));
}

function* wanted(search: Search, filter: OverlapFilter, hits: Iterable<Found>): Generator<Found> {
  const ranges = search.crosses ? undefined : (search.intervals ?? [search]);
  for (const hit of hits) {
    if (hit.score > (search.maxScore ?? Infinity)) continue;
    if ((ranges === undefined || isInsideAny(ranges, hit)) && filter.keeps(hit)) yield hit;
  }
}

/** The candidates that no better hit covers, by start, end and strand. The pass starts at once. */
export function filterOverlaps(
  search: Search,
  filter: OverlapFilter,
  progress: Progress,
): Iterable<Found> {
  const candidates = inOrder(search, stretchesOf(search, filter), progress);
  const hits = filter.isCircle ? onCircle(candidates, filter) : onLine(candidates);
  return wanted(search, filter, hits);
}
