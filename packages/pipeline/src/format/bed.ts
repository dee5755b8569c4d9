/** BED, with six columns or twelve. A hit across the origin of a circle is two rows with one name. */
import type { Note } from '../read/notes';
import { escapeControls } from './escape';
import { headerWarning, recordNames } from './record-names';
import type { Feature, LineFormat, Row } from './rows';

/** The highest score that BED allows. */
const MAX_SCORE = 1000;

type Range = [start: number, end: number];

/** The name, the score and the strand. */
function describe(feature: Feature, row: Row): string {
  return `${feature.name(row)}\t${Math.min(MAX_SCORE, feature.score(row))}\t${row.strand ?? '.'}`;
}

/** The parts of some ranges before the origin, and those after it, where there are any. */
function sidesOf(ranges: Range[], circle: number): Range[][] {
  const sides = [0, circle].map((turn) =>
    ranges
      .map(([start, end]): Range => [Math.max(0, start - turn), Math.min(circle, end - turn)])
      .filter(([start, end]) => start < end),
  );
  return sides.filter((side) => side.length > 0);
}

export function bed(feature: Feature, note: Note): LineFormat {
  const nameOf = recordNames({ escape: escapeControls, warning: headerWarning }, note);
  const line = (row: Row): string => {
    const { start, end, circle = end } = row as Record<string, number>;
    // An empty feature is none, and the tools that read these formats refuse it.
    if (start === end) return '';
    const text = `${nameOf(row)}\t${start}\t${Math.min(end, circle)}\t${describe(feature, row)}\n`;
    return end > circle
      ? `${text}${nameOf(row)}\t0\t${end - circle}\t${describe(feature, row)}\n`
      : text;
  };
  return { detail: 'positions', header: '', line };
}

/** The arms are two blocks. A row must start and end with a block, so none ends in a loop at the origin. */
export function bed12(feature: Feature, note: Note): LineFormat {
  const nameOf = recordNames({ escape: escapeControls, warning: headerWarning }, note);
  const blocksLine = (row: Row, blocks: Range[]): string => {
    const [[start]] = blocks;
    const span = `${start}\t${blocks[blocks.length - 1][1]}`;
    const sizes = blocks.map(([from, to]) => to - from);
    const starts = blocks.map(([from]) => from - start);
    return `${nameOf(row)}\t${span}\t${describe(feature, row)}\t${span}\t0\t${blocks.length}\t${sizes}\t${starts}\n`;
  };
  const line = (row: Row): string => {
    const { start, end, circle = end } = row as Record<string, number>;
    const [left, right] = feature.arms?.(row) ?? [0, 0];
    const arms: Range[] =
      left > 0
        ? [
            [start, start + left],
            [end - right, end],
          ]
        : [[start, end]];
    return sidesOf(arms, circle)
      .map((blocks) => blocksLine(row, blocks))
      .join('');
  };
  return { detail: 'positions', header: '', line };
}

/**
 * BEDPE, with an arm at each end. The arms of an inverted repeat lie on opposite strands. One that
 * crosses the origin makes two rows with one name, each with the whole of the other arm.
 */
export function bedpe(feature: Feature, isInverted: boolean, note: Note): LineFormat {
  const nameOf = recordNames({ escape: escapeControls, warning: headerWarning }, note);
  const line = (row: Row): string => {
    const { start, end, circle = end } = row as Record<string, number>;
    const [left, right] = feature.arms?.(row) ?? [0, 0];
    const strands = !isInverted ? '.\t.' : row.strand === '-' ? '-\t+' : '+\t-';
    const rest = `${feature.name(row)}\t${feature.score(row)}\t${strands}\n`;
    const partsOf = (arm: Range): string[] =>
      sidesOf([arm], circle).map(([[from, to]]) => `${nameOf(row)}\t${from}\t${to}\t`);
    return partsOf([start, start + left])
      .flatMap((first) => partsOf([end - right, end]).map((second) => first + second + rest))
      .join('');
  };
  return { detail: 'positions', header: '', line };
}
