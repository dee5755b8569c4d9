/** The rows of BED. */
import { InputError } from '../base/input-error';
import type { Annotation } from './annotation';
import { noAttributes, type Segment } from './feature';
import { areTitles, checkOrder, isRow, positionOf, tabFields, unquoted } from './fields';

const EXPECTED = 'BED has a name, a start and an end';
/** The fields that are read, up to the strand. The blocks of BED12 are not. */
const FIELDS = 6;
/** BED has no column for it. */
const TYPE = 'region';

export interface BedRow extends Segment {
  record: string;
  /** It is empty if the row has none. */
  name: string;
}

/** Tabs separate the fields, so that a name may hold spaces. Failing that, any blanks do. */
function fieldsOf(line: string): string[] {
  const fields = tabFields(line, FIELDS);
  const isByTabs = fields.length >= 3 && fields[0] !== '' && fields[1] !== '';
  if (isByTabs && !fields[0].includes(' ') && !fields[2].includes(' ')) return fields;
  return line.trim().split(/\s+/, FIELDS).map(unquoted);
}

/** The row on a line, if it has one. Before the first row, a line may give the titles of the columns. */
export function parseBedRow(line: string, isFirst: boolean): BedRow | undefined {
  if (!isRow(line)) return undefined;
  const fields = fieldsOf(line);
  if (isFirst && areTitles(fields[1], fields[2])) return undefined;
  if (fields.length < 3) throw new InputError('a row needs a name, a start and an end');
  const [start, end] = [positionOf(fields[1], EXPECTED), positionOf(fields[2], EXPECTED)];
  checkOrder(start, end);
  const [name, sign] = [fields[3] ?? '', fields[5]];
  const strand = sign === '+' ? '+' : sign === '-' ? '-' : '.';
  return { record: fields[0], start, end, strand, name: name === '.' ? '' : name };
}

export function addBedLine(annotation: Annotation, line: string): void {
  const row = parseBedRow(line, annotation.lists.size === 0);
  if (row === undefined) return;
  const attributes = noAttributes();
  attributes.Name = row.name;
  annotation.listOf(row.record).add(TYPE, attributes, [row]);
}
