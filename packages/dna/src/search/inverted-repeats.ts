import { checkInteger, checkOptions, checkRange, inStartOrder } from '@pal/helpers';
import type { CompactManacher, Span } from '@pal/manacher-compact';
import { LoopedSearch } from './looped-search';
import type { InvertedRepeat } from './repeat';

/** Which inverted repeats to report. */
export interface RepeatFilter {
  /** The shortest arm, 1 or more. The default is 4. */
  minArm?: number;
  /** A stem with a shorter loop is opened from inside until its loop is this long. The default is 0. */
  minLoop?: number;
  /** The longest loop. The default is 0. */
  maxLoop?: number;
  /** Only repeats that lie wholly inside `[start, end)`. The default is the whole sequence. */
  start?: number;
  /** See `start`. */
  end?: number;
  /** Gets the share of a search with loops that is done. */
  onProgress?: (fraction: number) => void;
}

export type Settings = Required<Omit<RepeatFilter, 'onProgress'>> & RepeatFilter;

export function settle(filter: RepeatFilter, length: number, defaultArm: number): Settings {
  checkOptions(filter);
  const {
    minArm = defaultArm,
    minLoop = 0,
    maxLoop = 0,
    start = 0,
    end = length,
    onProgress,
  } = filter;
  checkInteger('minArm', minArm, 1, Infinity);
  checkInteger('maxLoop', maxLoop, 0, Infinity);
  checkInteger('minLoop', minLoop, 0, maxLoop);
  checkRange(start, end, length);
  return { minArm, minLoop, maxLoop, start, end, onProgress };
}

export function repeatOf(start: number, end: number, loop: number): InvertedRepeat {
  return { start, end, arm: (end - start - loop) >>> 1, loop };
}

function* merged(
  first: Iterator<InvertedRepeat>,
  second: Iterable<InvertedRepeat>,
): Generator<InvertedRepeat> {
  let waiting = first.next();
  for (const hit of second) {
    for (
      ;
      !waiting.done && (waiting.value.start - hit.start || waiting.value.end - hit.end) < 0;
      waiting = first.next()
    ) {
      yield waiting.value;
    }
    yield hit;
  }
  for (; !waiting.done; waiting = first.next()) yield waiting.value;
}

/** Opens each stem to the least loop, and keeps those that then pass. */
function* passing(
  hits: Iterable<Span & { loop?: number }>,
  settings: Settings,
): Generator<InvertedRepeat> {
  const { minArm, minLoop, maxLoop } = settings;
  for (const { start, end, loop = 0 } of hits) {
    const opened = loop >= minLoop ? loop : minLoop + ((minLoop - loop) & 1);
    const fits = opened <= maxLoop && start >= settings.start && end <= settings.end;
    if (fits && end - start - opened >= 2 * minArm) yield repeatOf(start, end, opened);
  }
}

/** Loop 0 comes from `index`, and the other loops from the bases in `text`. By start, then end. */
export function findRepeats(
  index: CompactManacher,
  text: () => CompactManacher,
  settings: Settings,
): Generator<InvertedRepeat> {
  const { minArm, minLoop, maxLoop, start, end, onProgress } = settings;
  const minLength = 2 * minArm + minLoop;
  const tight = passing(
    index.palindromes({ minLength, start, end, parity: 'even', order: 'start' }),
    settings,
  );
  if (maxLoop === 0) return tight;
  const bases = text();
  const search = (longArm: number): Iterable<InvertedRepeat> =>
    new LoopedSearch(bases, Math.max(minArm, longArm), maxLoop).run(
      start,
      end,
      longArm ? undefined : onProgress,
    );
  return merged(tight, passing(inStartOrder(search, maxLoop, repeatOf), settings));
}
