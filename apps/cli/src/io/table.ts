/** Rows as an aligned table for a terminal. */
import { escapeField, type Parts, type Row } from '@pal/pipeline';
import { shortened, widthOf } from './columns';
import { terminal } from './terminal';

/** Rows that are measured before any is shown. Later ones widen a column if they must. */
const MEASURED = 500;
/** With fewer columns than this left for a hit, it is better wrapped than cut. */
const MIN_ROOM = 15;
/** The columns that a loop keeps, which any one character fits. */
const MIN_LOOP = 2;
const TEXT_COLUMNS = ['text', 'sequence'];
const GAP = '  ';
const BOLD = 1;
const DIM = 2;
const LEFT_ARM = 36;
const RIGHT_ARM = 33;

function paint(code: number, text: string): string {
  return terminal.colorful && text !== '' ? `\x1b[${code}m${text}\x1b[0m` : text;
}

/** Escapes a hit, and cuts it down to `room` columns with its marks: the loop first, and then the arms. */
function fitted(parts: Parts, room: number, escape: (text: string) => string): Parts {
  const [left, loop, right] = parts.map(escape);
  if (room === Infinity) return [left, loop, right];
  const arms = widthOf(left) + widthOf(right);
  const middle = shortened(parts[1], Math.max(MIN_LOOP, room - 2 - arms), escape);
  const rest = room - (middle ? widthOf(middle) + 2 : 1);
  if (arms <= rest) return [left, middle, right];
  return [shortened(parts[0], rest >> 1, escape), middle, shortened(parts[2], rest >> 1, escape)];
}

/** `GAA|TTC`, or with a loop `GAA(CC)TTC`. The marks stand without color too. */
function marked([left, loop, right]: Parts): Shown {
  const middle = loop !== '' ? `(${loop})` : left + right !== '' ? '|' : '';
  return {
    text: paint(LEFT_ARM, left) + paint(DIM, middle) + paint(RIGHT_ARM, right),
    width: widthOf(left + middle + right),
  };
}

/** A text as it is shown, and the columns that it fills. */
interface Shown {
  text: string;
  width: number;
}

/** A text of the input in the last column stays as it is until the room for it is known. */
type Cell = Shown | string | Parts;

export class Table {
  readonly #columns: string[];
  readonly #bytes: boolean;
  readonly #widths: number[];
  /** Which columns hold numbers, and so line up on the right. */
  readonly #numeric: boolean[] = [];
  #held: Cell[][] | undefined = [];

  constructor(columns: string[], bytes: boolean) {
    this.#columns = columns;
    this.#bytes = bytes;
    this.#widths = columns.map((column) => column.length);
  }

  add(row: Row): void {
    const cells = this.#columns.map((column, i): Cell => {
      const value = row[column] ?? '';
      if (typeof value === 'number') this.#numeric[i] = true;
      const given = Array.isArray(value) ? value : String(value);
      if (i === this.#columns.length - 1 && TEXT_COLUMNS.includes(column)) return given;
      const cell = this.#show(given, Infinity);
      this.#widths[i] = Math.max(this.#widths[i], cell.width);
      return cell;
    });
    if (this.#held === undefined) terminal.write(`${this.#line(cells)}\n`);
    else if (this.#held.push(cells) === MEASURED) this.finish();
  }

  finish(): void {
    const header = this.#columns.map((text) => ({ text, width: text.length }));
    if (this.#held?.length) terminal.write(`${paint(BOLD, this.#line(header))}\n`);
    for (const cells of this.#held ?? []) terminal.write(`${this.#line(cells)}\n`);
    this.#held = undefined;
  }

  readonly #escape = (text: string): string =>
    text.includes('…')
      ? text.split('…').map(this.#escape).join('…')
      : escapeField(text, this.#bytes);

  #show(value: string | Parts, room: number): Shown {
    if (Array.isArray(value)) return marked(fitted(value, room, this.#escape));
    const text = shortened(value, room, this.#escape);
    return { text, width: widthOf(text) };
  }

  /** The columns of the terminal that are left for the last column of the table. */
  #room(): number {
    const used = this.#widths.slice(0, -1).reduce((sum, width) => sum + width + GAP.length, 0);
    return terminal.width - used < MIN_ROOM ? Infinity : terminal.width - used;
  }

  #line(cells: Cell[]): string {
    const padded = cells.map((cell, i) => {
      if (typeof cell === 'string' || Array.isArray(cell))
        return this.#show(cell, this.#room()).text;
      const padding = ' '.repeat(this.#widths[i] - cell.width);
      if (this.#numeric[i]) return padding + cell.text;
      return i < cells.length - 1 ? cell.text + padding : cell.text;
    });
    return padded.join(GAP);
  }
}
