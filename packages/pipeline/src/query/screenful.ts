/** A first look at an input: a few of its best hits. */
import { Best } from '@pal/helpers';
import { hasArms, type Hit, type IndexedRecord, type Query } from '../index/indexed-record';
import { hitsIn, outermost } from './hits';
import type { Present } from './present';
import type { Scores } from './scores';
import type { Selection, Selections } from './selection';
import { bestOverRecords } from './top';

/** The hits that a search shows when it is given no least length, least arm or count. */
export const SCREENFUL = 20;
/** A selection this short is searched once, down to the bar that earlier ones have set. */
const SHORT = 1 << 16;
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

/** What one search for a first look has found. */
interface Look {
  /** The first hits, up to one more than fit. */
  first: Hit[];
  /** The best of those that lie in no stronger one, as the prefixes of a tandem repeat do. */
  best: Hit[];
  seen: number;
}

function look(selection: Selection, scores: Scores, score: number, wordy: boolean): Look {
  const first: Hit[] = [];
  const best = new Best<Hit>(SCREENFUL, scores.of);
  let seen = 0;
  function* wanted(): Generator<Hit> {
    for (const hit of hitsIn(selection, scores.from(score))) {
      if (seen++ <= SCREENFUL) first.push(hit);
      if (!wordy || isWordy(selection.record, hit)) yield hit;
    }
  }
  for (const hit of outermost(wanted())) best.add(hit);
  return { first, best: best.trim(), seen };
}

/** A selection's best hits for a first look, of those that score `bar` or more. */
function firstLook(selection: Selection, scores: Scores, bar: number): Hit[] {
  const { record, start, end } = selection;
  const floor = Math.max(bar, hasArms(record.mode, scores.from(0)) ? 1 : 2);
  const isProse = (record.mode === 'text' || record.mode === 'graphemes') && record.hasText;
  const crowd = bar > 0 ? Infinity : Math.max(MIN_CROWD, (end - start) * CROWD_SHARE);
  for (const score of bar > 0 && end - start <= SHORT
    ? [floor]
    : scores.falling(SCREENFUL, floor)) {
    const { first, best, seen } = look(selection, scores, score, isProse);
    if (score > floor && best.length < SCREENFUL && seen < crowd) continue;
    // If everything fits, nothing is left out.
    if (seen <= SCREENFUL && bar === 0) return first;
    return best.length === 0 && isProse ? look(selection, scores, score, false).best : best;
  }
  return [];
}

/** By record, start and end. */
export async function screenful<T>(
  selections: Selections,
  query: Query,
  present: Present<T>,
): Promise<T[]> {
  const best = await bestOverRecords(selections, SCREENFUL, query, present, firstLook);
  return best
    .sort((a, b) => a.place - b.place || a.hit.start - b.hit.start || a.hit.end - b.hit.end)
    .map(({ presented }) => presented());
}
