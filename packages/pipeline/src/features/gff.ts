/**
 * The rows of GFF3, GTF and GFF2, which differ only in their attributes: `Name=a%3Bb` or `gene_id "a;b"`.
 * A genome has millions of them, so the attributes that do not matter are passed over unread.
 */
import { InputError } from '../base/input-error';
import type { Annotation } from './annotation';
import { ATTRIBUTE_KEYS, noAttributes } from './feature';
import type { AttributeKey, Attributes, Strand } from './feature';
import { areTitles, checkOrder, isRow, positionOf, tabFields } from './fields';

const FIELDS = 9;
const EXPECTED = 'GFF and GTF have the start and the end in columns 4 and 5';
const BY_BLANKS = /^\s*(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s*(.*)$/s;
const CIRCULAR = /(?:^|;) *Is_circular=true/i;
const [SPACE, QUOTE, SEMICOLON, EQUALS] = [0x20, 0x22, 0x3b, 0x3d];

/** Undoes the percent signs of GFF3. One that starts no valid escape stands for itself. */
export function unescapePercents(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

function keyAt(text: string, from: number, to: number): AttributeKey | undefined {
  for (const key of ATTRIBUTE_KEYS)
    if (key.length === to - from && text.startsWith(key, from)) return key;
  return undefined;
}

function afterSpaces(text: string, from: number): number {
  while (from < text.length && text.charCodeAt(from) === SPACE) from++;
  return from;
}

function endOfKey(text: string, from: number): number {
  for (; from < text.length; from++) {
    const code = text.charCodeAt(from);
    if (code === EQUALS || code === SPACE || code === SEMICOLON) break;
  }
  return from;
}

/** Where the quotation mark is that closes a value, or -1 if the value is not quoted. */
function closingQuote(text: string, from: number): number {
  if (from >= text.length || text.charCodeAt(from) !== QUOTE) return -1;
  for (let at = from; (at = text.indexOf('"', at + 1)) > 0;) {
    const next = afterSpaces(text, at + 1);
    if (next === text.length || text[next] === ';' || text[next] === '#') return at;
  }
  return -1;
}

/** Of an attribute that is given twice, the first value counts. */
function attributesOf(text: string): Attributes {
  const attributes = noAttributes();
  for (let at = 0; (at = afterSpaces(text, at)) < text.length;) {
    const keyEnd = endOfKey(text, at);
    const key = keyAt(text, at, keyEnd);
    let from = afterSpaces(text, keyEnd);
    const isGff3 = text[from] === '=';
    if (isGff3) from = afterSpaces(text, from + 1);
    const quote = closingQuote(text, from);
    const semicolon = text.indexOf(';', Math.max(from, quote));
    const to = semicolon < 0 ? text.length : semicolon;
    if (key !== undefined && attributes[key] === '') {
      const value = (quote < 0 ? text.slice(from, to) : text.slice(from + 1, quote)).trim();
      attributes[key] = isGff3 ? unescapePercents(value) : value.replaceAll('\\"', '"');
    }
    at = to + 1;
  }
  return attributes;
}

/** Tabs separate the fields, unless an editor has turned them into spaces. The last may be missing. */
function fieldsOf(line: string): string[] {
  const fields = tabFields(line, FIELDS);
  return fields.length >= FIELDS - 1 ? fields : (BY_BLANKS.exec(line)?.slice(1) ?? fields);
}

function strandOf(field: string): Strand {
  if (field === '+') return '+';
  if (field === '-') return '-';
  if (field === '.' || field === '?' || field === '') return '.';
  throw new InputError(`"${field.slice(0, 20)}" is no strand: column 7 has +, - or .`);
}

/** Whether a row is one of GFF or GTF, and not of BED, whose third field is a number. */
export function isGffRow(line: string): boolean {
  const fields = fieldsOf(line);
  if (/^\d/.test(fields[1]) && /^\d/.test(fields[2])) return false;
  const hasPlaces = /^\d/.test(fields[3]) && /^\d/.test(fields[4]);
  return hasPlaces || areTitles(fields[3], fields[4]) || /^[+.?-]$/.test(fields[6]);
}

/** Whether a line ends the rows, since sequences follow. */
export function endsGffRows(line: string): boolean {
  return line[0] === '>' || (line[0] === '#' && /^##FASTA\s*$/i.test(line));
}

export function addGffLine(annotation: Annotation, line: string): void {
  if (!isRow(line)) return;
  const fields = fieldsOf(line);
  if (fields.length < FIELDS - 1)
    throw new InputError(`a row of GFF or GTF has 9 columns, and this has ${fields.length}`);
  if (annotation.lists.size === 0 && areTitles(fields[3], fields[4])) return;
  const [first, end] = [positionOf(fields[3], EXPECTED), positionOf(fields[4], EXPECTED)];
  checkOrder(first, end);
  // EMBOSS writes this for a feature that has no place.
  if (end === 0) return;
  if (first === 0) throw new InputError('it starts at 0, but GFF and GTF count from 1');
  const list = annotation.listOf(fields[0], unescapePercents);
  const text = fields[8] ?? '';
  if (first === 1 && CIRCULAR.test(text)) list.isCircle = true;
  list.add(fields[2], attributesOf(text), [{ start: first - 1, end, strand: strandOf(fields[6]) }]);
}
