/** The rows of BED. */
import { InputError } from '../base/input-error';
import type { Annotation } from './annotation';
import { NAME } from './attributes';
import type { Segment } from './feature';
import { areTitles, checkOrder, digitsOf, isRow, tabFields, unquoted } from './fields';
import type { RowFormat } from './plain-rows';
import type { Row } from './row';

const EXPECTED = 'BED has a name, a start and an end';
/** The fields that are read. The blocks of BED12 are not. */
const [RECORD, START, END, LABEL, , STRAND, FIELDS] = Array(7).keys();
const DOT = 0x2e;

export const BED: RowFormat = { isGff: false, type: 'region' };

/** Tabs separate the fields, so that a name may hold spaces. Failing that, any blanks do. */
function fieldsOf(line: string): string[] {
  const fields = tabFields(line, FIELDS);
  const isByTabs =
    fields.length > END && fields.slice(0, LABEL).every((field) => /^\S+$/.test(field));
  return isByTabs ? fields : line.trim().split(/\s+/, FIELDS).map(unquoted);
}

/** Makes a row plain, and tells whether it is a row. Before the first, a line may give the columns' titles. */
function tidy(row: Row, isFirst: boolean): boolean {
  const { line } = row;
  const fields = fieldsOf(line);
  if (!isRow(line) || (isFirst && areTitles(fields[START], fields[END]))) return false;
  if (fields.length <= END) throw new InputError('a row needs a name, a start and an end');
  for (const field of [START, END]) fields[field] = digitsOf(fields[field], EXPECTED);
  row.readText(fields.join('\t'));
  return true;
}

/** Where a row lies, if the line is a row. The name of its record is then its first field. */
export function segmentOf(row: Row, isFirst: boolean): Segment | undefined {
  let start = row.number(START);
  let end = row.number(END);
  if (start < 0 || end < 0 || !row.isPlain(FIELDS)) {
    if (!tidy(row, isFirst)) return undefined;
    [start, end] = [row.number(START), row.number(END)];
  }
  checkOrder(start, end);
  const sign = row.count > STRAND ? row.text(STRAND) : '';
  return { start, end, strand: sign === '+' ? '+' : sign === '-' ? '-' : '.' };
}

export function addBedRow(annotation: Annotation, row: Row): void {
  const segment = segmentOf(row, annotation.lists.size === 0);
  if (segment === undefined) return;
  const { attributes } = annotation;
  attributes.clear(row.bytes);
  if (row.count > LABEL) {
    const start = row.startOf(LABEL);
    const end = row.endOf(LABEL);
    if (end - start > 1 || row.bytes[start] !== DOT) attributes.set(NAME, start, end);
  }
  annotation.listOf(row.text(RECORD)).add(annotation.types.named(BED.type), attributes, [segment]);
}
