/** The plan of a search for runs in one selection, which is taken as a text of its own. */
import type { Found, Kernel, Plan } from '@pal/driver';
import { describeRun, type Run } from '@pal/runs';
import { needsSource } from '../../base/input-error';
import type { Spec } from '../../base/spec';
import type { SymbolSource } from '../../index/indexed-record';
import { withoutU } from '../../index/sequence';
import { filterWhole } from '../../run/filters';
import type { Host } from '../../run/host';
import { dividedKernel, divides, wholeKernel, type RunQuery, type RunText } from './kernel';
import type { Selection } from '../../run/selection';

export interface RunsSpec
  extends Spec, Omit<RunQuery, 'onProgress' | 'minCopies' | 'copiesByPeriod'> {
  kind: 'runs';
  minCopies?: number | number[] | undefined;
  canonical?: boolean | undefined;
}

/** A run whose `start` and `end` are places in the record. `length` counts its symbols. */
export interface PlacedRun extends Run {
  length: number;
}

interface RunsPayload {
  text: RunText<Uint8Array>;
  query: RunQuery;
}

export function runsKernelFrom(payload: unknown): Kernel {
  const { text, query } = payload as RunsPayload;
  return dividedKernel(text, query);
}

function queryOf({ minLength, minPeriod, maxPeriod, minCopies, palindromic }: RunsSpec): RunQuery {
  if (!Array.isArray(minCopies)) return { minLength, minPeriod, maxPeriod, minCopies, palindromic };
  // The search is quicker for each limit that holds at every period.
  const shortest = Math.min(...minCopies.map((copies, i) => Math.floor(copies * (i + 1))));
  return {
    minLength: Math.max(minLength ?? 0, shortest),
    minPeriod,
    maxPeriod: Math.min(maxPeriod ?? Infinity, minCopies.length),
    minCopies: Math.min(...minCopies),
    copiesByPeriod: minCopies,
    palindromic,
  };
}

function unfilteredPlan(
  selection: Selection<SymbolSource>,
  spec: RunsSpec,
  host: Host,
): Plan<PlacedRun> {
  const { record } = selection;
  if (!record.hasText) throw needsSource('to find runs');
  const { alphabet } = record;
  const { start, end } = record.toSymbols(selection);
  const given = record.symbols({ start, end });
  const symbols = alphabet === 'nucleotide' ? withoutU(given as Uint8Array) : given;
  const hitOf = (found: Found): PlacedRun => {
    const [length, period] = [found.end - found.start, found.score];
    const { start, end } = record.toPlaces(found);
    if (!spec.palindromic) return { start, end, length, period };
    return { ...describeRun(0, length, period, found.detail as number), start, end, length };
  };
  const [plan, query] = [{ start, end, minScore: 1, hitOf }, queryOf(spec)];
  if (alphabet && divides(query)) {
    const text = { symbols: symbols as Uint8Array, offset: start, alphabet };
    const data = (): RunsPayload => ({ text, query });
    return { ...plan, kernel: dividedKernel(text, query), payload: { bytes: end - start, data } };
  }
  // Most of such a search comes before its first piece is done.
  query.onProgress = (done) => host.onProgress?.(record, done);
  return { ...plan, kernel: wholeKernel({ symbols, offset: start, alphabet }, end - start, query) };
}

export function runsPlan(
  selection: Selection<SymbolSource>,
  spec: RunsSpec,
  host: Host,
): Plan<PlacedRun> {
  const plan = unfilteredPlan(selection, spec, host);
  const filtered = filterWhole(plan, selection.record, { ...spec, circular: false });
  // A filter may read the whole record, and another thread gets only the selection.
  return filtered === plan ? plan : { ...filtered, payload: undefined };
}
