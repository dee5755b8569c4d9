/** The distinct palindromes of all the selections together. */
import type { Span } from '@pal/manacher-compact';
import { needsSource } from '../../base/input-error';
import type { Mode } from '../../base/modes';
import { isCircular, type SymbolSource } from '../../index/indexed-record';
import type { Host, Present } from '../../run/host';
import { isWhole, type Selection } from '../../run/selection';
import { codeOf, type Code } from './codes';
import { PlainCounter, type Counter, type Progress } from './counter';
import { hasLonger, ranked, type Counted, type Ranking } from './ranking';
import { SiteTally } from './site-tally';
import { SpacedCounter } from './spaced-counter';
import { Tally } from './tally';

/**
 * How far past the least length the longest is by default. A run of n equal symbols has n distinct
 * palindromes, and to print them all would take n² / 2 symbols.
 */
export const USUAL_LENGTHS = 1000;

export interface CountSpec extends Ranking {
  kind: 'count';
  mode: Mode;
  circular?: boolean | undefined;
  /** Whether `maxLength` is the default, so that the user should hear of any palindrome past it. */
  isCapped: boolean;
}

function counterFor(spec: CountSpec, code: Code, host: Host): Counter {
  // Any longer palindrome has a middle that is one or two symbols past the limit.
  const limit = spec.isCapped ? spec.maxLength + 2 : spec.maxLength;
  const onProgress: Progress = (record, end) =>
    host.onProgress?.(
      record,
      Math.min(1, record.toPlaces({ start: end - 1, end }).end / record.length),
    );
  if (spec.loop > 0) return new SpacedCounter(spec.loop, limit, code, onProgress);
  return new PlainCounter(
    spec.mode === 'dna' ? new SiteTally() : new Tally(),
    limit,
    code,
    onProgress,
  );
}

/** The ranges of symbols that a selection holds. */
function rangesOf(selection: Selection<SymbolSource>): Span[] {
  const { record, intervals = [selection] } = selection;
  return intervals.map((interval) => {
    const end = Math.min(interval.end, record.length);
    return record.toSymbols({ start: Math.min(interval.start, end), end });
  });
}

/** One batch, once every selection is read. */
export async function* listCounts<T>(
  spec: CountSpec,
  selections: AsyncIterable<Selection<SymbolSource>>,
  host: Host,
  present: Present<Counted, T>,
): AsyncGenerator<Iterable<T>> {
  const code = codeOf(spec.mode);
  const counter = counterFor(spec, code, host);
  let last: SymbolSource | undefined;
  for await (const selection of selections) {
    last = selection.record;
    if (!last.hasText) throw needsSource('to count palindromes');
    if (isWhole(selection) && isCircular(last, spec)) counter.addCircle(last);
    else counter.addIntervals(last, rangesOf(selection));
  }
  if (last === undefined) return;
  counter.counted.finish();
  yield shown(ranked(counter.counted, spec, code), last, present);
  if (spec.isCapped && hasLonger(counter.counted, spec)) {
    host.warn?.(
      `warning: palindromes of more than ${spec.maxLength} symbols are left out; a higher --max-length would list them`,
    );
  }
}

/** A count belongs to no one record, so any will do for `present`. */
function* shown<T>(
  counts: Iterable<Counted>,
  record: SymbolSource,
  present: Present<Counted, T>,
): Generator<T> {
  for (const counted of counts) yield present(record, counted, undefined);
}
