import { Best } from '@pal/manacher-compact/internal';
import { hitRow, type Detail, type Row } from '../format/rows';
import type { Selection } from './region';
import { scoreOf, scoring, type Filter, type Hit, type Subject } from './subject';

/** The rows that a search shows when it is given no least length, least arm or count. */
export const SCREENFUL = 20;
/** The least scores that a screenful tries in turn. */
const THRESHOLDS = [24, 16, 12, 9, 7, 5, 3, 2, 1];
/** With this many hits, and this many a symbol, a record is mostly repeats: a lower score only sees them again. */
const MIN_CROWD = 100_000;
const CROWD_SHARE = 1 / 8;
/** The symbols of a hit that are looked at to tell words from layout. */
const SAMPLE = 64;

export interface FindQuery extends Omit<Filter, 'start' | 'end'> {
  top?: number;
}

/** Whether a hit in a text is made of words, as rules, indents and stars are not. */
function isWordy(subject: Subject, { start, end }: Hit): boolean {
  const sample = subject.slice(start, Math.min(end, start + SAMPLE));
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
function screenful(subject: Subject, filter: Filter, bar: number): Hit[] {
  const { mode } = subject;
  const floor = Math.max(bar, mode === 'dna' ? 1 : 2);
  const isProse = mode === 'text' && subject.hasText;
  const gather = (score: number, wordy: boolean): { all: Hit[]; best: Hit[]; seen: number } => {
    const all: Hit[] = [];
    const best = new Best<Hit>(SCREENFUL, (hit) => scoreOf(mode, hit));
    let seen = 0;
    function* wanted(): Generator<Hit> {
      for (const hit of subject.hits(scoring(mode, filter, score))) {
        if (seen++ <= SCREENFUL) all.push(hit);
        if (!wordy || isWordy(subject, hit)) yield hit;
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

interface Candidate {
  record: number;
  hit: Hit;
  score: number;
  /** Until the row is made. */
  subject?: Subject;
  row?: Row;
}

function rowOf(candidate: Candidate, detail: Detail): Row {
  return candidate.row ?? hitRow(candidate.subject as Subject, candidate.hit, detail);
}

function* rowsOf<T>(items: Iterable<T>, toRow: (item: T) => Row): Generator<Row> {
  for (const item of items) yield toRow(item);
}

/**
 * The rows of a search, in batches. They come by record, start and end, but under `top` best first.
 * With no least length, least arm or count, they are a screenful of the best.
 */
export async function* findRows(
  selections: AsyncIterable<Selection> | Iterable<Selection>,
  query: FindQuery,
  detail: Detail,
): AsyncGenerator<Iterable<Row>> {
  const { top } = query;
  if (top === undefined && (query.minLength ?? query.minArm) !== undefined) {
    for await (const { subject, start, end } of selections) {
      yield rowsOf(subject.hits({ ...query, start, end }), (hit) => hitRow(subject, hit, detail));
    }
    return;
  }

  const count = top ?? SCREENFUL;
  const best = new Best<Candidate>(count, ({ score }) => score);
  let record = 0;
  let latest: Candidate[] = [];
  for await (const { subject, start, end } of selections) {
    // Making the rows of earlier records lets those records go.
    for (const candidate of latest) {
      if (candidate.score + 1 >= best.bar) candidate.row = rowOf(candidate, detail);
      candidate.subject = undefined;
    }
    const filter = { ...query, start, end };
    const hits =
      top === undefined
        ? screenful(subject, filter, best.bar)
        : subject.top(top, scoring(subject.mode, filter, best.bar));
    latest = hits.map((hit) => ({ record, hit, score: scoreOf(subject.mode, hit), subject }));
    for (const candidate of latest) best.add(candidate);
    // Raising the bar at once is worth a sort of the best so far, unless there are very many.
    if (count <= SCREENFUL || latest.length * 8 >= count) best.trim();
    record++;
  }
  const chosen = best.trim();
  if (top === undefined)
    chosen.sort(
      (a, b) => a.record - b.record || a.hit.start - b.hit.start || a.hit.end - b.hit.end,
    );
  yield rowsOf(chosen, (candidate) => rowOf(candidate, detail));
}
