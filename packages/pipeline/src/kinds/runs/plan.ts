/** The plan of a search for runs in one selection, which is taken as a text of its own. */
import type { Found, Plan } from '@pal/driver';
import { describeRun, type Run } from '@pal/runs';
import { needsSource } from '../../base/input-error';
import type { Mode } from '../../base/modes';
import type { SymbolSource } from '../../index/indexed-record';
import { withoutU } from '../../index/sequence';
import type { Host } from '../../run/host';
import { dividedKernel, divides, wholeKernel, type RunQuery, type RunText } from './kernel';
import type { Selection } from '../../run/selection';

export interface RunsSpec extends Omit<RunQuery, 'onProgress'> {
  kind: 'runs';
  mode: Mode;
  canonical?: boolean | undefined;
}

/** A run whose `start` and `end` are places in the record. `length` counts its symbols. */
export interface PlacedRun extends Run {
  length: number;
}

export interface RunsPayload {
  kind: 'runs';
  text: RunText<Uint8Array>;
  query: RunQuery;
}

export function runsPlan(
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
  const plan = { start, end, minScore: 1, hitOf };
  if (alphabet && divides(spec)) {
    const text = { symbols: symbols as Uint8Array, offset: start, alphabet };
    const data = (): RunsPayload => ({ kind: 'runs', text, query: spec });
    return { ...plan, kernel: dividedKernel(text, spec), payload: { bytes: end - start, data } };
  }
  // Most of such a search comes before its first piece is done.
  const query = { ...spec, onProgress: (done: number) => host.onProgress?.(record, done) };
  return { ...plan, kernel: wholeKernel({ symbols, offset: start, alphabet }, end - start, query) };
}
