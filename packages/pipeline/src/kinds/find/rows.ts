import type { Span } from '@pal/manacher-compact';
import { isCircular, type Hit, type RecordView } from '../../index/indexed-record';
import type { FindSpec } from './plan';
import { ALIGNMENT } from './alignment';
import { addText, brief, textColumns } from '../../format/rows';
import type { Detail, Feature, Layout, Parts, Placed, Texts } from '../../format/rows';

export type HitRow = Placed &
  Texts & {
    length: number;
    arm?: number;
    loop?: number;
    mismatches?: number;
    strand?: string;
    structure?: string;
    /** A mark for each pair, for the format `alignment`. */
    pairing?: string;
  };

/** The most that a brief row shows of an arm, and of a loop. */
const BRIEF_ARM = 18;
const BRIEF_LOOP = 10;

/** The Sequence Ontology has no term for a mirror repeat. */
function featureOf({ mode, hasArms }: FindSpec): Feature<HitRow> {
  return {
    type: mode === 'dna' ? 'inverted_repeat' : hasArms ? 'repeat_region' : 'region',
    name: ({ length, arm, loop }) => (arm ? `arm${arm}_loop${loop}` : `length${length}`),
    score: ({ length, arm }) => arm ?? length,
    arms: ({ length, arm = length >>> 1 }) => [arm, arm],
  };
}

/** The columns of every search come first, so that they keep their places. */
export function hitLayout(spec: FindSpec): Layout {
  const columns: (keyof HitRow)[] = ['record', 'start', 'end', 'length'];
  if (spec.hasArms) columns.push('arm', 'loop');
  columns.push(...textColumns(spec.mode));
  if (spec.isLoose) columns.push('mismatches');
  if (spec.wobble) columns.push('strand');
  if (spec.isLoose) columns.push('structure');
  return { mode: spec.mode, columns, feature: featureOf(spec), alignment: ALIGNMENT };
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

export function hitRow(record: RecordView, hit: Hit, detail: Detail, spec: FindSpec): HitRow {
  const { start, end, length, arm, loop, mismatches, strand } = hit;
  const { name } = record;
  const row: HitRow = spec.hasArms
    ? { record: name, start, end, length, arm, loop, mismatches, strand }
    : { record: name, start, end, length };
  if (isCircular(record, spec)) row.circle = record.length;
  if (detail === 'positions') return row;
  if (detail === 'paired' || mismatches !== undefined) {
    // An index that does not hold its text finds only perfect stems.
    const pairing = (record.hasText && record.pairing?.(hit, spec)) || '|'.repeat(arm);
    if (detail === 'paired') row.pairing = pairing;
    else row.structure = structureOf(pairing, hit, detail);
  }
  if (!record.hasText) return row;
  const text = detail === 'brief' ? abbreviate(record, hit) : record.slice(start, end);
  return addText(row, record, text);
}
