import { coversSlow, replayCigar, type SlowAlignment } from '@pal/testkit';
import { expect } from 'vitest';
import { DnaIndex, type AlignedRepeat, type AlignFilter } from '../src';

export function placeOf({ start, end, leftEnd, rightStart, score }: SlowAlignment): SlowAlignment {
  return { start, end, leftEnd, rightStart, score };
}

function columnsOf({ cigar }: AlignedRepeat, operations: string): number {
  const runs = [...cigar.matchAll(/(\d+)(.)/g)].filter((run) => operations.includes(run[2]));
  return runs.reduce((sum, run) => sum + Number(run[1]), 0);
}

/** The hits, after checking what must hold of any. */
export function align(sequence: string, filter: AlignFilter = {}): AlignedRepeat[] {
  const hits = [...DnaIndex.from(sequence).alignedRepeats(filter)];
  for (const hit of hits) {
    const strand = hit.strand === '-' ? 'minus' : 'plus';
    expect(replayCigar(sequence, hit, { ...filter, strand })).toEqual(placeOf(hit));
    expect(hit.cigar).toMatch(/^\d+[=M](.*[=M])?$/);
    expect([hit.mismatches, hit.gaps]).toEqual([columnsOf(hit, 'X'), columnsOf(hit, 'ID')]);
    const identity = (100 * columnsOf(hit, '=')) / columnsOf(hit, '=MXID');
    expect(Math.abs(hit.identity - identity)).toBeLessThan(0.01);
    expect(hits.find((other) => other.score > hit.score && coversSlow(other, hit))).toBeUndefined();
  }
  expect(hits).toEqual([...hits].sort((a, b) => a.start - b.start || a.end - b.end));
  return hits;
}
