/** The kernels of runs. A piece owns those that start in it. The score is the period, and the detail `q0`. */
import type { Kernel, Piece, Report } from '@pal/driver';
import type { Span, SymbolSequence } from '@pal/manacher-compact';
import {
  iteratePalindromicRuns,
  iterateRuns,
  type PalindromicRun,
  type Run,
  type RunOptions,
} from '@pal/runs';
import { knownAround, unknownIn } from '../../index/unknown';
import type { Alphabet } from '../../read/alphabet';

/** A search divides if it tries each period by itself, and a short overlap shows which runs count. */
const MAX_PERIOD = 256;
const MAX_OVERLAP = 1 << 12;
/** Nanoseconds for each place and period, roughly. */
const PERIOD_COST = 1;

export interface RunQuery extends RunOptions {
  palindromic?: boolean | undefined;
  /** The least copies for each period from 1 up to `maxPeriod`, beside `minCopies` for all. */
  copiesByPeriod?: number[] | undefined;
}

/** Some symbols of a record, which start at `offset`, taken as a text of their own. */
export interface RunText<S = SymbolSequence> {
  symbols: S;
  offset: number;
  /** Only in a sequence. It says which symbols are unknown. */
  alphabet: Alphabet | undefined;
}

/** An unknown symbol matches nothing, so each stretch between them is a text of its own. */
function* runsIn(
  { symbols, offset, alphabet }: RunText,
  length: number,
  query: RunQuery,
): Generator<Run> {
  const iterate = query.palindromic ? iteratePalindromicRuns : iterateRuns;
  const all = { start: 0, end: length };
  const letters = symbols as Uint8Array;
  const stretches: Iterable<Span> = alphabet
    ? knownAround(unknownIn(letters, alphabet), length, all)
    : [all];
  for (const { start: from, end: to } of stretches) {
    if (to - from < Math.max(2, query.minLength ?? 0)) continue;
    const text = to - from === length ? symbols : letters.subarray(from, to);
    const onProgress = (done: number): void =>
      query.onProgress?.((from + done * (to - from)) / length);
    for (const run of iterate(text, { ...query, onProgress })) {
      if ((run.end - run.start) / run.period < (query.copiesByPeriod?.[run.period - 1] ?? 0))
        continue;
      run.start += offset + from;
      run.end += offset + from;
      yield run;
    }
  }
}

function reportRun(report: Report, run: Run): void {
  report(run.start, run.end, run.period, (run as PalindromicRun).q0 ?? 0);
}

/** The symbols that a run must have to count, at the longest period. */
function overlapOf(query: RunQuery): number {
  const { minLength = 0, minCopies = 2, maxPeriod = Infinity, copiesByPeriod = [] } = query;
  const lengths = copiesByPeriod.map((copies, i) => copies * (i + 1));
  return Math.ceil(Math.max(minLength, Math.max(2, minCopies) * maxPeriod, ...lengths));
}

export function divides(query: RunQuery): boolean {
  return (query.maxPeriod ?? Infinity) <= MAX_PERIOD && overlapOf(query) <= MAX_OVERLAP;
}

/** Searches each piece of a sequence by itself, and follows the runs that leave it. */
export function dividedKernel(text: RunText<Uint8Array>, query: RunQuery): Kernel {
  const { symbols, offset, alphabet } = text;
  const search = (piece: Piece, report: Report): void => {
    const from = Math.max(0, piece.from - offset - 1);
    const to = Math.min(symbols.length, piece.to - offset + overlapOf(query));
    const part = { symbols: symbols.subarray(from, to), offset: offset + from, alphabet };
    for (const run of runsIn(part, to - from, query)) {
      if (run.start >= piece.to) break;
      if (run.start < piece.from) continue;
      let end = run.end - offset;
      while (end < symbols.length && symbols[end] === symbols[end - run.period]) end++;
      run.end = offset + end;
      reportRun(report, run);
    }
  };
  return { search, reach: () => 0, cost: () => PERIOD_COST * (query.maxPeriod as number) };
}

/** Searches the whole text once, and hands its runs to the pieces, which have to come in turn. */
export function wholeKernel(text: RunText, length: number, query: RunQuery): Kernel {
  const runs = runsIn(text, length, query);
  let next: IteratorResult<Run> | undefined;
  const search = ({ from, to }: Piece, report: Report): void => {
    for (next ??= runs.next(); !next.done && next.value.start < to; next = runs.next())
      if (next.value.start >= from) reportRun(report, next.value);
  };
  return { search, reach: () => 0, cost: () => PERIOD_COST * MAX_PERIOD };
}
