/** Cuts the text of a sheet into rows and cells, however a spreadsheet has saved it. */
import type Papa from 'papaparse';
import { readOligo, resemblesBases } from '../oligo/oligo';

export interface Row {
  /** Where it starts, counted from 1. */
  line: number;
  /** Each is trimmed. */
  cells: string[];
  /** Whether a quote in it is never closed, so that it may have swallowed later rows. */
  hasOpenQuote: boolean;
}

/** Hands over each row of a text that is not empty. The text's lines end in `\n`. */
export type Dialect = (text: string, take: (row: Row) => void) => void;

const SEPARATORS = ['\t', ',', ';', '|'];
/** Excel takes the separator from a first line such as `sep=;`. */
const SEPARATOR_LINE = /^"?sep=(.)"?[\t,;]*$/im;
/** A name and a sequence with only spaces between them, as in `M13F: 5'-GTA AAA CGA-3'`. */
const NAMED_LINE = /^(?:([^:=]{1,60}?) ?[:=] ?|(\S{1,60}) )(\S+|5\W.*)$/;

export function nameAndSequence(line: string): [name: string, sequence: string] | undefined {
  const [, label, word, sequence] = NAMED_LINE.exec(line.trim().replace(/ +/g, ' ')) ?? [];
  return sequence ? [label ?? word, sequence] : undefined;
}

/** Excel keeps a cell as text if it is written `="…"`, or after an apostrophe. */
function cleaned(cell: string): string {
  return cell.trim().replace(/^="(.*)"$|^'(?=[^']*$)/s, '$1');
}

function separatedBy(papa: typeof Papa, delimiter: string, quoteChar: string): Dialect {
  const mark = delimiter.replace(/\W/, '\\$&');
  // People put spaces after a separator, where they would hide the quote that opens a cell.
  const padding = new RegExp(`(^|${mark}) +(?=${quoteChar})`, 'gm');
  return (text, take) => {
    let next = 1;
    papa.parse<string[]>(text.replace(SEPARATOR_LINE, '').replace(padding, '$1'), {
      ...{ delimiter, quoteChar, escapeChar: quoteChar, newline: '\n' },
      step({ data, errors }) {
        const row = { line: next, cells: data.map(cleaned), hasOpenQuote: errors.length > 0 };
        next += data.join('').split('\n').length;
        if (row.cells.some(Boolean)) take(row);
      },
    });
  };
}

function separatedBySpaces(text: string, take: (row: Row) => void): void {
  for (const [place, line] of text.split('\n').entries()) {
    const cells = nameAndSequence(line) ?? ['', line.trim()];
    if (cells[1]) take({ line: place + 1, cells, hasOpenQuote: false });
  }
}

/** Whether each line has a name, and not just a sequence with a space in it. The last may be cut off. */
function isNamedList(text: string): boolean {
  const lines = text.split('\n').filter((line) => /^ *[^\s#]/.test(line));
  const names = lines.map((line) => nameAndSequence(line)?.[0]);
  if (names.some((name, i) => (name ? resemblesBases(name) : i === 0 || i < names.length - 1)))
    return false;
  const isName = (name: string = ''): boolean => 'fault' in readOligo(`${name} A`, true);
  return (
    names.some(isName) || (names.length > 1 && names.every((name) => /^\d+$/.test(name ?? '')))
  );
}

/** The ways in which a text may have been saved. */
export async function dialectsOf(text: string): Promise<Dialect[]> {
  // eslint-disable-next-line no-restricted-syntax -- No other input has to load it.
  const { default: papa } = await import('papaparse');
  const stated = SEPARATOR_LINE.exec(text)?.[1];
  const used = stated ? [stated] : SEPARATORS.filter((sign) => text.includes(sign));
  const quotes = /'[\t,;|] *'/.test(text) ? ["'", '"'] : ['"'];
  const dialects = (used.length > 0 ? used : [',']).flatMap((delimiter) =>
    quotes.map((quote) => separatedBy(papa, delimiter, quote)),
  );
  return isNamedList(text) ? [...dialects, separatedBySpaces] : dialects;
}
