/** Opens any input, text or FASTA or an archive, as a mode and a stream of records to query. */
import { fingerprint, type Archive, type ArchiveRecord } from '@pal/serialize';
import { InputError } from '../base/input-error';
import { MODES, type Mode } from '../base/modes';
import { read } from '../read/open';
import type { RawInput } from '../read/raw-input';
import type { Source } from '../read/source';
import type { Entry, OpenOptions } from './entry';
import type { IndexedRecord } from './indexed-record';
import { indexRecord } from './records';
import { openArchive, storedEntries } from './stored';

export interface Input {
  mode: Mode;
  /** Present if the input is a `.pal` file. */
  archive?: Archive;
  entries: AsyncIterable<Entry>;
}

async function* builtEntries(
  { mode, batches }: Source,
  { layout, onProgress }: OpenOptions,
): AsyncGenerator<Entry> {
  for await (const batch of batches) {
    for (const { name, content } of batch) {
      yield {
        name,
        content,
        fingerprint: () => fingerprint(content),
        load: () =>
          indexRecord(name, mode, content, {
            layout,
            onProgress: (done) => onProgress?.(name, done),
          }),
      };
    }
  }
}

export async function openInput(raw: RawInput, options: OpenOptions): Promise<Input> {
  const opened = await read(raw, options);
  if (!('pal' in opened)) {
    if (options.source)
      throw new InputError(`${raw.name}: it is not a .pal index, so it takes no --source`);
    return { mode: opened.mode, entries: builtEntries(opened, options) };
  }
  const archive = openArchive(raw, opened);
  const mode = MODES.find((known) => known === archive.mode);
  if (mode === undefined)
    throw new InputError(`${raw.name}: it was built in the unknown mode "${archive.mode}"`);
  if ((options.mode ?? mode) !== mode) {
    throw new InputError(
      `${raw.name}: it was built in mode ${mode}: build it from its source for --mode ${options.mode}`,
    );
  }
  return { mode, archive, entries: storedEntries(raw, archive, mode, options) };
}

/** An input's records, indexed one at a time, as an archive stores them. */
export async function* archiveRecords(
  input: Input,
): AsyncGenerator<ArchiveRecord & { indexed: IndexedRecord }> {
  for await (const entry of input.entries) {
    const print = entry.fingerprint();
    const indexed = entry.load();
    yield {
      name: entry.name,
      fingerprint: print,
      index: indexed.index,
      kept: indexed.kept,
      indexed,
    };
  }
}
