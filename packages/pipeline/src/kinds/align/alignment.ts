/**
 * The left arm over the right one, from the outer ends to the loop, with a dash for each gap. The
 * numbers count bases from 1, and are those of the first and the last base of a line.
 *
 *     demo  0-35  score 33  identity 93.75  mismatches 0  gaps 1  loop 4
 *      1 GATTACAG-GCTTAGC 15
 *        |||||||| |||||||
 *     35 CTAATGTCACGAATCG 20
 */
import { escapeControls } from '../../format/escape';
import type { LineFormat, Placed } from '../../format/rows';

type Numbers = 'leftEnd' | 'rightStart' | 'loop' | 'score' | 'identity' | 'mismatches' | 'gaps';

export type AlignRow = Placed &
  Record<Numbers, number> & {
    file?: string;
    cigar: string;
    strand?: string | undefined;
    /** The letters of its arms, for the format `alignment`. */
    left?: string;
    right?: string;
    /** For the formats `fasta` and `paf`. */
    sequence?: string;
    recordLength?: number;
  };

/** The characters of a line that goes to no terminal, and the fewest columns of any. */
const USUAL_WIDTH = 80;
const MIN_COLUMNS = 10;
const MARKS: Record<string, string> = { '=': '|', M: ':' };

function heading(row: AlignRow): string {
  const { file, record, start, end } = row;
  const named = (['score', 'identity', 'mismatches', 'gaps', 'loop', 'strand'] as const)
    .filter((key) => row[key] !== undefined)
    .map((key) => `${key} ${row[key]}`);
  const fields = [...(file === undefined ? [] : [file]), record, `${start}-${end}`, ...named];
  return escapeControls(fields.join('  '));
}

/** The three lines, unwrapped. */
function linesOf({ cigar, left = '', right = '' }: AlignRow): [string, string, string] {
  const backward = [...right].reverse().join('');
  let [top, marks, bottom, i, j] = ['', '', '', 0, 0];
  for (const [, digits, operation] of cigar.matchAll(/(\d+)(.)/g)) {
    const count = Number(digits);
    top += operation === 'D' ? '-'.repeat(count) : left.slice(i, (i += count));
    marks += (MARKS[operation] ?? ' ').repeat(count);
    bottom += operation === 'I' ? '-'.repeat(count) : backward.slice(j, (j += count));
  }
  return [top, marks, bottom];
}

/** Gives a function that numbers each next part of an arm, which runs from `first` by `step`. */
function numbering(first: number, step: number, circle: number, digits: number) {
  const shown = (place: number): string => String((place % circle) + 1);
  let next = first;
  return (part: string): string => {
    const [from, bases] = [next, part.replaceAll('-', '').length];
    next += step * bases;
    if (bases === 0) return `${' '.repeat(digits)} ${part}`;
    return `${shown(from).padStart(digits)} ${part} ${shown(next - step)}`;
  };
}

function line(row: AlignRow, width: number = Infinity): string {
  const { start, end, circle = Infinity } = row;
  const digits = String(Math.min(end, circle)).length;
  const room = (width === Infinity ? USUAL_WIDTH : width) - 2 * (digits + 1);
  const columns = Math.max(MIN_COLUMNS, room - (room % 10));
  const [top, marks, bottom] = linesOf(row);
  const [left, right] = [
    numbering(start, 1, circle, digits),
    numbering(end - 1, -1, circle, digits),
  ];
  let text = `${heading(row)}\n`;
  for (let from = 0; from < marks.length; from += columns) {
    const part = (whole: string): string => whole.slice(from, from + columns);
    text += `${left(part(top))}\n${' '.repeat(digits)} ${part(marks)}\n${right(part(bottom))}\n\n`;
  }
  return text;
}

export const GAPPED_ALIGNMENT: LineFormat = { detail: 'paired', header: '', line };
