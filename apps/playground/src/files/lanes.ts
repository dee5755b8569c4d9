import type { Mark } from '../worker/ring';

/** A mark on a circle, whose ends are in turns from the origin. */
export interface Laid extends Mark {
  from: number;
  to: number;
  lane: number;
}

/**
 * Deals marks into lanes, the longest arms first, so that those in one lane stay `margin` turns apart.
 * Where all the lanes are taken, a mark goes in the last.
 */
export function layOut(marks: Mark[], circle: number, lanes: number, margin: number): Laid[] {
  const laid = marks.map((mark) => ({
    ...mark,
    ...{ from: mark.start / circle, to: mark.end / circle, lane: -1 },
  }));
  const meet = (a: Laid, b: Laid): boolean =>
    [-1, 0, 1].some((turn) => a.from + turn < b.to + margin && b.from < a.to + turn + margin);
  for (const mark of laid.toSorted((a, b) => b.arm - a.arm)) {
    const taken = new Set(laid.filter((other) => meet(mark, other)).map(({ lane }) => lane));
    for (mark.lane = 0; taken.has(mark.lane) && mark.lane < lanes - 1;) mark.lane++;
  }
  return laid;
}
