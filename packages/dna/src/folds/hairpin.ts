/** Two arms of a read that pair, and how they grow. */
import { percentIdentity } from '../bases/identity';
import { extend, type Extension } from './wavefront';

/** The arms are `[start, leftEnd)` and `[rightStart, end)`. */
export interface Arms {
  start: number;
  leftEnd: number;
  rightStart: number;
  end: number;
}

/** Arms, with the counts of their alignment. It may pass over stretches of bad signal. */
export interface Hairpin extends Arms {
  score: number;
  columns: number;
  edits: number;
  gaps: number;
}

/** The fall in score at which arms stop growing. The time that takes grows with its square. */
const DROP = 30;

export function armOf({ start, leftEnd, rightStart, end }: Arms): number {
  return Math.min(leftEnd - start, end - rightStart);
}

export function loopOf({ leftEnd, rightStart }: Arms): number {
  return rightStart - leftEnd;
}

export function middleOf({ leftEnd, rightStart }: Arms): number {
  return Math.floor((leftEnd + rightStart) / 2);
}

export function identityOf({ columns, edits }: Hairpin): number {
  return percentIdentity(columns - edits, columns);
}

/** A hairpin with empty arms, to grow from. */
export function emptyHairpin(start: number, end: number): Hairpin {
  return { start, leftEnd: start, rightStart: end, end, score: 0, columns: 0, edits: 0, gaps: 0 };
}

function count(hairpin: Hairpin, { score, left, right, edits, gaps }: Extension): void {
  hairpin.score += score;
  hairpin.columns += (left + right + gaps) / 2;
  hairpin.edits += edits;
  hairpin.gaps += gaps;
}

/** Grows the arms into the loop, but not into the arms of a hairpin that lies there. */
export function growInward(
  bases: Uint8Array,
  hairpin: Hairpin,
  inner?: Arms,
  drop: number = DROP,
): void {
  const { leftEnd, rightStart } = hairpin;
  const maxLength = loopOf(hairpin);
  const maxLeft = inner ? inner.start - leftEnd : maxLength;
  const maxRight = inner ? rightStart - inner.end : maxLength;
  const [left, right] = [leftEnd, rightStart - 1];
  const extension = extend(bases, { left, right, step: -1, maxLeft, maxRight, maxLength }, drop);
  hairpin.leftEnd += extension.left;
  hairpin.rightStart -= extension.right;
  count(hairpin, extension);
}

/** Grows the arms away from the loop, until the left one starts at `floor`. */
export function growOutward(
  bases: Uint8Array,
  hairpin: Hairpin,
  floor: number,
  drop: number = DROP,
): void {
  const { start, end } = hairpin;
  const [maxLeft, maxRight] = [Math.max(0, start - floor), bases.length - end];
  const [left, right, maxLength] = [start - 1, end, maxLeft + maxRight];
  const extension = extend(bases, { left, right, step: 1, maxLeft, maxRight, maxLength }, drop);
  hairpin.start -= extension.left;
  hairpin.end += extension.right;
  count(hairpin, extension);
}

/** Lengthens a hairpin's arms by those of another, which lies around it. */
export function join(inner: Hairpin, outer: Hairpin): void {
  inner.start = outer.start;
  inner.end = outer.end;
  inner.score += outer.score;
  inner.columns += outer.columns;
  inner.edits += outer.edits;
  inner.gaps += outer.gaps;
}
