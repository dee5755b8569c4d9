/** Which hits of a circle are drawn on its ring. */
import type { Span } from '@pal/manacher-compact';
import type { HitList } from './hit-list';

/** With more hits than this, each of this many sectors shows only its longest arm. */
const MOST_MARKS = 240;
const SECTORS = 120;

export interface Mark extends Span {
  /** Its row in the table. */
  index: number;
  arm: number;
}

export interface Marks {
  /** The hits of the record, of which `marks` may be only some. */
  count: number;
  /** By start. */
  marks: Mark[];
}

/** `record` is the circle's range, with the records laid end to end. */
export function marksOn(hits: HitList, record: Span): Marks {
  const first = hits.countBefore(record.start);
  const count = hits.countBefore(record.end) - first;
  const groups = count <= MOST_MARKS ? count : SECTORS;
  const firstRank = (group: number): number =>
    count <= MOST_MARKS
      ? first + group
      : hits.countBefore(record.start + ((record.end - record.start) * group) / SECTORS);
  const marks: Mark[] = [];
  for (let group = 0; group < groups; group++) {
    const index = longestArm(hits, firstRank(group), firstRank(group + 1));
    if (index === undefined) continue;
    const { start, end, arm } = hits.get(index);
    marks.push({ index, start, end, arm });
  }
  return { count, marks };
}

function longestArm(hits: HitList, fromRank: number, toRank: number): number | undefined {
  let best: number | undefined;
  for (let rank = fromRank; rank < toRank; rank++) {
    const index = hits.indexAt(rank);
    if (best === undefined || hits.armOf(index) > hits.armOf(best)) best = index;
  }
  return best;
}
