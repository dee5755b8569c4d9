import { lineFormat, type Detail, type Format, type Layout, type Row } from '@pal/pipeline';
import type { ReportOptions } from '../arguments/options';
import { Table } from './table';
import { terminal } from './terminal';

export function formatOf({ format }: ReportOptions): Format | 'table' {
  return format ?? (terminal.interactive ? 'table' : 'tsv');
}

/** In a table the text comes last, where it may take the room that is left. */
function textLast(columns: string[]): string[] {
  const isText = (column: string): number => Number(column === 'sequence' || column === 'text');
  return [...columns].sort((a, b) => isText(a) - isText(b));
}

/** Adds the input that a row is from, if that is one of several. */
export function withFile(row: Row, file: string | undefined): Row {
  if (file !== undefined) row.file = file;
  return row;
}

type Batches = AsyncIterable<Iterable<Row>> | Iterable<Iterable<Row>>;

/** Prints rows in the format asked for, and gives their number. `batches` learns how much text it takes. */
export async function report(
  layout: Layout,
  options: ReportOptions,
  batches: (detail: Detail) => Batches,
): Promise<number> {
  const { columns, mode } = layout;
  const format = formatOf(options);
  const table = format === 'table' ? new Table(textLast(columns), mode === 'bytes') : undefined;
  const lines =
    format === 'table' ? undefined : lineFormat(format, layout, (note) => terminal.note(note));
  let count = 0;
  terminal.write(lines?.header ?? '');
  for await (const rows of batches(lines?.detail ?? 'brief')) {
    for (const row of rows) {
      if (lines) terminal.write(lines.line(row, terminal.width));
      else table?.add(row);
      count++;
    }
  }
  table?.finish();
  return count;
}

/** A batch of rows for each item. */
export async function* eachOf<T>(
  items: AsyncIterable<T>,
  rowsOf: (item: T) => Iterable<Row>,
): AsyncGenerator<Iterable<Row>> {
  for await (const item of items) yield rowsOf(item);
}
