/**
 * A search whose hits compete. Its kernel reports *candidates*, whose details are `Arms`. They are
 * taken from the highest score down, and each that overlaps a taken one on both arms is dropped.
 */
import { Claims } from './claims';
import type { Arms, Found, Piece, Span } from './kernel';
import { inOrder } from './order';
import type { Contest, Progress, Search } from './search';
import { isInsideAny } from './spans';

/** How far outside a range to look for the rivals of its hits, and for theirs. */
const MARGIN = 1 << 12;
/** Candidates are settled this many at a time, or more if many stay undecided. */
const ROUND = 1 << 8;

/** The higher score first, and then the shorter span, which on a circle is the shorter way around. */
function byRank(a: Found, b: Found): number {
  return b.score - a.score || a.end - a.start - (b.end - b.start) || a.start - b.start;
}

/**
 * Of candidates in order of their starts, the first hits that are certain and the rest that may still
 * be hits. Those to come start from `frontier` on, so they can meet only a left arm that passes it.
 */
function settle(held: Found[], frontier: number, circle?: number): [Found[], Found[]] {
  const [taken, contested] = [new Claims(circle), new Claims(circle)];
  const isCertain = new Map<Found, boolean>();
  for (const each of [...held].sort(byRank)) {
    if (taken.overlaps(each)) continue;
    const isOpen = each.start + (each.detail as Arms).left > frontier || contested.overlaps(each);
    (isOpen ? contested : taken).add(each);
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

/** The last candidates meet the first, so all wait. Each pair of arms goes the shorter way around. */
function* onCircle(candidates: Iterable<Found>, length: number): Generator<Found> {
  const shorter: Found[] = [];
  for (const each of candidates) {
    const [span, { left, right }] = [each.end - each.start, each.detail as Arms];
    if (span - left - right <= length - span) shorter.push(each);
  }
  yield* settle(shorter, Infinity, length)[0];
}

/** The ranges with their margins, joined where a piece of one would read the other anyway. */
function widened(ranges: Span[], { length, maxSpan }: Contest): Span[] {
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
function stretchesOf(search: Search, contest: Contest): Piece[] {
  const { length, maxSpan, isCircle } = contest;
  const ranges = isCircle
    ? [{ start: 0, end: length + maxSpan }]
    : widened(search.intervals ?? [search], contest);
  // prettier-ignore
  return ranges.map(({ start: from, end: to }) => ({
    start: 0, end: Infinity, startsBefore: length, maxLength: Infinity,
    minScore: search.minScore, maxScore: Infinity, from, to,
  }));
}

function* wanted(search: Search, contest: Contest, hits: Iterable<Found>): Generator<Found> {
  const ranges = search.crosses ? undefined : (search.intervals ?? [search]);
  for (const hit of hits) {
    if (hit.score > (search.maxScore ?? Infinity)) continue;
    if ((ranges === undefined || isInsideAny(ranges, hit)) && contest.keeps(hit)) yield hit;
  }
}

/** The hits of a contest, by start, end and strand. The pass starts at once. */
export function winners(search: Search, contest: Contest, progress: Progress): Iterable<Found> {
  const candidates = inOrder(search, stretchesOf(search, contest), progress);
  const hits = contest.isCircle ? onCircle(candidates, contest.length) : onLine(candidates);
  return wanted(search, contest, hits);
}
