import type { Span } from '@pal/manacher-compact';
import type { Mode } from '../base/modes';
import { hasArms, isCircular, isLoose } from '../index/indexed-record';
import type { Hit, Query, RecordView } from '../index/indexed-record';
import { addText, brief, textColumns, type Detail, type Parts, type Row } from './rows';

/** The most that a brief row shows of an arm, and of a loop. */
const BRIEF_ARM = 18;
const BRIEF_LOOP = 10;

/** The columns of every search come first, so that they keep their places. */
export function hitColumns(mode: Mode, query: Query = {}): string[] {
  return [
    'record',
    'start',
    'end',
    'length',
    ...(hasArms(mode, query) ? ['arm', 'loop'] : []),
    ...textColumns(mode),
    ...(isLoose(query) ? ['mismatches', ...(query.wobble ? ['strand'] : []), 'structure'] : []),
  ];
}

function partsOf(text: Pick<RecordView, 'slice'>, { start, end }: Span, loop: Span): Parts {
  return [
    brief(text, start, loop.start, BRIEF_ARM),
    brief(text, loop.start, loop.end, BRIEF_LOOP),
    brief(text, loop.end, end, BRIEF_ARM),
  ];
}

export function abbreviate(record: RecordView, hit: Hit): Parts {
  if (hit.length === 0) return ['', '', ''];
  const { start } = record.toSymbols(hit);
  const loop = record.toPlaces({ start: start + hit.arm, end: start + hit.arm + hit.loop });
  return partsOf(record, hit, loop);
}

/** Dot-bracket notation: a bracket for each base of a pair that matches, and a dot for any other. */
function structureOf(pairing: string, { length, arm, loop }: Hit, detail: Detail): string {
  let [left, right] = ['', ''];
  for (const mark of pairing) {
    left += mark === ' ' ? '.' : '(';
    right = (mark === ' ' ? '.' : ')') + right;
  }
  const structure = left + '.'.repeat(loop) + right;
  if (detail !== 'brief') return structure;
  return partsOf(structure, { start: 0, end: length }, { start: arm, end: arm + loop }).join('');
}

export function hitRow(record: RecordView, hit: Hit, detail: Detail, query: Query = {}): Row {
  const { start, end, length, arm, loop, mismatches, strand } = hit;
  const { name } = record;
  const row: Row = hasArms(record.mode, query)
    ? { record: name, start, end, length, arm, loop, mismatches, strand }
    : { record: name, start, end, length };
  if (isCircular(record, query)) row.circle = record.length;
  if (detail === 'positions') return row;
  if (detail === 'paired' || mismatches !== undefined) {
    // An index that does not hold its text finds only perfect stems.
    const pairing = (record.hasText && record.pairing?.(hit, query)) || '|'.repeat(arm);
    if (detail === 'paired') row.pairing = pairing;
    else row.structure = structureOf(pairing, hit, detail);
  }
  if (!record.hasText) return row;
  const text = detail === 'brief' ? abbreviate(record, hit) : record.slice(start, end);
  return addText(row, record, text);
}
