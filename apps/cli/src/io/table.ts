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
function marked([left, loop, right]: Parts): string {
  if (left + loop + right === '') return '';
  return (
    paint(LEFT_ARM, left) + paint(DIM, loop === '' ? '|' : `(${loop})`) + paint(RIGHT_ARM, right)
  );
}

/** A text that is ready to show, or one from the input that is escaped once it has been cut to fit. */
type Cell = string | Parts | { text: string };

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
    const cells = this.#columns.map((column, i) => {
      const value = row[column] ?? '';
      // The text is in the last column, which is not padded.
      if (Array.isArray(value)) return value as Parts;
      if (column === 'text' || column === 'sequence') return { text: String(value) };
      if (typeof value === 'number') this.#numeric[i] = true;
      const cell = typeof value === 'string' ? this.#escape(value) : String(value);
      this.#widths[i] = Math.max(this.#widths[i], widthOf(cell));
      return cell;
    });
    if (this.#held === undefined) terminal.write(this.#line(cells));
    else if (this.#held.push(cells) === MEASURED) this.finish();
  }

  finish(): void {
    if (this.#held?.length) terminal.write(`${paint(BOLD, this.#line(this.#columns).trimEnd())}\n`);
    for (const cells of this.#held ?? []) terminal.write(this.#line(cells));
    this.#held = undefined;
  }

  readonly #escape = (text: string): string =>
    text
      .split('…')
      .map((piece) => escapeField(piece, this.#bytes))
      .join('…');

  /** The columns of the terminal that are left for a column of the table. */
  #room(column: number): number {
    const used = this.#widths.slice(0, column).reduce((sum, width) => sum + width + GAP.length, 0);
    return terminal.width - used < MIN_ROOM ? Infinity : terminal.width - used;
  }

  #line(cells: Cell[]): string {
    const padded = cells.map((cell, i) => {
      if (Array.isArray(cell)) return marked(fitted(cell, this.#room(i), this.#escape));
      if (typeof cell !== 'string') return shortened(cell.text, this.#room(i), this.#escape);
      if (i === cells.length - 1 && !this.#numeric[i]) return cell;
      const padding = ' '.repeat(Math.max(0, this.#widths[i] - widthOf(cell)));
      return this.#numeric[i] ? padding + cell : cell + padding;
    });
    return `${padded.join(GAP)}\n`;
  }
}
