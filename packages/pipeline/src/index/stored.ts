/** The records of a `.pal` archive, beside their source if it is given. */
import { Archive, fingerprint } from '@pal/serialize';
import { InputError } from '../base/input-error';
import { isSequenceMode, type Mode } from '../base/modes';
import type { FeatureList } from '../features/feature-list';
import type { Alphabet } from '../read/alphabet';
import { withFileName } from '../read/file-name';
import { Namer } from '../read/names';
import { read, type PalFile } from '../read/open';
import type { RawInput } from '../read/raw-input';
import type { Content } from '../read/source';
import type { Entry, OpenOptions } from './entry';
import type { IndexedRecord } from './indexed-record';
import { NO_MASK, storedRecord } from './records';

/** A record of a source, and the alphabet of its file. */
interface Original {
  content: Content;
  mask: Uint32Array | undefined;
  features: FeatureList | undefined;
  alphabet: Alphabet | undefined;
}

export function openArchive(raw: RawInput, { pal }: PalFile): Archive {
  try {
    return Archive.from(pal);
  } catch (error) {
    throw withFileName(raw, error);
  }
}

/** Yields the records of the sources, each once it is known to be the archive's. */
async function* originals(
  { entries }: Archive,
  sources: RawInput[],
  options: OpenOptions,
): AsyncGenerator<Original> {
  const namer = sources.length > 1 ? new Namer(() => {}) : undefined;
  let count = 0;
  for (const source of sources) {
    const mismatch = (why: string): InputError =>
      new InputError(`${source.name} does not match the index: ${why}`);
    const opened = await read(source, { ...options, drafts: false });
    if ('pal' in opened) throw mismatch('it is an index itself, not text or FASTA');
    for await (const batch of namer && opened.isEmpty ? [] : opened.batches) {
      for (const { name: given, content, mask, features, isRenamed } of batch) {
        const name = namer?.take(given, isRenamed) ?? given;
        const entry = entries[count++];
        if (entry === undefined) throw mismatch(`it has more than ${entries.length} records`);
        if (entry.name !== name)
          throw mismatch(`record ${count} is "${name}", not "${entry.name}"`);
        if (entry.fingerprint !== fingerprint(content)) throw mismatch(`"${name}" differs`);
        yield {
          content,
          mask: mask ?? (options.masks ? NO_MASK : undefined),
          features,
          alphabet: opened.alphabet,
        };
      }
    }
    if (source === sources.at(-1) && count < entries.length)
      throw mismatch(`it has ${count} of ${entries.length} records`);
  }
}

/** Loads the records of an archive, and refuses those of another layout than the one asked for. */
function loader(
  archive: Archive,
  mode: Mode,
  { layout, note }: OpenOptions,
): (place: number, original?: Original) => IndexedRecord {
  let hasWarned = false;
  let alphabet: Alphabet | undefined;
  // Nucleotides have few enough letters for a packed index to hold them.
  const firstAlphabet = (): Alphabet =>
    (alphabet ??=
      storedRecord(archive.load(0), mode, undefined, () => undefined).alphabet ?? 'protein');
  return (place, original) => {
    const stored = archive.load(place);
    if ((layout ?? stored.index.layout) !== stored.index.layout) {
      throw new InputError(
        `it has the ${stored.index.layout} layout: build it from its source for --layout ${layout}`,
      );
    }
    const others = original ? () => original.alphabet : firstAlphabet;
    const record = storedRecord(stored, mode, original?.content, others);
    if (isSequenceMode(mode)) record.mask = original?.mask ?? stored.mask;
    record.features = original?.features;
    if (mode === 'mirror' && record.alphabet === undefined && !hasWarned) {
      hasWarned = true;
      note(
        'warning: this index does not say which symbols are unknown, so N and X match themselves: give --source, or build it again',
      );
    }
    return record;
  };
}

export async function* storedEntries(
  raw: RawInput,
  archive: Archive,
  mode: Mode,
  options: OpenOptions,
): AsyncGenerator<Iterable<Entry>> {
  const load = loader(archive, mode, options);
  const entryAt = (place: number, original?: Original): Entry => ({
    name: archive.entries[place].name,
    content: original?.content,
    features: original?.features,
    fingerprint: () => archive.entries[place].fingerprint,
    load() {
      try {
        return load(place, original);
      } catch (error) {
        throw withFileName(raw, error);
      }
    },
  });
  const { source: sources = [] } = options;
  function* alone(): Generator<Entry> {
    for (const place of archive.entries.keys()) yield entryAt(place);
  }
  if (sources.length === 0) return yield alone();

  // If they can be read twice, the sources are checked to their end before any of them is used.
  if (sources.every(({ file }) => file) && archive.entries.length > 1) {
    const records = originals(archive, sources, { ...options, mode, note: () => {} });
    while (!(await records.next()).done);
  }
  let place = 0;
  const records = originals(archive, sources, { ...options, mode, taggedCircles: undefined });
  for await (const original of records) {
    // Its last record stays valid while the end of the source is checked.
    if (place === archive.entries.length - 1) await records.next();
    yield [entryAt(place++, original)];
  }
}
