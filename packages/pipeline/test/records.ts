import { read } from '../src/read/open';
import type { Source, SourceOptions } from '../src/read/records';
import { raw, type Given } from './harness';

export const STEM = 'GCGATCCGTAGTTTTCTACGGATCGC';

type Options = Partial<SourceOptions> & { chunk?: number; name?: string };

interface Read {
  mode: string;
  /** Each as `name=letters`. */
  records: string[];
  notes: string;
  warnings: string;
}

/** What the reader makes of an input that is not compressed. */
export async function readRecords(
  given: Given,
  { chunk, name = 'file', ...options }: Options = {},
): Promise<Read> {
  const notes: string[] = [];
  const source = (await read(
    { ...raw(given, chunk), name },
    { gunzip: (chunks) => chunks, note: (message) => notes.push(message), ...options },
  )) as Source;
  const records = [];
  for await (const batch of source.batches)
    for (const record of batch) records.push(`${record.name}=${Buffer.from(record.content)}`);
  const warnings = notes.filter((note) => note.startsWith('warning')).join('\n');
  return { mode: source.mode, records, notes: notes.join('\n'), warnings };
}
