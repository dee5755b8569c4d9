import { gunzipSync } from 'node:zlib';
import { serializeArchive } from '@pal/serialize';
import { archiveRecords, findHits, hitRow, openInput, select } from '../src';
import type { Chunks, FindQuery, OpenOptions, RawInput, Row, Scope } from '../src';

export type Given = string | Uint8Array;
type Options = Partial<OpenOptions> & { chunk?: number };

async function* gunzip(chunks: Chunks): Chunks {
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

export async function find(
  given: Given,
  query: FindQuery & Scope,
  options: Options = {},
): Promise<{ mode: string; notes: string; rows: Row[] }> {
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const input = await openInput(raw(given, options.chunk), { gunzip, note, ...options });
  const rows = [];
  for await (const batch of findHits(
    select([input], { ...query, note, pooledFor: query }),
    query,
    (record, hit) => hitRow(record, hit, 'full', query),
  )) {
    for (const row of batch) rows.push(row);
  }
  return { mode: input.mode, notes: notes.join('\n'), rows };
}

export async function build(given: Given, options: Options = {}): Promise<Uint8Array> {
  const input = await openInput(raw(given), { gunzip, note: () => {}, ...options });
  const records = [];
  for await (const record of archiveRecords([input], { note: () => {} })) records.push(record);
  return serializeArchive({ mode: input.mode, records });
}
