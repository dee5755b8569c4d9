/** The columns that say which features a hit touches, and which lie beside it. */
import type { Parts } from '../features/feature';
import type { Extent, FeatureIndex } from '../features/feature-index';
import { LISTS, type Detail, type Row, type WithLists } from './rows';

/** The columns that `features` or `annotation` adds to a row. A neighbor that is missing has no values. */
export type FeatureColumns = {
  /** The names of the features that overlap an arm, or the hit if it has no arms, joined by commas. */
  features: string;
  /** The same for those that lie wholly in the loop. */
  inLoop: string;
  /** The nearest feature that ends at or before the hit's start, its strand, and the bases between. */
  before?: string;
  beforeStrand?: '+' | '-' | '.';
  beforeDistance?: number;
  /** The same on the other side. */
  after?: string;
  afterStrand?: '+' | '-' | '.';
  afterDistance?: number;
};

// prettier-ignore
export const FEATURE_COLUMNS: (keyof FeatureColumns)[] = [
  'features', 'inLoop',
  'before', 'beforeStrand', 'beforeDistance',
  'after', 'afterStrand', 'afterDistance',
];

/** The most characters that a brief row shows of a list. */
const BRIEF_LIST = 200;

function namesOf(places: number[], parts: Parts): string[] {
  const names = places.map((place) => parts.nameAt(place));
  return names.length > 1 ? [...new Set(names)] : names;
}

function joined(names: string[], detail: Detail): string {
  const list = names.length === 1 ? names[0] : names.join(',');
  if (detail !== 'brief' || list.length <= BRIEF_LIST) return list;
  return `${list.slice(0, list.lastIndexOf(',', BRIEF_LIST) + 1 || BRIEF_LIST)}…`;
}

export function addFeatureColumns(
  row: Row & WithLists,
  index: FeatureIndex,
  hit: Extent,
  detail: Detail,
): void {
  const { parts } = index;
  const { touched, inLoop, before, after } = index.around(hit);
  const lists = { features: namesOf(touched, parts), inLoop: namesOf(inLoop, parts) };
  row[LISTS] = lists;
  row.features = joined(lists.features, detail);
  row.inLoop = joined(lists.inLoop, detail);
  row.before = before && parts.nameAt(before.place);
  row.beforeStrand = before && parts.strandAt(before.place);
  row.beforeDistance = before?.distance;
  row.after = after && parts.nameAt(after.place);
  row.afterStrand = after && parts.strandAt(after.place);
  row.afterDistance = after?.distance;
}
