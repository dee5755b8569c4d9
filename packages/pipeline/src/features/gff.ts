/** The rows of GFF3, GTF and GFF2, which differ only in their attributes. */
import { InputError } from '../base/input-error';
import type { Annotation } from './annotation';
import type { Strand } from './feature';
import { areTitles, checkOrder, digitsOf, isRow, tabFields } from './fields';
import { readAttributes } from './gff-attributes';
import type { RowFormat } from './plain-rows';
import type { Row } from './row';
import { unescapePercents } from './text';

const [RECORD, , TYPE, START, END, , STRAND, , ATTRIBUTES, FIELDS] = Array(10).keys();
const EXPECTED = 'GFF and GTF have the start and the end in columns 4 and 5';
const BY_BLANKS = /^\s*(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s*(.*)$/s;
const CIRCULAR = /(?:^|;) *Is_circular=true/i;

export const GFF: RowFormat = { isGff: true, type: '', unescape: unescapePercents };

/** Tabs separate the fields, unless an editor has turned them into spaces. The last may be missing. */
function fieldsOf(line: string): string[] {
  const fields = tabFields(line, FIELDS);
  return fields.length >= ATTRIBUTES ? fields : (BY_BLANKS.exec(line)?.slice(1) ?? fields);
}

/** Makes a row plain, and tells whether it is a row. Before the first, a line may give the columns' titles. */
function tidy(row: Row, isFirst: boolean): boolean {
  const { line } = row;
  if (!isRow(line)) return false;
  const fields = fieldsOf(line);
  if (isFirst && areTitles(fields[START], fields[END])) return false;
  if (fields.length < ATTRIBUTES)
    throw new InputError(`a row of GFF or GTF has 9 columns, and this has ${fields.length}`);
  for (const field of [START, END]) fields[field] = digitsOf(fields[field], EXPECTED);
  row.readText(fields.map((field) => field.replaceAll('\t', ' ')).join('\t'));
  return true;
}

function strandOf(field: string): Strand {
  if (field === '+') return '+';
  if (field === '-') return '-';
  if (field === '.' || field === '?' || field === '') return '.';
  throw new InputError(`"${field.slice(0, 20)}" is no strand: column 7 has +, - or .`);
}

/** Whether a row is one of GFF or GTF, and not of BED, whose second and third fields are numbers. */
export function isGffRow(line: string): boolean {
  const fields = fieldsOf(line);
  if (/^\d/.test(fields[1]) && /^\d/.test(fields[2])) return false;
  const hasPlaces = /^\d/.test(fields[START]) && /^\d/.test(fields[END]);
  return hasPlaces || areTitles(fields[START], fields[END]) || /^[+.?-]$/.test(fields[STRAND]);
}

/** Whether a line ends the rows, since sequences follow. */
export function endsGffRows(line: string): boolean {
  return /^(?:>|##FASTA\s*$)/i.test(line);
}

export function addGffRow(annotation: Annotation, row: Row): void {
  let first = row.number(START);
  let end = row.number(END);
  if (first < 0 || end < 0 || row.count < ATTRIBUTES || !row.isPlain(ATTRIBUTES)) {
    if (!tidy(row, annotation.lists.size === 0)) return;
    [first, end] = [row.number(START), row.number(END)];
  }
  checkOrder(first, end);
  // EMBOSS writes this for a feature that has no place.
  if (end === 0) return;
  if (first === 0) throw new InputError('it starts at 0, but GFF and GTF count from 1');
  const { attributes } = annotation;
  const list = annotation.listOf(row.text(RECORD), unescapePercents);
  attributes.clear(row.bytes);
  if (row.count > ATTRIBUTES) {
    readAttributes(attributes, row.startOf(ATTRIBUTES), row.endOf(ATTRIBUTES));
    if (first === 1 && CIRCULAR.test(row.text(ATTRIBUTES))) list.isCircle = true;
  }
  list.add(annotation.types.named(row.text(TYPE)), attributes, [
    { start: first - 1, end, strand: strandOf(row.text(STRAND)) },
  ]);
}
