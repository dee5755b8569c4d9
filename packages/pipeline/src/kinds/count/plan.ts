/** The distinct palindromes of all the selections together. */
import type { Mode } from '../../base/modes';
import { Census, type Counted, type Ranking } from './census';
import { isCircular, type SymbolSource } from '../../index/indexed-record';
import type { Host, Present } from '../../run/host';
import { isWhole, type Selection } from '../../run/selection';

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

/** One batch, once every selection is read. */
export async function* listCounts<T>(
  spec: CountSpec,
  selections: AsyncIterable<Selection<SymbolSource>>,
  host: Host,
  present: Present<Counted, T>,
): AsyncGenerator<Iterable<T>> {
  const { mode, maxLength, minCount, isCapped } = spec;
  // Any longer palindrome has a middle that is one or two symbols past the limit.
  const census = new Census(mode, isCapped ? maxLength + 2 : maxLength, host.onProgress);
  let last: SymbolSource | undefined;
  for await (const selection of selections) {
    last = selection.record;
    if (isWhole(selection) && isCircular(last, spec)) census.addCircle(last);
    else census.addIntervals(last, selection.intervals ?? [selection]);
  }
  if (last === undefined) return;
  yield shown(census.ranked(spec), last, present);
  if (isCapped && census.hasLonger(maxLength, minCount)) {
    host.warn?.(
      `warning: palindromes of more than ${maxLength} symbols are left out; a higher --max-length would list them`,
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
