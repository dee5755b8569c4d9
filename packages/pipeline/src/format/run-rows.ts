import type { RunOptions } from '@pal/runs';
import type { Mode } from '../base/modes';
import type { RecordView } from '../index/indexed-record';
import type { PlacedRun, RunQuery } from '../query/runs';
import { addText, brief, textColumns, type Detail, type Row } from './rows';

/** The most that a brief row shows of a run, and of its motif. */
const BRIEF_RUN = 40;
const BRIEF_MOTIF = 16;

/** Whether a query is one for tandem repeats, whose rows have copies and a motif. */
function countsCopies({ minPeriod, maxPeriod, minCopies }: RunOptions): boolean {
  return (minPeriod ?? maxPeriod ?? minCopies) !== undefined;
}

export function runColumns(mode: Mode, query: RunQuery): string[] {
  return [
    ...['record', 'start', 'end', 'length', 'period'],
    ...(query.palindromic ? ['q0', 'q1', 'repeats', 'excess'] : []),
    ...textColumns(mode),
    ...(countsCopies(query) ? ['copies', 'motif'] : []),
  ];
}

/** The first period of a run. */
function motifOf(record: RecordView, run: PlacedRun, detail: Detail): string {
  const { start } = record.toSymbols(run);
  const { end } = record.toPlaces({ start, end: start + run.period });
  return brief(record, run.start, end, detail === 'brief' ? BRIEF_MOTIF : Infinity);
}

export function runRow(record: RecordView, run: PlacedRun, detail: Detail, query: RunQuery): Row {
  const row: Row = { record: record.name, ...run };
  if (detail === 'positions') return row;
  if (countsCopies(query)) {
    // Rounded down, so that it never claims a copy that is not whole.
    row.copies = Math.floor((100 * run.length) / run.period) / 100;
    row.motif = motifOf(record, run, detail);
  }
  const most = detail === 'brief' ? BRIEF_RUN : Infinity;
  return addText(row, record, brief(record, run.start, run.end, most));
}
