import type { BitVector } from '@pal/bits';
import { checkIndex, show } from '@pal/helpers';
import type { CompactManacher } from '@pal/manacher-compact';
import { areStretches, CONTENTS_SCHEMA, RECORD_SCHEMA } from './archive-schema';
import type { ByteSource } from './bytes';
import { decodeFields } from './fields';
import { FormatError } from './format-error';
import { structureOf } from './schema';
import {
  CONTENTS,
  payloadOf,
  RECORD,
  rootSection,
  sectionAt,
  sourceOf,
  walkSections,
} from './sections';
import type { Bytes } from './sections';

/** A named index in an archive. */
export interface ArchiveRecord {
  name: string;
  index: CompactManacher;
  /** Identifies what the index was built from. See {@link fingerprint}. */
  fingerprint?: string | undefined;
  /** If only some places of the source became symbols, a one for each of them. */
  kept?: BitVector | undefined;
  /** Beside `kept`, a zero for each place that goes with the one before it, as a mark does. */
  breaks?: BitVector | undefined;
  /** The `spelling` of a `DnaIndex`. An empty one is not saved. */
  spelling?: Uint8Array | undefined;
  /** Whether the sequence is a circle. */
  circular?: boolean | undefined;
  /** What the symbols of a sequence stand for, such as `protein`. */
  alphabet?: string | undefined;
  /** The start and the end of each stretch of unknown symbols, in order. */
  unknown?: Uint32Array | undefined;
  /** The same for the stretches that were in lower case: the `mask` of a `DnaIndex`. It may be empty. */
  mask?: Uint32Array | undefined;
}

/** The fields of a record that are left out when they say nothing. */
type Metadata = Pick<ArchiveRecord, 'spelling' | 'circular' | 'alphabet' | 'unknown'>;

function metadataOf({ spelling, circular, alphabet, unknown }: Metadata): Metadata {
  return {
    ...(spelling?.length && { spelling }),
    ...(circular && { circular: true }),
    ...(alphabet && { alphabet }),
    ...(unknown?.length && { unknown }),
  };
}

/** What an archive's table of contents says of a record. */
export interface ArchiveEntry {
  name: string;
  /** The symbols in its index. */
  length: number;
  /** Empty if none was given. */
  fingerprint: string;
}

export type StoredEntry = ArchiveEntry & { offset: number };

/**
 * A `.pal` archive: any number of named indexes. Opening reads the table of contents, and each
 * record is read and verified when it is asked for. Faults throw a {@link FormatError}.
 */
export class Archive {
  /** How the source was read, such as `dna`. */
  readonly mode: string;
  /** Identifies the whole source: its records' names and fingerprints, in order. */
  readonly fingerprint: string;
  /** The records, in order. */
  readonly entries: readonly ArchiveEntry[];
  readonly #offsets: number[];
  readonly #source: ByteSource;

  private constructor(source: ByteSource) {
    const root = rootSection(source);
    if (root.tag !== CONTENTS)
      throw new FormatError('foreign', 'it holds one bare structure, not an archive');
    const contents = decodeFields(CONTENTS_SCHEMA, payloadOf(source, root));
    const entries = contents.entries as StoredEntry[];
    // Records that shared their bytes would let a small file ask for much memory.
    if (
      entries.some(
        ({ offset }, i) => offset <= (entries[i - 1]?.offset ?? 0) || offset >= root.offset,
      )
    ) {
      throw new FormatError('damaged', 'its records are out of place');
    }
    this.mode = contents.mode as string;
    this.fingerprint = contents.fingerprint as string;
    this.entries = entries.map(({ name, length, fingerprint }) => ({ name, length, fingerprint }));
    this.#offsets = [...entries.map(({ offset }) => offset), root.offset];
    this.#source = source;
  }

  /** Opens an archive in memory, whose records are then views of it, or one behind a source. */
  static from(file: Bytes | ByteSource): Archive {
    return new Archive(
      typeof (file as ByteSource)?.read === 'function'
        ? (file as ByteSource)
        : sourceOf(file as Bytes),
    );
  }

  /** Loads a record by its place, or the first one with a name. */
  load(record: number | string): ArchiveRecord {
    const place =
      typeof record === 'string' ? this.entries.findIndex(({ name }) => name === record) : record;
    if (typeof record === 'string' && place < 0)
      throw new RangeError(`no record is named ${show(record)}`);
    checkIndex('record', place, this.entries.length - 1);
    const { name, length, fingerprint } = this.entries[place];
    const mismatch = (): FormatError =>
      new FormatError('damaged', `record ${place} is not what its entry says`);

    const section = sectionAt(this.#source, this.#offsets[place]);
    if (section.tag !== RECORD || section.end > this.#offsets[place + 1]) throw mismatch();
    const fields = decodeFields(RECORD_SCHEMA, payloadOf(this.#source, section));
    const {
      kept: keptData,
      breaks: breaksData,
      spelling,
      circular,
      alphabet,
      unknown,
      mask: maskData,
      ...keyed
    } = fields;
    const metadata = metadataOf({ spelling, circular, alphabet, unknown } as Metadata);
    const index = structureOf(keyed) as CompactManacher;
    const kept = keptData ? (structureOf({ keptData }) as BitVector) : undefined;
    const breaks = breaksData ? (structureOf({ breaksData }) as BitVector) : undefined;
    if (breaks && breaks.length !== kept?.length) throw mismatch();
    if (index.length !== length || (kept && kept.ones !== length)) throw mismatch();
    const mask = (maskData as { bounds: Uint32Array } | undefined)?.bounds;
    if ([metadata.unknown, mask].some((each) => each && !areStretches(each, length)))
      throw mismatch();
    return {
      name,
      index,
      fingerprint,
      ...(kept && { kept }),
      ...(breaks && { breaks }),
      ...(mask && { mask }),
      ...metadata,
    };
  }

  /** Checks every byte of the file, holding one record at a time. */
  verify(): void {
    const records = new Set(this.#offsets.slice(0, -1));
    for (const section of walkSections(this.#source)) {
      if (!records.has(section.offset)) payloadOf(this.#source, section);
    }
    this.entries.forEach((_, place) => this.load(place));
  }

  /** Releases the file. Records that are loaded stay valid. */
  close(): void {
    this.#source.close?.();
  }
}
