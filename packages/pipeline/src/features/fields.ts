/** What BED, GFF and GTF share in reading a row that is not plain, as people and spreadsheets write them. */
import { InputError } from '../base/input-error';

const NO_ROW = /^\s*(?:"?#|(?:track|browser)(?:\s|$)|$)/;
/** R writes 100000 as 1e+05. */
const POSITION = /^\d+(\.\d+)?(e\+?\d+)?$/i;
/** Past any record, and still few enough digits for a plain row. */
const FAR = 1e14;

/** Whether a line is more than blanks, a comment or a setting for a genome browser. */
export function isRow(line: string): boolean {
  return !NO_ROW.test(line);
}

/** A field without the quotation marks that a spreadsheet or R puts around it. */
export function unquoted(field: string): string {
  return /^"(.*)"$/s.exec(field)?.[1].replaceAll('""', '"') ?? field;
}

/** The first `count` fields of a row, or as many as it has, if tabs separate them. */
export function tabFields(line: string, count: number): string[] {
  return line.split('\t', count).map((field) => unquoted(field.trim()));
}

/** A position as plain digits. `expected` ends the message for a field that is none. */
export function digitsOf(field: string, expected: string): string {
  if (POSITION.test(field) && Number.isSafeInteger(Number(field)))
    return `${Math.min(FAR, Number(field))}`;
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
