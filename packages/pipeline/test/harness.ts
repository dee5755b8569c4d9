import { gunzipSync } from 'node:zlib';
import { serializeArchive } from '@pal/serialize';
import { archiveRecords, FIND, openInput, settle, valuesOf } from '../src';
import type { AnyValues, Chunks, Kind, OpenOptions, RawInput, Row, Scope } from '../src';

export type Given = string | Uint8Array;
type Options = Partial<OpenOptions> & { chunk?: number; hint?: (message: string) => void };

export async function* gunzip(chunks: Chunks): Chunks {
  const pieces = [];
  for await (const chunk of chunks) pieces.push(Buffer.from(chunk));
  yield gunzipSync(Buffer.concat(pieces));
}

/** An input that arrives `chunk` bytes at a time, in a buffer that is used again for each. */
export function raw(given: Given, chunk: number = 1 << 16): RawInput {
  const bytes = Buffer.from(given);
  return {
    name: 'file',
    async *read() {
      const buffer = Buffer.alloc(chunk);
      for (let at = 0; at < bytes.length; at += chunk) {
        yield buffer.subarray(0, bytes.copy(buffer, 0, at));
      }
    },
  };
}

interface Result {
  mode: string;
  notes: string;
  rows: Row[];
}

/** The rows of a search, with `query` holding both its options and its scope. */
export async function search(
  kind: Kind,
  given: Given,
  query: Scope,
  options: Options = {},
): Promise<Result> {
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const input = await openInput(raw(given, options.chunk), { gunzip, note, ...options });
  const spec = settle(kind, valuesOf(kind.options, query as AnyValues), input.mode);
  const host = { ...query, note, warn: note, hint: options.hint };
  const rows = [];
  for await (const batch of kind.search(spec, [input], host, (record, hit) =>
    kind.row(record, hit, 'full', spec),
  )) {
    for (const row of batch) rows.push(row);
  }
  return { mode: input.mode, notes: notes.join('\n'), rows };
}

export function find(given: Given, query: Scope, options?: Options): Promise<Result> {
  return search(FIND, given, query, options);
}

export async function build(given: Given, options: Options = {}): Promise<Uint8Array> {
  const input = await openInput(raw(given), { gunzip, note: () => {}, ...options });
  const records = [];
  for await (const record of archiveRecords([input], { note: () => {} })) records.push(record);
  return serializeArchive({ mode: input.mode, records });
}
