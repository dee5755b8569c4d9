/** Finds the header of a sheet, its columns of bases and its column of names. */
import { isOneOligo, readOligo, resemblesBases } from '../oligo/oligo';
import type { Row } from './rows';

export interface BaseColumn {
  place: number;
  /** The row that has its title, if any has. */
  header: Row | undefined;
  /** The rows under that. */
  body: Row[];
  /** How many of its cells are bases. */
  count: number;
}

/** Shorter cells may be words, such as "Tanaka", unless they are A, C, G, T and U in one case. */
const MIN_DEGENERATE = 12;
/** What a column needs if its title does not say what it is: bases in all, and different ones. */
const MIN_UNTITLED = 12;
const MIN_KINDS = 3;
/** The most rows that may stand over the first bases. */
export const MAX_ABOVE = 30;
/** A longer cell is a sentence. */
const MAX_TITLE = 40;

const SEQUENCE_WORD = /s[eé][qck]u?|oligo|primer|probe|bases|\b[dr]na\b|5\W.*3|forward|reverse/i;
/** A title that says no more than "sequence", such as `Oligo sequence (5'-3')`. */
const SEQUENCE_TITLE =
  /^\W*(?:(?:oligo|primer|[dr]na|nucleotide)[\s_]*)?s[eé]q(?:uen(?:ces?|z))?(?:[\s_]*(?:\(.*\)|5\W.*))?\W*$/i;
const LIST_TITLE = /^(?:primer|oligo|probe)s?$/i;
/** The titles of a column of names, from the surest down. */
const NAME_TITLES = [
  /^\W*(?:(?:oligo(?:nucleotide)?|primer|probe|seq(?:uence)?)[\s_-]*)?names?\W*$/i,
  /^\W*(?:oligo(?:nucleotide)?|primer|probe|record|nom|nome|nombre|naam|bezeichnung|名称|名前)s?$/i,
  /^\W*(?:oligo|primer|probe|seq(?:uence)?)[\s_-]*id$/i,
  /^(?!.*(?:plate|user|file|project)).*name/i,
  /(?:^|[\s_])(?:id|identifier|label)$/i,
];
const REMARK_TITLE = /note|comment|remark|descr|scale|purif|date|length/i;

function isNameTitle(title: string): boolean {
  return /(?:name|(?:^|[\s_-])id)\W*$/i.test(title);
}

export function isSequenceTitle(title: string): boolean {
  return SEQUENCE_TITLE.test(title);
}

/** Whether a cell can hardly be anything but bases. */
export function holdsBases(cell: string): boolean {
  if (/^(?:[ACGTU]{4,}|[acgtu]{4,})$/.test(cell)) return true;
  const oligo = readOligo(cell, true);
  if ('fault' in oligo) return /[ACGTU]{8}/i.test(cell.replace(/[\s*r]/g, '')) && isOneOligo(cell);
  const { bases } = oligo;
  if (/^(?:[ACGTUN]{6,}|[acgtun]{6,})$/.test(bases)) return true;
  return (
    bases.length >= MIN_DEGENERATE && 2 * bases.replace(/[^ACGTUN]/gi, '').length >= bases.length
  );
}

/** Whether a cell in a column of bases is meant for them, though it may be short or have faults. */
export function mayHoldBases(cell: string): boolean {
  return (
    holdsBases(cell) || resemblesBases(cell) || /^(?![DR]NA$)[ACGTUNRYSWKMBDHV]{3,}$/.test(cell)
  );
}

/** The row over the first bases of a column that has its title. Rows over that are the sheet's title. */
function headerOf(rows: Row[], place: number, first: number): Row | undefined {
  const above = rows
    .slice(0, first)
    .filter(({ cells }) => cells[place] && !mayHoldBases(cells[place]));
  const titled = above.findLast(({ cells }) => isSequenceTitle(cells[place]));
  return titled ?? above.findLast(({ cells }) => SEQUENCE_WORD.test(cells[place])) ?? above.at(-1);
}

function baseColumnAt(rows: Row[], place: number): BaseColumn | undefined {
  const cellOf = ({ cells }: Row): string => cells[place] ?? '';
  const held = rows.filter((row) => holdsBases(cellOf(row)));
  const first = rows.indexOf(held[0]);
  if (first < 0 || first > MAX_ABOVE) return undefined;
  const header = headerOf(rows, place, first);
  const title = header ? cellOf(header) : '';
  const start = header ? rows.indexOf(header) + 1 : rows.findIndex(cellOf);
  const body = rows.slice(start);
  const column = { place, header, body, count: held.length };
  const share = held.length / body.filter(cellOf).length;
  if (isSequenceTitle(title) && share >= 1 / 4) return column;
  if (isNameTitle(title) || share < 1 / 2) return undefined;
  if (SEQUENCE_WORD.test(title) && title.length <= MAX_TITLE) return column;
  const letters = held
    .map(cellOf)
    .join('')
    .toUpperCase()
    .replace(/[^ACGTU]/g, '');
  const isTelling = letters.length >= MIN_UNTITLED && new Set(letters).size >= MIN_KINDS;
  const isMostRows = 2 * held.length + 2 >= rows.length;
  return isTelling && isMostRows && !REMARK_TITLE.test(title) ? column : undefined;
}

function widthOf(rows: Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

export function baseColumnsOf(rows: Row[]): BaseColumn[] {
  const places = Array.from({ length: widthOf(rows) }, (_, place) => place);
  return places.map((place) => baseColumnAt(rows, place)).filter((column) => column !== undefined);
}

/** Whether lines with no separator are a sheet of one column, by their title. */
export function isTitledList({ header, body, count }: BaseColumn): boolean {
  const title = header?.cells[0] ?? '';
  return (isSequenceTitle(title) || LIST_TITLE.test(title)) && 2 * count >= body.length;
}

/** The column that looks most like names: different in each row, not numbers, and with few spaces. */
function likeliestNames(
  places: number[],
  { body, place: sequences }: BaseColumn,
): number | undefined {
  const columns = places.map((place) => {
    const cells = body.map(({ cells }) => cells[place]).filter(Boolean);
    const isWords = cells.some((cell) => /\p{L}/u.test(cell));
    const spaced = cells.filter((cell) => /\s/.test(cell)).length;
    return { place, isWords, merit: new Set(cells).size - spaced / 2 };
  });
  const usable = columns.filter(
    ({ place, isWords, merit }) => merit > 0 && (isWords || place < sequences),
  );
  return usable.sort((a, b) => Number(b.isWords) - Number(a.isWords) || b.merit - a.merit)[0]
    ?.place;
}

/** `taken` has every column of bases. */
export function nameColumnOf(column: BaseColumn, taken: number[]): number | undefined {
  const titleOf = (place: number): string => column.header?.cells[place] ?? '';
  const places = Array.from({ length: widthOf(column.body) }, (_, place) => place).filter(
    (place) => !taken.includes(place) && column.body.some(({ cells }) => cells[place]),
  );
  for (const title of NAME_TITLES) {
    const titled = places.find((place) => title.test(titleOf(place)));
    if (titled !== undefined) return titled;
  }
  return likeliestNames(
    places.filter((place) => !REMARK_TITLE.test(titleOf(place))),
    column,
  );
}
