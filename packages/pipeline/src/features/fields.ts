/** What the rows of BED, GFF and GTF share. */
import { InputError } from '../base/input-error';

const NO_ROW = /^\s*(?:"?#|(?:track|browser)(?:\s|$)|$)/;
/** R writes 100000 as 1e+05. */
const POSITION = /^\d+(\.\d+)?(e\+?\d+)?$/i;
const QUOTE = 0x22;
const ZERO = 0x30;
/** No more digits than this can pass the safe integers. */
const SAFE_DIGITS = 15;

/** Whether a line is more than blanks, a comment or a setting for a genome browser. */
export function isRow(line: string): boolean {
  return !NO_ROW.test(line);
}

/** A field without the quotation marks that a spreadsheet or R puts around it. */
export function unquoted(field: string): string {
  const isQuoted = field.charCodeAt(0) === QUOTE && field.length > 1 && field.endsWith('"');
  return isQuoted ? field.slice(1, -1).replaceAll('""', '"') : field;
}

/** The first `count` fields of a row, or as many as it has, if tabs separate them. */
export function tabFields(line: string, count: number): string[] {
  const fields: string[] = [];
  for (let from = 0; fields.length < count && from <= line.length;) {
    const tab = line.indexOf('\t', from);
    const to = tab < 0 ? line.length : tab;
    fields.push(unquoted(line.slice(from, to).trim()));
    from = to + 1;
  }
  return fields;
}

/** The value of plain digits, or else NaN. */
function digitsOf(field: string): number {
  let value = field.length > 0 && field.length <= SAFE_DIGITS ? 0 : NaN;
  for (let i = 0; i < field.length; i++) {
    const digit = field.charCodeAt(i) - ZERO;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
  }
  return value;
}

/** `expected` ends the message for a field that is no position. */
export function positionOf(field: string, expected: string): number {
  const value = digitsOf(field);
  if (!Number.isNaN(value)) return value;
  if (POSITION.test(field) && Number.isSafeInteger(Number(field))) return Number(field);
  throw new InputError(`"${field.slice(0, 20)}" is no position: ${expected}`);
}

export function checkOrder(start: number, end: number): void {
  if (start > end) throw new InputError(`it ends at ${end}, before its start at ${start}`);
}

/** Whether two fields are the titles of the columns of starts and ends. */
export function areTitles(start: string = '', end: string = ''): boolean {
  return /start/i.test(start) && /end|stop/i.test(end);
}

/** Puts the number of a line before the message of its fault. */
export function atLine(number: number, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`line ${number}: ${error.message}`, { cause: error });
}
