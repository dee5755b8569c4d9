/**
 * PAF, as minimap2 writes it. The left arm is the query and the right arm the target, on strand `-`. A
 * CIGAR follows the target, so it runs from the loop outward.
 */
import { escapeControls } from '../../format/escape';
import { recordNames } from '../../format/record-names';
import type { LineFormat, Row } from '../../format/rows';
import type { Note } from '../../read/notes';
import type { AlignRow } from './alignment';

/** PAF's mapping quality for one that is not known. */
const NO_QUALITY = 255;

type Run = [count: number, operation: string];

/** Some columns of an alignment, and the bases that they take of each arm. */
interface Part {
  start: number;
  leftEnd: number;
  rightStart: number;
  end: number;
  runs: Run[];
}

function runsOutward(cigar: string): Run[] {
  const runs = [...cigar.matchAll(/(\d+)(\D)/g)].map((run): Run => [Number(run[1]), run[2]]);
  return runs.reverse();
}

/** An alignment, cut where an arm crosses the origin of a circle. No part begins or ends with a gap. */
function partsOf({ leftEnd, rightStart, cigar }: AlignRow, length: number): Part[] {
  const parts: Part[] = [];
  let [left, right] = [leftEnd, rightStart];
  let gaps: Run[] = [];
  let part: Part | undefined;
  for (const [total, operation] of runsOutward(cigar)) {
    for (let rest = total, count; rest > 0; rest -= count) {
      const toOrigin = Math.min(
        left > length ? left - length : rest,
        right < length ? length - right : rest,
      );
      count = Math.min(rest, toOrigin);
      const [start, end] = [
        left - (operation === 'D' ? 0 : count),
        right + (operation === 'I' ? 0 : count),
      ];
      if (operation === 'I' || operation === 'D') gaps.push([count, operation]);
      else {
        if (part === undefined)
          parts.push((part = { start, leftEnd: left, rightStart: right, end, runs: [] }));
        else part.runs.push(...gaps);
        Object.assign(part, { start, end }).runs.push([count, operation]);
        gaps = [];
      }
      if ((start === length && left > length) || (end === length && right < length))
        part = undefined;
      [left, right] = [start, end];
    }
  }
  return parts;
}

/** Joins the neighbors that have one operation. */
function cigarOf(runs: Run[]): string {
  let cigar = '';
  for (let i = 0, count = 0; i < runs.length; i++) {
    count += runs[i][0];
    if (runs[i][1] === runs[i + 1]?.[1]) continue;
    cigar += count + runs[i][1];
    count = 0;
  }
  return cigar;
}

function countOf(runs: Run[]): number {
  return runs.reduce((sum, [count]) => sum + count, 0);
}

export function paf(note: Note): LineFormat {
  const nameOf = recordNames({ escape: escapeControls, warning: () => undefined }, note);
  const line = (row: Row): string => {
    const length = row.recordLength as number;
    const arm = (from: number, to: number): string => {
      const turn = from < length ? 0 : length;
      return `${nameOf(row)}\t${length}\t${from - turn}\t${to - turn}`;
    };
    const parts = partsOf(row as AlignRow, length);
    const score = parts.length === 1 ? `\tAS:i:${row.score}` : '';
    const lines = parts.map(({ start, leftEnd, rightStart, end, runs }) => {
      const [matches, columns] = [countOf(runs.filter((run) => run[1] === '=')), countOf(runs)];
      const arms = `${arm(start, leftEnd)}\t-\t${arm(rightStart, end)}`;
      const tags = `NM:i:${columns - matches}${score}\tcg:Z:${cigarOf(runs)}`;
      return `${arms}\t${matches}\t${columns}\t${NO_QUALITY}\t${tags}\n`;
    });
    return lines.join('');
  };
  return { detail: 'positions', header: '', line };
}
