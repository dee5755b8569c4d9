import type { ArchiveRecord } from '../archive';
import { ArchiveWriter, type ArchiveContents } from '../archive-writer';
import type { Structure } from '../schema';
import { valuePieces } from '../serialize';
import { Replacement } from './replacement';

/** How to save an archive. */
export interface SaveOptions {
  /** On abort the temporary file is removed at once, so a signal handler may then end the process. */
  signal?: AbortSignal;
}

/** Writes a structure's file. If that fails or is cut short, a file at `path` stays as it was. */
export function save(path: string | URL, value: Structure): void {
  const file = new Replacement(path);
  try {
    for (const piece of valuePieces(value)) file.write(piece);
    file.commit();
  } finally {
    file.discard();
  }
}

/**
 * Writes a `.pal` archive, taking one record at a time. If that fails or is cut short, a file at
 * `path` stays as it was.
 */
export async function saveArchive(
  path: string | URL,
  { mode, records }: ArchiveContents<Iterable<ArchiveRecord> | AsyncIterable<ArchiveRecord>>,
  { signal }: SaveOptions = {},
): Promise<void> {
  const file = new Replacement(path);
  const discard = (): void => file.discard();
  signal?.addEventListener('abort', discard);
  try {
    const writer = new ArchiveWriter(mode, (piece) => file.write(piece));
    for await (const record of records) {
      signal?.throwIfAborted();
      writer.add(record);
    }
    signal?.throwIfAborted();
    writer.finish();
    file.commit();
  } finally {
    signal?.removeEventListener('abort', discard);
    discard();
  }
}
