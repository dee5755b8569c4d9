/** Rows as an aligned table for a terminal. */
import { escapeField, type Parts, type Row } from '@pal/pipeline';
import { eastAsianWidth } from 'get-east-asian-width';
import { terminal } from './terminal';

/** Rows that are measured before any is shown. Later ones widen a column if they must. */
const MEASURED = 500;
/** With fewer columns than this left for a hit, it is better wrapped than cut. */
const MIN_ROOM = 15;
const GAP = '  ';
const BOLD = 1;
const DIM = 2;
const LEFT_ARM = 36;
const RIGHT_ARM = 33;

function paint(code: number, text: string): string {
  return terminal.colorful && text !== '' ? `\x1b[${code}m${text}\x1b[0m` : text;
}

function widthOf(text: string): number {
  let width = 0;
  for (const character of text)
    width += /\p{M}/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

function shortened(text: string, most: number): string {
  const characters = [...text];
  if (characters.length <= most) return text;
  const tail = characters.length - ((most - 1) >> 1);
  return [...characters.slice(0, most >> 1), '…', ...characters.slice(tail)].join('');
}

/** Cuts a hit down to `room` columns with its marks: the loop first, and then the arms. */
function fitted([left, loop, right]: Parts, room: number): Parts {
  if (room < MIN_ROOM || room === Infinity) return [left, loop, right];
  const middle = shortened(loop, Math.max(1, room - 2 - widthOf(left + right)));
  const arm = (room - (middle ? widthOf(middle) + 2 : 1)) >> 1;
  const fits = widthOf(left + right) <= 2 * arm;
  return fits ? [left, middle, right] : [shortened(left, arm), middle, shortened(right, arm)];
}

type Cell = string | Parts;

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
      // Marked arms are in the last column, which is not padded.
      if (Array.isArray(value)) return value as Parts;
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

  #escape(text: string): string {
    return text
      .split('…')
      .map((piece) => escapeField(piece, this.#bytes))
      .join('…');
  }

  /** `GAA|TTC`, or with a loop `GAA(CC)TTC`. The marks stand without color too. */
  #marked(parts: Parts): string {
    const [left, loop, right] = parts.map((part) => this.#escape(part));
    if (left + loop + right === '') return '';
    return (
      paint(LEFT_ARM, left) + paint(DIM, loop === '' ? '|' : `(${loop})`) + paint(RIGHT_ARM, right)
    );
  }

  #line(cells: Cell[]): string {
    const padded = cells.map((cell, i) => {
      if (typeof cell !== 'string') {
        const used = this.#widths.slice(0, i).reduce((sum, width) => sum + width + GAP.length, 0);
        return this.#marked(fitted(cell, terminal.width - used));
      }
      if (i === cells.length - 1 && !this.#numeric[i]) return cell;
      const padding = ' '.repeat(Math.max(0, this.#widths[i] - widthOf(cell)));
      return this.#numeric[i] ? padding + cell : cell + padding;
    });
    return `${padded.join(GAP)}\n`;
  }
}
