/** Opens any input, text or sequences or an archive, as a mode and a stream of records to query. */
import { CompactManacher } from '@pal/manacher-compact';
import { fingerprint, type Archive } from '@pal/serialize';
import { InputError } from '../base/input-error';
import { isSequenceMode, MODES, type Mode } from '../base/modes';
import type { FeatureList } from '../features/feature-list';
import type { Alphabet } from '../read/alphabet';
import { read } from '../read/open';
import type { RawInput } from '../read/raw-input';
import type { Content, Source, SourceRecord } from '../read/source';
import { DnaRecord } from './dna-record';
import type { Entry, OpenOptions } from './entry';
import type { IndexedRecord } from './indexed-record';
import { indexRecord, NO_MASK } from './records';
import { openArchive, storedEntries } from './stored';
import { SymbolRecord } from './symbol-record';

export interface Input {
  mode: Mode;
  /** What the user calls it, and the same for its rows if it is one of several. */
  path?: string;
  file?: string;
  /** What its first sequences look like, if it is a file of them. */
  alphabet?: Alphabet;
  isEmpty?: boolean;
  /** Present if the input is a `.pal` file. */
  archive?: Archive;
  /** Its records, in batches that need no waiting. Use up each before asking for the next. */
  batches: AsyncIterable<Iterable<Entry>>;
}

/** Inputs of one mode. Each is valid until the next is asked for. */
export type Inputs = AsyncIterable<Input> | Iterable<Input>;

export async function* entriesOf({ batches }: Input): AsyncGenerator<Entry> {
  for await (const batch of batches) yield* batch;
}

type Indexer = (record: SourceRecord, indexOnly?: boolean) => IndexedRecord;

/** A record of a source. Its content is left unread until it is needed, which spares most of a 2bit file. */
class SourceEntry implements Entry {
  readonly name: string;
  readonly circular: boolean | undefined;
  readonly isRenamed: boolean | undefined;
  readonly mask: Uint32Array | undefined;
  readonly features: FeatureList | undefined;
  readonly #record: SourceRecord;
  readonly #index: Indexer;

  constructor(record: SourceRecord, index: Indexer, usualMask: Uint32Array | undefined) {
    this.name = record.name;
    this.circular = record.circular;
    this.isRenamed = record.isRenamed;
    this.mask = record.mask ?? usualMask;
    this.features = record.features;
    this.#record = record;
    this.#index = index;
  }

  get content(): Content | undefined {
    return this.#record.draft ? undefined : this.#record.content;
  }

  get original(): Entry['original'] {
    return this.#record.original;
  }

  fingerprint(): string {
    return fingerprint(this.#record.parts ?? this.#record.content);
  }

  load(indexOnly?: boolean): IndexedRecord {
    const record = this.#index(this.#record, indexOnly);
    if (this.mask) record.mask = this.mask;
    if (this.features) record.features = this.features;
    return record;
  }
}

async function* builtEntries(
  { mode, alphabet, batches }: Source,
  { layout, masks, onProgress }: OpenOptions,
): Input['batches'] {
  const index: Indexer = (record, indexOnly) => {
    const { name, circular, draft, parts } = record;
    if (draft) return new DnaRecord(name, draft.index(), { circular });
    const build = { layout, onProgress: (done: number) => onProgress?.(name, done) };
    if (parts && indexOnly)
      return new SymbolRecord({ name, index: CompactManacher.fromParts(parts, build) }, mode);
    return indexRecord(name, mode, record.content, { ...build, circular, alphabet });
  };
  const usualMask = masks && isSequenceMode(mode) ? NO_MASK : undefined;
  function* entries(records: Iterable<SourceRecord>): Generator<Entry> {
    for (const record of records) yield new SourceEntry(record, index, usualMask);
  }
  for await (const batch of batches) yield entries(batch);
}

export async function openInput(raw: RawInput, options: OpenOptions): Promise<Input> {
  const drafts = options.drafts && (options.layout ?? 'packed') === 'packed';
  const opened = await read(raw, { ...options, drafts });
  if (!('pal' in opened)) {
    if (options.source?.length)
      throw new InputError(`${raw.name}: it is not a .pal index, so it takes no --source`);
    return { ...opened, batches: builtEntries(opened, options) };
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
  if (options.taggedCircles === 'take')
    options.note(
      'warning: an index keeps no tags, so its circles are those that it was built with',
    );
  return { mode, archive, batches: storedEntries(raw, archive, mode, options) };
}
