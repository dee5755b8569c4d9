/** The records of a `.pal` archive, beside their source if it is given. */
import { Archive, fingerprint } from '@pal/serialize';
import { InputError } from '../base/input-error';
import type { Mode } from '../base/modes';
import { blame } from '../read/blame';
import { read, type PalFile } from '../read/open';
import type { RawInput } from '../read/raw-input';
import type { Content, SourceRecord } from '../read/source';
import type { Entry, OpenOptions } from './entry';
import { storedRecord } from './records';

export function openArchive(raw: RawInput, { pal }: PalFile): Archive {
  try {
    return Archive.from(pal);
  } catch (error) {
    throw blame(raw, error);
  }
}

/** Yields a source's records, each once it is known to be the archive's. */
async function* matchingRecords(
  archive: Archive,
  source: RawInput,
  options: OpenOptions,
): AsyncGenerator<SourceRecord> {
  const mismatch = (why: string): InputError =>
    new InputError(`${source.name} does not match the index: ${why}`);
  const opened = await read(source, options);
  if ('pal' in opened) throw mismatch('it is an index itself, not text or FASTA');
  let count = 0;
  for await (const batch of opened.batches) {
    for (const record of batch) {
      const entry = archive.entries[count++];
      if (entry === undefined) throw mismatch(`it has more than ${archive.entries.length} records`);
      if (entry.name !== record.name)
        throw mismatch(`record ${count} is "${record.name}", not "${entry.name}"`);
      if (entry.fingerprint !== fingerprint(record.content))
        throw mismatch(`"${entry.name}" differs`);
      yield record;
    }
  }
  if (count < archive.entries.length)
    throw mismatch(`it has ${count} of ${archive.entries.length} records`);
}

export async function* storedEntries(
  raw: RawInput,
  archive: Archive,
  mode: Mode,
  options: OpenOptions,
): AsyncGenerator<Entry> {
  const entryAt = (place: number, content?: Content): Entry => ({
    name: archive.entries[place].name,
    content,
    fingerprint: () => archive.entries[place].fingerprint,
    load() {
      try {
        const record = archive.load(place);
        if ((options.layout ?? record.index.layout) !== record.index.layout) {
          throw new InputError(
            `it has the ${record.index.layout} layout: build it from its source for --layout ${options.layout}`,
          );
        }
        return storedRecord(record, mode, content);
      } catch (error) {
        throw blame(raw, error);
      }
    },
  });
  const { source } = options;
  if (source === undefined) return yield* archive.entries.map((_, place) => entryAt(place));

  // If it can be read twice, a source is checked to its end before any of it is used.
  if (source.file && archive.entries.length > 1) {
    const records = matchingRecords(archive, source, { ...options, mode, note: () => {} });
    while (!(await records.next()).done);
  }
  let place = 0;
  const records = matchingRecords(archive, source, { ...options, mode });
  for await (const { content } of records) {
    // Its last record stays valid while the end of the source is checked.
    if (place === archive.entries.length - 1) await records.next();
    yield entryAt(place++, content);
  }
}
