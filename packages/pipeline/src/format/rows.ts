/** Hits and runs as rows of named values, ready for any format. */
import { iteratePalindromicRuns, iterateRuns, type RunOptions } from '@pal/runs';
import { needsSource } from '../input-error';
import type { Mode } from '../modes';
import type { Selection } from '../query/region';
import type { Hit, Subject } from '../query/subject';

/** A hit's left arm, loop and right arm, each cut short with "…" if it is long. */
export type Parts = [left: string, loop: string, right: string];

/** What is not known is undefined. */
export type Row = Record<string, string | number | boolean | Parts | undefined>;

/** How much of its text a row gets: none, all of it, or enough to look at. */
export type Detail = 'positions' | 'full' | 'brief';

/** The most that a brief row shows of an arm, of a loop and of a run. */
const BRIEF_ARM = 18;
const BRIEF_LOOP = 10;
const BRIEF_RUN = 40;

function textColumns(mode: Mode): string[] {
  if (mode === 'dna' || mode === 'mirror') return ['sequence'];
  return mode === 'bytes' ? ['text'] : ['line', 'column', 'text'];
}

export function hitColumns(mode: Mode): string[] {
  return [
    'record',
    'start',
    'end',
    'length',
    ...(mode === 'dna' ? ['arm', 'loop'] : []),
    ...textColumns(mode),
  ];
}

export function runColumns(mode: Mode, palindromic: boolean): string[] {
  const descriptor = palindromic ? ['q0', 'q1', 'repeats', 'excess'] : [];
  return ['record', 'start', 'end', 'length', 'period', ...descriptor, ...textColumns(mode)];
}

function brief(subject: Subject, start: number, end: number, most: number): string {
  if (end - start <= most) return subject.slice(start, end);
  return `${subject.slice(start, start + (most >> 1))}…${subject.slice(end - (most >> 1) + 1, end)}`;
}

export function abbreviate(subject: Subject, hit: Hit): Parts {
  const { start } = subject.toSymbols(hit);
  const loop = subject.toPlaces({ start: start + hit.arm, end: start + hit.arm + hit.loop });
  if (hit.length === 0) return ['', '', ''];
  return [
    brief(subject, hit.start, loop.start, BRIEF_ARM),
    brief(subject, loop.start, loop.end, BRIEF_LOOP),
    brief(subject, loop.end, hit.end, BRIEF_ARM),
  ];
}

function addText(row: Row, subject: Subject, text: string | Parts): Row {
  if (subject.mode === 'dna' || subject.mode === 'mirror') row.sequence = text;
  else Object.assign(row, subject.placeOf(row.start as number), { text });
  return row;
}

export function hitRow(subject: Subject, hit: Hit, detail: Detail): Row {
  const { start, end, length, arm, loop } = hit;
  const record = subject.name;
  const row =
    subject.mode === 'dna'
      ? { record, start, end, length, arm, loop }
      : { record, start, end, length };
  if (detail === 'positions' || !subject.hasText) return row;
  return addText(
    row,
    subject,
    detail === 'full' ? subject.slice(start, end) : abbreviate(subject, hit),
  );
}

/** The rows of the runs in a selection, taken as a text of its own, by start and then end. */
export function* runRows(
  selection: Selection,
  { palindromic, ...options }: RunOptions & { palindromic: boolean },
  detail: Detail,
): Generator<Row> {
  const { subject } = selection;
  if (!subject.hasText) throw needsSource('to find runs');
  const inside = subject.toSymbols(selection);
  const symbols = subject.symbols(inside);
  // Runs with one start come by period, and a longer period always reaches further.
  for (const run of (palindromic ? iteratePalindromicRuns : iterateRuns)(symbols, options)) {
    const { start, end } = subject.toPlaces({
      start: inside.start + run.start,
      end: inside.start + run.end,
    });
    const row = { record: subject.name, ...run, start, end, length: run.end - run.start };
    if (detail === 'positions') yield row;
    else
      yield addText(
        row,
        subject,
        brief(subject, start, end, detail === 'full' ? Infinity : BRIEF_RUN),
      );
  }
}
