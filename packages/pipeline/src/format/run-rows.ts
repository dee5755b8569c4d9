import type { Mode } from '../base/modes';
import type { IndexedRecord } from '../index/indexed-record';
import type { PlacedRun } from '../query/runs';
import { addText, brief, textColumns, type Detail, type Row } from './rows';

/** The most that a brief row shows of a run. */
const BRIEF_RUN = 40;

export function runColumns(mode: Mode, palindromic: boolean): string[] {
  const descriptor = palindromic ? ['q0', 'q1', 'repeats', 'excess'] : [];
  return ['record', 'start', 'end', 'length', 'period', ...descriptor, ...textColumns(mode)];
}

export function* runRows(
  record: IndexedRecord,
  runs: Iterable<PlacedRun>,
  detail: Detail,
): Generator<Row> {
  const most = detail === 'full' ? Infinity : BRIEF_RUN;
  for (const run of runs) {
    const row = { record: record.name, ...run };
    yield detail === 'positions'
      ? row
      : addText(row, record, brief(record, run.start, run.end, most));
  }
}
