/** Runs the driver over the records of an input, with few of them in memory at a time. */
import { listHits, topHits, type Found, type Plan, type Search } from '@pal/driver';
import { TopK, countWhile } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import { isSequenceMode } from '../base/modes';
import type { RecordView } from '../index/indexed-record';
import type { Host, Present } from './host';
import { isShort, type Selection } from './selection';

/** The most records whose searches are under way at once. */
const MAX_OPEN = 256;
/** Up to this many of the best are sorted again after each record, which raises the bar at once. */
const FEW = 20;

/** A search of many records. */
export interface Job<R extends RecordView, H, T> {
  /** The name of the kind that can rebuild its kernels on another thread. */
  kind: string;
  selections: AsyncIterable<Selection<R>>;
  planOf(selection: Selection<R>): Plan<H>;
  present: Present<H, T>;
  host: Host;
  /** Whether a hit in a pool is presented at its place there, and not in its own record. */
  keepsPools?: boolean;
}

/** The search of one selection, and what the caller wants of one of its hits. */
export interface Opened<R extends RecordView, T> {
  selection: Selection<R>;
  search: Search;
  show(found: Found): T;
}

/** Kernels count in symbols, which in a text may be fewer than its places. */
function inSymbols(record: RecordView, intervals: Span[]): Span[] {
  const { length } = record;
  return intervals.map(({ start, end }) =>
    record.toSymbols({ start: Math.min(start, length), end: Math.min(end, length) }),
  );
}

/** An interval of a text may cut the last letter of a hit off from its marks. */
function cutTo<H extends Span>(intervals: Span[], hit: H): H {
  const { end } =
    intervals[countWhile(intervals.length, (i) => intervals[i].start <= hit.start) - 1];
  return end < hit.end ? { ...hit, end } : hit;
}

/**
 * It is made apart because V8 keeps a function that is written straight into a property, and so the
 * whole record, until its next full collection.
 */
function progressIn(record: RecordView, host: Host): (fraction: number) => void {
  let reached = -1;
  return (fraction) => {
    if (fraction > reached) host.onProgress?.(record, (reached = fraction));
  };
}

function open<R extends RecordView, H extends Span, T>(
  { kind, planOf, present, host, keepsPools }: Job<R, H, T>,
  selection: Selection<R>,
): Opened<R, T> {
  const { record, file, pool, intervals } = selection;
  const search = planOf(selection);
  const { hitOf, payload } = search;
  if (payload) search.payload = { ...payload, data: () => [kind, payload.data()] };
  const inText = isSequenceMode(record.mode) ? undefined : intervals;
  search.intervals = inText ? inSymbols(record, inText) : intervals;
  search.crosses &&= intervals === undefined;
  search.run = host.workers?.run;
  search.onProgress = progressIn(record, host);
  const region =
    host.region === undefined ? undefined : { start: selection.start, end: selection.end };
  if (pool === undefined) host.onRecord?.(record, file, region);
  const show = (found: Found): T => {
    if (inText) return present(record, cutTo(inText, hitOf(found)), file);
    if (pool === undefined || keepsPools) return present(record, hitOf(found), file, region);
    const [member, at] = pool.locate(found.start);
    const hit = Object.assign(hitOf(found), { start: found.start - at, end: found.end - at });
    return present(member, hit, file);
  };
  return { selection, search, show };
}

async function startAndPrefetch<R extends RecordView, H extends Span, T, S>(
  job: Job<R, H, T>,
  selection: Selection<R>,
  start: (opened: Opened<R, T>) => S,
): Promise<S> {
  const opened = open(job, selection);
  const result = start(opened);
  await job.host.workers?.prefetch?.(opened.search.onProgress as (fraction: number) => void);
  return result;
}

/** Yields what `start` makes of each selection. It starts on later ones while other threads want work. */
async function* started<R extends RecordView, H extends Span, T, S>(
  job: Job<R, H, T>,
  start: (opened: Opened<R, T>) => S,
  mayRunAhead: () => boolean = () => true,
): AsyncGenerator<S> {
  const { workers } = job.host;
  const waiting: S[] = [];
  try {
    for await (const selection of job.selections) {
      waiting.push(
        workers?.prefetch
          ? await startAndPrefetch(job, selection, start)
          : start(open(job, selection)),
      );
      const most = isShort(selection.record) && mayRunAhead() ? MAX_OPEN : 0;
      while (waiting.length > (workers?.wantsWork ? most : 0)) yield waiting.shift() as S;
    }
  } catch (error) {
    // The rows before a faulty record come out, as they do on one thread.
    yield* waiting;
    throw error;
  }
  yield* waiting;
}

/** Every hit, by record, start and end: a lazy batch for each selection. */
export function listAll<R extends RecordView, H extends Span, T>(
  job: Job<R, H, T>,
): AsyncGenerator<Iterable<T>> {
  return started(job, ({ search, show }) => listHits(search, show));
}

export interface Ranked<T> {
  /** Which record it is in. */
  place: number;
  found: Found;
  shown: () => T;
}

function constant<T>(value: T): () => T {
  return () => value;
}

/**
 * The `count` best, highest first. `bestOf` gives a record's own, of those that score `bar` or more.
 * The bar is 0 until there are `count`. With `waitsForBar`, records go one by one until then.
 */
export async function rank<R extends RecordView, H extends Span, T>(
  job: Job<R, H, T>,
  count: number,
  bestOf: (opened: Opened<R, T>, bar: number) => Iterable<Found>,
  waitsForBar: boolean = false,
): Promise<Ranked<T>[]> {
  const best = new TopK<Ranked<T>>(count, ({ found }) => found.score);
  const start = (opened: Opened<R, T>): [Iterable<Found>, (found: Found) => T] => [
    bestOf(opened, best.bar),
    opened.show,
  ];
  let place = 0;
  let latest: Ranked<T>[] = [];
  for await (const [hits, show] of started(job, start, () => !waitsForBar || best.bar > 0)) {
    // Turn the last record's hits into rows now, so that the record can be freed.
    for (const ranked of latest) ranked.shown = constant(ranked.shown());
    latest = Array.from(hits, (found) => ({ place, found, shown: () => show(found) }));
    for (const ranked of latest) best.add(ranked);
    if (latest.length > 0 && (count <= FEW || latest.length * 8 >= count)) best.trim();
    place++;
  }
  return best.trim();
}

/**
 * A search, for the hits that score `bar` or more. One whose hits compete stays as it is, since what its seeds find
 * depends on the least score, and the bar on how far other threads have run ahead.
 */
export function above(search: Search, bar: number): Search {
  return search.overlapFilter ? search : { ...search, minScore: Math.max(search.minScore, bar) };
}

export function* showEach<T>(ranked: Ranked<T>[]): Generator<T> {
  for (const { shown } of ranked) yield shown();
}

/** The k best of the whole input, highest first, in one batch. */
export async function* listTop<R extends RecordView, H extends Span, T>(
  job: Job<R, H, T>,
  k: number,
): AsyncGenerator<Iterable<T>> {
  yield showEach(await rank(job, k, ({ search }, bar) => topHits(above(search, bar), k)));
}
