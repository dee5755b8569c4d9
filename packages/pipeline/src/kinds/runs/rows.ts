import type { RecordView } from '../../index/indexed-record';
import type { PlacedRun, RunsSpec } from './plan';
import { canonicalMotif } from './canonical';
import { escapeControls } from '../../format/escape';
import { addText, brief, textColumns } from '../../format/rows';
import type { Detail, Feature, Layout, Placed, Texts } from '../../format/rows';

type Descriptor = Partial<Record<'q0' | 'q1' | 'repeats' | 'excess', number>>;

export type RunRow = Placed &
  Texts &
  Descriptor & {
    length: number;
    period: number;
    copies?: number;
    motif?: string;
    canonical?: string;
  };

/** The most that a brief row shows of a run, and of its motif. */
const BRIEF_RUN = 40;
const BRIEF_MOTIF = 16;

/** Whether a search is one for tandem repeats, whose rows have copies and a motif. */
function countsCopies({ minPeriod, maxPeriod, minCopies }: RunsSpec): boolean {
  return (minPeriod ?? maxPeriod ?? minCopies) !== undefined;
}

export function runLayout(spec: RunsSpec): Layout {
  const columns: (keyof RunRow)[] = ['record', 'start', 'end', 'length', 'period'];
  if (spec.palindromic) columns.push('q0', 'q1', 'repeats', 'excess');
  columns.push(...textColumns(spec.mode));
  if (countsCopies(spec)) columns.push('copies', 'motif');
  if (spec.canonical) columns.push('canonical');
  const feature: Feature<RunRow> = {
    type: 'tandem_repeat',
    name: ({ period, canonical }) => (canonical ? escapeControls(canonical) : `period${period}`),
    score: ({ length }) => length,
    isNamed: spec.canonical,
    detail: countsCopies(spec) ? 'full' : 'positions',
  };
  return { mode: spec.mode, columns, feature };
}

/** The first period of a run. */
function motifOf(record: RecordView, run: PlacedRun, detail: Detail): string {
  const { start } = record.toSymbols(run);
  const { end } = record.toPlaces({ start, end: start + run.period });
  return brief(record, run.start, end, detail === 'brief' ? BRIEF_MOTIF : Infinity);
}

export function runRow(record: RecordView, run: PlacedRun, detail: Detail, spec: RunsSpec): RunRow {
  const row: RunRow = { record: record.name, ...run };
  if (spec.canonical) {
    const motif = canonicalMotif(record, run);
    row.canonical = brief(motif, 0, motif.length, detail === 'brief' ? BRIEF_MOTIF : Infinity);
  }
  if (detail === 'positions') return row;
  if (countsCopies(spec)) {
    // Rounded down, so that it never claims a copy that is not whole.
    row.copies = Math.floor((100 * run.length) / run.period) / 100;
    row.motif = motifOf(record, run, detail);
  }
  const most = detail === 'brief' ? BRIEF_RUN : Infinity;
  return addText(row, record, brief(record, run.start, run.end, most));
}
