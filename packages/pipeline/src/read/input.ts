/** Opens any input, text or FASTA or an archive, as a mode and a stream of records to query. */
import { FastaError } from '@pal/dna';
import type { LayoutName } from '@pal/manacher-compact';
import { Archive, fingerprint, FormatError, isPalFile, type ArchiveRecord } from '@pal/serialize';
import { InputError } from '../input-error';
import { MODES, type Mode } from '../modes';
import type { Subject } from '../query/subject';
import { storedSubject, subjectOf } from '../query/subjects';
import { inflate, isGzip } from './gzip';
import { collect, peek, type Gunzip, type RawInput } from './raw-input';
import {
  readSource,
  type Content,
  type Source,
  type SourceOptions,
  type SourceRecord,
} from './source';

/** An archive that cannot be read in parts must fit one array. */
const MAX_STREAMED_ARCHIVE = 2 ** 32 - 1;
/** Layers of gzip that are unwrapped. A download sometimes adds a second. */
const MAX_LAYERS = 3;

export interface OpenOptions extends SourceOptions {
  layout?: LayoutName;
  gunzip: Gunzip;
  /** For an archive, the text or FASTA that it was built from. */
  source?: RawInput;
  /** Gets the share done of indexing a record. */
  onProgress?: (record: string, fraction: number) => void;
}

/** A record that is not yet indexed or loaded. It is valid until the next is asked for. */
export interface Entry {
  name: string;
  /** Its text or bytes, if they are at hand. `load` may use them up. */
  content?: Content;
  /** Call it before `load`. */
  fingerprint(): string;
  load(): Subject;
}

export interface Input {
  mode: Mode;
  /** Present if the input is a `.pal` file. */
  archive?: Archive;
  entries: AsyncIterable<Entry>;
}

/** A fault of a file, as an error that names the file. Any other error stays as it is. */
function blame(file: RawInput, error: unknown): unknown {
  const known =
    error instanceof InputError || error instanceof FastaError || error instanceof FormatError;
  return known ? new InputError(`${file.name}: ${error.message}`, { cause: error }) : error;
}

async function* blaming<T>(file: RawInput, items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items;
  } catch (error) {
    throw blame(file, error);
  }
}

async function open(raw: RawInput, options: OpenOptions): Promise<Source | Archive> {
  try {
    let peeked = await peek(raw.read());
    let file = raw.file;
    for (let layer = 0; layer < MAX_LAYERS && isGzip(peeked.head); layer++, file = undefined) {
      peeked = await peek(inflate(peeked, options.gunzip, options.note));
    }
    if (isPalFile(peeked.head)) {
      return Archive.from(
        file ??
          (await collect(
            peeked.chunks,
            MAX_STREAMED_ARCHIVE,
            'an archive that is not a plain file',
          )),
      );
    }
    const { mode, records } = readSource(peeked, file?.size ?? 0, options);
    return { mode, records: blaming(raw, records) };
  } catch (error) {
    throw blame(raw, error);
  }
}

async function* builtEntries(
  { mode, records }: Source,
  { layout, onProgress }: OpenOptions,
): AsyncGenerator<Entry> {
  for await (const { name, content } of records) {
    yield {
      name,
      content,
      fingerprint: () => fingerprint(content),
      load: () =>
        subjectOf(name, mode, content, { layout, onProgress: (done) => onProgress?.(name, done) }),
    };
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
  const opened = await open(source, options);
  if (opened instanceof Archive) throw mismatch('it is an index itself, not text or FASTA');
  let count = 0;
  for await (const record of opened.records) {
    const entry = archive.entries[count++];
    if (entry === undefined) throw mismatch(`it has more than ${archive.entries.length} records`);
    if (entry.name !== record.name)
      throw mismatch(`record ${count} is "${record.name}", not "${entry.name}"`);
    if (entry.fingerprint !== fingerprint(record.content))
      throw mismatch(`"${entry.name}" differs`);
    yield record;
  }
  if (count < archive.entries.length)
    throw mismatch(`it has ${count} of ${archive.entries.length} records`);
}

async function* storedEntries(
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
        return storedSubject(record, mode, content);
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

export async function openInput(raw: RawInput, options: OpenOptions): Promise<Input> {
  const opened = await open(raw, options);
  if (!(opened instanceof Archive)) {
    if (options.source)
      throw new InputError(`${raw.name}: it is not a .pal index, so it takes no --source`);
    return { mode: opened.mode, entries: builtEntries(opened, options) };
  }
  const mode = MODES.find((known) => known === opened.mode);
  if (mode === undefined)
    throw new InputError(`${raw.name}: it was built in the unknown mode "${opened.mode}"`);
  if ((options.mode ?? mode) !== mode) {
    throw new InputError(
      `${raw.name}: it was built in mode ${mode}: build it from its source for --mode ${options.mode}`,
    );
  }
  return { mode, archive: opened, entries: storedEntries(raw, opened, mode, options) };
}

/** An input's records, indexed one at a time, as an archive stores them. */
export async function* archiveRecords(
  input: Input,
): AsyncGenerator<ArchiveRecord & { subject: Subject }> {
  for await (const entry of input.entries) {
    const print = entry.fingerprint();
    const subject = entry.load();
    yield {
      name: entry.name,
      fingerprint: print,
      index: subject.index,
      kept: subject.kept,
      subject,
    };
  }
}
