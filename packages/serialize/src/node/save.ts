import { setImmediate } from 'node:timers/promises';
import { checkArray, warnOfMisspelledKeys } from '@pal/helpers';
import type { ArchiveRecord } from '../archive';
import { ArchiveWriter, type ArchiveContents } from '../archive-writer';
import type { Structure } from '../schema';
import { valuePieces } from '../serialize';
import { Replacement } from './replacement';

/** How to save a file that takes a while. */
export interface SaveOptions {
  /** On abort the temporary file is removed at once, so a signal handler may then end the process. */
  signal?: AbortSignal | undefined;
}

const SAVE_KEYS = ['signal'];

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

async function replace(
  path: string | URL,
  options: SaveOptions,
  fill: (write: (piece: Uint8Array) => void) => Promise<void>,
): Promise<void> {
  warnOfMisspelledKeys(options, SAVE_KEYS);
  const { signal } = options;
  const file = new Replacement(path);
  const discard = (): void => file.discard();
  signal?.addEventListener('abort', discard);
  try {
    await fill((piece) => {
      signal?.throwIfAborted();
      file.write(piece);
    });
    // A signal handler that the last record kept waiting gets its turn.
    await setImmediate();
    signal?.throwIfAborted();
    await file.settle().finally(() => signal?.throwIfAborted());
    file.commit();
  } finally {
    signal?.removeEventListener('abort', discard);
    discard();
  }
}

/**
 * Writes a `.pal` archive, taking one record at a time. If that fails or is cut short, a file at
 * `path` stays as it was.
 */
export async function saveArchive(
  path: string | URL,
  { mode, records }: ArchiveContents<Iterable<ArchiveRecord> | AsyncIterable<ArchiveRecord>>,
  options: SaveOptions = {},
): Promise<void> {
  await replace(path, options, async (write) => {
    const writer = new ArchiveWriter(mode, write);
    for await (const record of records) writer.add(record);
    writer.finish();
  });
}

/**
 * Writes a file that arrives in pieces, as from an `ArchiveWriter` in another thread or from a
 * download. If that fails or is cut short, a file at `path` stays as it was.
 */
export async function saveStream(
  path: string | URL,
  pieces: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  options: SaveOptions = {},
): Promise<void> {
  await replace(path, options, async (write) => {
    for await (const piece of pieces) {
      checkArray('piece', piece, Uint8Array);
      write(piece);
    }
  });
}
