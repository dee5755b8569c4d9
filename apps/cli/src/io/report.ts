import { lineFormat, textOf, type Detail, type Format, type Layout, type Row } from '@pal/pipeline';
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

type Batches = AsyncIterable<Iterable<Row>> | Iterable<Iterable<Row>>;

export async function printTable({ columns, mode }: Layout, batches: Batches): Promise<void> {
  const table = new Table(textLast(columns), mode === 'bytes');
  for await (const rows of batches) for (const row of rows) table.add(row);
  table.finish();
}

/** Prints rows in the format asked for. `batches` learns how much text it takes. */
export async function report(
  layout: Layout,
  options: ReportOptions,
  batches: (detail: Detail) => Batches,
): Promise<void> {
  const format = formatOf(options);
  if (format === 'table') return printTable(layout, batches('brief'));
  const lines = lineFormat(format, layout, (note) => terminal.note(note));
  for await (const text of textOf(lines, batches(lines.detail), terminal.width))
    terminal.write(text);
}

/** A batch of rows for each item. */
export async function* eachOf<T>(
  items: AsyncIterable<T>,
  rowsOf: (item: T) => Iterable<Row>,
): AsyncGenerator<Iterable<Row>> {
  for await (const item of items) yield rowsOf(item);
}
