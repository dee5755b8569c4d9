import type { Mode } from '../base/modes';
import type { Hit, IndexedRecord } from '../index/indexed-record';
import { addText, brief, textColumns, type Detail, type Parts, type Row } from './rows';

/** The most that a brief row shows of an arm, and of a loop. */
const BRIEF_ARM = 18;
const BRIEF_LOOP = 10;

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

export function abbreviate(record: IndexedRecord, hit: Hit): Parts {
  const { start } = record.toSymbols(hit);
  const loop = record.toPlaces({ start: start + hit.arm, end: start + hit.arm + hit.loop });
  if (hit.length === 0) return ['', '', ''];
  return [
    brief(record, hit.start, loop.start, BRIEF_ARM),
    brief(record, loop.start, loop.end, BRIEF_LOOP),
    brief(record, loop.end, hit.end, BRIEF_ARM),
  ];
}

export function hitRow(record: IndexedRecord, hit: Hit, detail: Detail): Row {
  const { start, end, length, arm, loop } = hit;
  const { name } = record;
  const row =
    record.mode === 'dna'
      ? { record: name, start, end, length, arm, loop }
      : { record: name, start, end, length };
  if (detail === 'positions' || !record.hasText) return row;
  return addText(
    row,
    record,
    detail === 'full' ? record.slice(start, end) : abbreviate(record, hit),
  );
}
