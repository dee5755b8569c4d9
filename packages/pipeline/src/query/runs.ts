import type { Span } from '@pal/manacher-compact';
import { iteratePalindromicRuns, iterateRuns, type Run, type RunOptions } from '@pal/runs';
import { needsSource } from '../base/input-error';
import type { SymbolSource } from '../index/indexed-record';
import { withoutU } from '../index/sequence';
import { knownAround, unknownIn } from '../index/unknown';
import { insideAny, type Selection } from './selection';

export interface RunQuery extends RunOptions {
  palindromic: boolean;
}

/** A run whose `start` and `end` are places in the record. `length` counts its symbols. */
export interface PlacedRun extends Run {
  length: number;
}

/** An unknown symbol matches nothing, so each stretch between them is a text of its own. */
function* runsIn(
  selection: Selection<SymbolSource>,
  { palindromic, ...options }: RunQuery,
): Generator<PlacedRun> {
  const { record } = selection;
  const iterate = palindromic ? iteratePalindromicRuns : iterateRuns;
  const inside = record.toSymbols(selection);
  const given = record.symbols(inside);
  const symbols = record.alphabet === 'nucleotide' ? withoutU(given as Uint8Array) : given;
  const all = { start: 0, end: inside.end - inside.start };
  const letters = symbols as Uint8Array;
  const stretches: Iterable<Span> = record.alphabet
    ? knownAround(unknownIn(letters, record.alphabet), all.end, all)
    : [all];
  for (const { start: from, end: to } of stretches) {
    if (to - from < Math.max(2, options.minLength ?? 0)) continue;
    const text = to - from === all.end ? symbols : letters.subarray(from, to);
    const onProgress = (done: number): void =>
      options.onProgress?.((from + done * (to - from)) / all.end);
    const offset = inside.start + from;
    // Runs with one start come by period, and a longer period always reaches further.
    for (const run of iterate(text, { ...options, onProgress })) {
      const { start, end } = record.toPlaces({ start: offset + run.start, end: offset + run.end });
      yield Object.assign(run, { length: run.end - run.start, start, end });
    }
  }
}

/** The runs in a selection, taken as a text of its own, by start and then end. */
export function findRuns(selection: Selection<SymbolSource>, query: RunQuery): Iterable<PlacedRun> {
  const { record, intervals } = selection;
  if (!record.hasText) throw needsSource('to find runs');
  const runs = runsIn(selection, query);
  return intervals ? insideAny(runs, intervals) : runs;
}
