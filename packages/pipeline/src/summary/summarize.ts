/** Turns the hits of a search into a row for each record, window or file. */
import type { Mark } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import type { SymbolSource } from '../index/indexed-record';
import type { Input, Inputs } from '../index/input';
import { jobOf, type AnyHitKind } from '../kind/hit-kind';
import type { Host } from '../run/host';
import type { Selection } from '../run/selection';
import type { Divided, SummarySpec } from './shuffled-hits';
import { Totals } from './totals';
import { recordsOf, searchedOf, WindowGrid } from './windows';

/** A selection with its hits summed up. */
export interface Summed extends Divided {
  input: Input;
  totals: Totals;
}

function divide(selection: Selection<SymbolSource>, { per }: SummarySpec): Divided {
  const records = recordsOf(selection);
  const searched = searchedOf(records, selection.intervals);
  const windows =
    typeof per === 'number' ? new WindowGrid(searched, per) : new WindowGrid(records, Infinity);
  return { selection, searched, windows };
}

/** A hit that is ranked by its length has no arms, though a map may draw its two halves. */
function markerOf(kind: AnyHitKind, spec: SummarySpec): (hit: Span) => Mark {
  const { markOf, strength } = kind.style(spec);
  return strength === 'length' ? (hit) => Object.assign(markOf(hit), { arms: undefined }) : markOf;
}

/** Runs a kind's own search, with its notes, and sums up the hits of each selection. */
export async function* summarize(
  kind: AnyHitKind,
  spec: SummarySpec,
  inputs: Inputs,
  host: Host,
): AsyncGenerator<Summed> {
  let input: Input;
  async function* watchedInputs(): AsyncGenerator<Input> {
    for await (input of inputs) yield input;
  }
  const markOf = markerOf(kind, spec);
  const job = jobOf(kind, spec, watchedInputs(), { ...host, showsText: false }, (_, hit) =>
    markOf(hit),
  );
  // Threads may start on several selections before the hits of the first come.
  const started: [Selection<SymbolSource>, Input][] = [];
  async function* selections(): AsyncGenerator<Selection<SymbolSource>> {
    for await (const selection of job.selections) {
      started.push([selection, input]);
      yield selection;
    }
  }
  let count = 0;
  for await (const marks of kind.list(
    { ...job, selections: selections(), keepsPools: true },
    spec,
  )) {
    const [selection, input] = started.shift() as (typeof started)[number];
    const divided = divide(selection, spec);
    const totals = new Totals(divided.windows, selection.record.length);
    for (const mark of marks) {
      totals.add(mark);
      count++;
    }
    yield { ...divided, input, totals };
  }
  const closing = kind.closingNote(spec, count);
  if (closing !== undefined) host.note?.(closing);
}
