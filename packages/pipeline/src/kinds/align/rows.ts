import { isCircular, type RecordView } from '../../index/indexed-record';
import { paf } from './paf';
import type { AlignHit, AlignSpec } from './plan';
import { GAPPED_ALIGNMENT, type AlignRow } from './alignment';
import type { Detail, Feature, Layout } from '../../format/rows';

/** The most characters that a brief row shows of a CIGAR. */
const BRIEF_CIGAR = 24;

// prettier-ignore
const COLUMNS: (keyof AlignRow)[] = [
  'record', 'start', 'end', 'leftEnd', 'rightStart', 'loop',
  'score', 'identity', 'mismatches', 'gaps', 'cigar',
];

export function alignLayout({ mode, filter }: AlignSpec): Layout {
  const feature: Feature<AlignRow> = {
    type: mode === 'dna' ? 'inverted_repeat' : 'repeat_region',
    name: ({ score, loop }) => `score${score}_loop${loop}`,
    score: ({ score }) => score,
    isScored: true,
    arms: ({ start, leftEnd, rightStart, end }) => [leftEnd - start, end - rightStart],
  };
  const columns = filter.wobble ? [...COLUMNS, 'strand'] : COLUMNS;
  return { mode, columns, feature, alignment: GAPPED_ALIGNMENT, ...(mode === 'dna' && { paf }) };
}

/** The first operations of a long CIGAR, none of them cut in two. */
function shortened(cigar: string): string {
  if (cigar.length <= BRIEF_CIGAR) return cigar;
  return `${cigar.slice(0, BRIEF_CIGAR - 1).replace(/\d+$/, '')}…`;
}

export function alignRow(
  record: RecordView,
  hit: AlignHit,
  detail: Detail,
  spec: AlignSpec,
): AlignRow {
  const { start, end, leftEnd, rightStart, loop, score, identity, mismatches, gaps, strand } = hit;
  const cigar = detail === 'brief' ? shortened(hit.cigar) : hit.cigar;
  // prettier-ignore
  const row: AlignRow = {
    record: record.name, start, end, leftEnd, rightStart, loop,
    score, identity, mismatches, gaps, cigar, strand, recordLength: record.length,
  };
  if (isCircular(record, spec)) row.circle = record.length;
  if (detail === 'sequence') row.sequence = record.slice(start, end);
  if (detail === 'paired') {
    row.left = record.slice(start, leftEnd);
    row.right = record.slice(rightStart, end);
  }
  return row;
}
