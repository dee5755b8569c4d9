/** A table with a column of bases, as a spreadsheet saves or copies it. */
import { show } from '@pal/helpers';
import { InputError } from '../../base/input-error';
import { resemblesBases } from '../oligo/oligo';
import { baseColumnsOf, holdsBases, isSequenceTitle, isTitledList } from './columns';
import { MAX_ABOVE, mayHoldBases, nameColumnOf, type BaseColumn } from './columns';
import { dialectsOf, nameAndSequence, type Dialect, type Row } from './rows';

export interface Sheet {
  dialect: Dialect;
  sequences: BaseColumn;
  /** The columns of bases that are not read. */
  others: BaseColumn[];
  names: number | undefined;
}

/** A row that is meant to hold a sequence. Its name is empty if its cell is. */
export interface SheetEntry {
  line: number;
  name: string;
  cell: string;
}

/** The rows by which a sheet's columns are told. */
const SAMPLE = 200;

/** Whether some part of a line could be a cell of bases. This spares prose and plain lines the library. */
function mayBeSheet(text: string): boolean {
  const lines = text.split(/\n(?:[ \t,;|]*\n)*/, 2 * MAX_ABOVE);
  const hasCell = (line: string): boolean =>
    [...line.split(/[\t,;|"]/), nameAndSequence(line)?.[1] ?? ''].some(
      (part) => /[ACGTU]{4}/i.test(part.replace(/[\s*+rm-]/g, '')) && holdsBases(part.trim()),
    );
  return lines.some((line) => !/^[ACGTUN]*$/i.test(line)) && lines.some(hasCell);
}

/** Bases on lines of their own are not a sheet, and nor are those that are only broken by spaces. */
function isTable(text: string, columns: BaseColumn[]): boolean {
  const [column] = columns;
  const held = column.body.filter(({ cells }) => holdsBases(cells[column.place] ?? ''));
  const isCut = 2 * held.filter(({ cells }) => cells.length > 1).length >= held.length;
  if (!isCut && (column.header?.cells.length ?? 1) > 1) return isSequenceTitle(titleOf(column));
  if (!isCut) return isTitledList(column) || text.trimStart().startsWith('"');
  if (column.header || /[,;|]/.test(text)) return true;
  const beside = held.flatMap(({ cells }) => cells.filter((cell, i) => cell && i !== column.place));
  return beside.some((cell) => !/^[ACGTUN\s-]{3,}$/i.test(cell));
}

function titleOf({ header, place }: Pick<BaseColumn, 'header' | 'place'>): string {
  return header?.cells[place] ?? '';
}

function columnsNamed(columns: Pick<BaseColumn, 'header' | 'place'>[]): string {
  const names = columns.map((column) =>
    titleOf(column) ? show(titleOf(column)) : column.place + 1,
  );
  const last = names.pop();
  return names.length > 0 ? `columns ${names.join(', ')} and ${last}` : `column ${last}`;
}

function chosenFrom(columns: BaseColumn[]): BaseColumn {
  const titled = columns.filter((column) => isSequenceTitle(titleOf(column)));
  const candidates = titled.length > 0 ? titled : columns;
  if (candidates.length === 1) return candidates[0];
  throw new InputError(
    `${columnsNamed(candidates)} could each be the sequence: give just one the title "Sequence", or move them into one column`,
  );
}

/** The sheet that a text starts, if it does. It throws if it cannot tell which column is meant. */
export async function sniffSheet(text: string): Promise<Sheet | undefined> {
  if (!mayBeSheet(text)) return undefined;
  let best: { dialect: Dialect; columns: BaseColumn[]; count: number } | undefined;
  for (const dialect of await dialectsOf(text)) {
    const rows: Row[] = [];
    dialect(text, (row) => rows.length < SAMPLE && rows.push(row));
    const columns = baseColumnsOf(rows);
    const count = columns.reduce((sum, column) => sum + column.count, 0);
    if (count > (best?.count ?? 0) && isTable(text, columns)) best = { dialect, columns, count };
  }
  if (best === undefined) return undefined;
  const { dialect, columns } = best;
  const sequences = chosenFrom(columns);
  const others = columns.filter((column) => column !== sequences);
  const taken = columns.map(({ place }) => place);
  return { dialect, sequences, others, names: nameColumnOf(sequences, taken) };
}

/** Tells the user which columns are read. */
export function notesOn({ sequences, others, names }: Sheet): string[] {
  const from =
    names === undefined
      ? 'line numbers for names'
      : `names in ${columnsNamed([{ header: sequences.header, place: names }])}`;
  const note = `read as a sheet, with sequences in ${columnsNamed([sequences])} and ${from}`;
  if (others.length === 0) return [note];
  return [
    note,
    `warning: read ${columnsNamed([sequences])}, and left out the bases in ${columnsNamed(others)}`,
  ];
}

/** Whether a row has a sequence. It throws if one may be lost, and warns of a row that has none. */
function hasSequence(row: Row, sheet: Sheet, warn: (message: string) => void): boolean {
  const { line, cells } = row;
  const { sequences, others } = sheet;
  if (row.hasOpenQuote && cells.some((cell) => cell.includes('\n')))
    throw new InputError(`line ${line}: a quote opens a cell and does not close it`);
  const cell = cells[sequences.place] ?? '';
  if (mayHoldBases(cell)) return true;
  const isRead = (place: number): boolean => others.every((other) => other.place !== place);
  const stray = cells.findIndex(
    (other, place) => isRead(place) && resemblesBases(other) && holdsBases(other),
  );
  if (stray >= 0) {
    const where = `column ${stray + 1}, not ${sequences.place + 1}`;
    throw new InputError(
      `line ${line}: its bases are in ${where}: is a separator missing, or not in quotes?`,
    );
  }
  if (!cells[0].startsWith('#') && (cell === '' || cell !== titleOf(sequences)))
    warn(`skipped line ${line}, which has ${cell ? `${show(cell)} for a` : 'no'} sequence`);
  return false;
}

export function entriesOf(
  text: string,
  sheet: Sheet,
  warn: (message: string) => void,
): SheetEntry[] {
  const { dialect, sequences, names } = sheet;
  const entries: SheetEntry[] = [];
  dialect(text, (row) => {
    const { line, cells } = row;
    if (line < sequences.body[0].line || !hasSequence(row, sheet, warn)) return;
    const name =
      names === undefined
        ? String(line)
        : (cells[names] ?? '').replace(/^>\s*/, '').replace(/\s+/g, ' ');
    entries.push({ line, name, cell: cells[sequences.place] });
  });
  return entries;
}
