/**
 * The records of an input, kept for any number of searches. An index takes some kilobytes however
 * short its record is, so reads are kept as their letters, and indexed when they are asked for.
 */
import { countWhile, withRoom } from '@pal/helpers';
import type { LayoutName } from '@pal/manacher-compact';
import { indexRecord, isSequenceMode } from '@pal/pipeline';
import type { Entry, IndexedRecord, Input, Mode, RecordView } from '@pal/pipeline';
import { fingerprint } from '@pal/serialize';
import type { OpenRequest } from './requests';

/** After this many records, any with at most this many symbols is a read. */
const FEW_RECORDS = 1000;
const LONGEST_READ = 1024;
/** The mask of a read with no lower case. */
const UNMASKED = new Uint32Array(0);

/** What the page needs to know of the records. */
export interface InputStats {
  mode: Mode;
  records: number;
  /** Those that their file marks as circular. */
  circles: number;
  /** The names of the first records. */
  names: string[];
  /** The length of the records, laid end to end. */
  places: number;
  /** That of the longest. */
  longest: number;
  symbols: number;
  /** The size of the indexes, unless there are reads. */
  bytes: number | undefined;
  hasText: boolean;
  hasProtein: boolean;
  isArchive: boolean;
}

export class RecordStore {
  readonly names: string[] = [];
  /** Where each record starts if they are laid end to end, and then their total length. */
  readonly offsets = [0];
  readonly stats: InputStats;
  readonly #source: Input;
  readonly #layout: LayoutName | undefined;
  /** Whether the user gave sequences, and not their index. */
  readonly #hasLetters: boolean;
  /** For each record its entry, or for a read where its letters start. */
  readonly #slots: (Entry | number)[] = [];
  #letters = new Uint8Array(0);
  #size = 0;
  /** An archive may hold two records of one name, and a search knows some records only by name. */
  readonly #numbers = new WeakMap<RecordView, number>();
  readonly #numbersByName = new Map<string, number>();
  /** Those of the reads that have lower case. */
  readonly #masks = new Map<number, Uint32Array>();
  #latest: [number: number, record: IndexedRecord] | undefined;

  private constructor(source: Input, { layout, isSnapshot }: OpenRequest) {
    this.#hasLetters = isSequenceMode(source.mode) && (!source.archive || isSnapshot === true);
    this.#source = source;
    this.#layout = layout;
    this.stats = {
      ...{ mode: source.mode, isArchive: source.archive !== undefined, names: [] },
      ...{ records: 0, circles: 0, places: 0, longest: 0, symbols: 0, bytes: 0 },
      ...{ hasText: true, hasProtein: false },
    };
  }

  static async from(source: Input, request: OpenRequest): Promise<RecordStore> {
    const store = new RecordStore(source, request);
    for await (const batch of source.batches) for (const entry of batch) store.#add(entry);
    const { names, offsets, stats } = store;
    Object.assign(stats, {
      records: names.length,
      names: names.slice(0, FEW_RECORDS),
      places: offsets.at(-1),
    });
    return store;
  }

  /** The input again, from its first record. `withLetters` makes each entry as it was in a file of sequences. */
  input(withLetters: boolean = false): Input {
    const entries = this.#entries(withLetters && this.#hasLetters);
    async function* batches(): Input['batches'] {
      yield entries;
    }
    return { ...this.#source, batches: batches() };
  }

  record(number: number): IndexedRecord {
    if (this.#latest?.[0] !== number) this.#latest = [number, this.#entry(number).load()];
    return this.#latest[1];
  }

  numberOf(record: RecordView): number | undefined {
    return this.#numbers.get(record) ?? this.#numbersByName.get(record.name);
  }

  /** The record that a place is in, with the records laid end to end. */
  numberAt(place: number): number {
    return Math.max(0, countWhile(this.names.length, (i) => this.offsets[i] <= place) - 1);
  }

  #add(entry: Entry): void {
    const { content, circular, features } = entry;
    const mayBeRead = this.names.length >= FEW_RECORDS;
    const isRead = content instanceof Uint8Array && content.length <= LONGEST_READ;
    if (mayBeRead && isRead && !circular && !features && !this.stats.isArchive)
      this.#addRead(entry, content);
    else this.#addIndexed(entry, mayBeRead);
  }

  #addRead({ name, mask }: Entry, letters: Uint8Array): void {
    const start = this.#size;
    this.#letters = withRoom(this.#letters, (this.#size += letters.length));
    this.#letters.set(letters, start);
    if (mask?.length) this.#masks.set(this.names.length, mask.slice());
    this.#put(name, letters.length, start);
    this.stats.symbols += letters.length;
    this.stats.bytes = undefined;
  }

  #addIndexed(entry: Entry, mayBeRead: boolean): void {
    const { stats } = this;
    const hasContent = entry.content !== undefined;
    const print = entry.fingerprint();
    const record = entry.load();
    // An archive can give a read again, if that needs no source.
    const isDropped = mayBeRead && !hasContent && record.length <= LONGEST_READ;
    this.#put(entry.name, record.length, isDropped ? entry : keptEntry(record, print));
    stats.symbols += record.index.length;
    if (stats.bytes !== undefined) stats.bytes += record.index.byteLength;
    if (record.circular) stats.circles++;
    stats.hasText &&= record.hasText;
    stats.hasProtein ||= record.alphabet === 'protein';
  }

  #put(name: string, length: number, slot: Entry | number): void {
    this.offsets.push(this.offsets[this.names.length] + length);
    this.stats.longest = Math.max(this.stats.longest, length);
    this.#numbersByName.set(name, this.names.length);
    this.names.push(name);
    this.#slots.push(slot);
  }

  *#entries(withLetters: boolean): Generator<Entry> {
    for (let number = 0; number < this.names.length; number++) {
      const entry = this.#entry(number);
      const record = withLetters && entry.content === undefined ? entry.load() : undefined;
      const content = record?.symbols({ start: 0, end: record.length }) as Uint8Array | undefined;
      yield content ? { ...entry, content } : entry;
    }
  }

  #entry(number: number): Entry {
    const slot = this.#slots[number];
    if (typeof slot === 'number') return this.#readEntry(number, slot);
    const load = (): IndexedRecord => {
      const record = slot.load();
      this.#numbers.set(record, number);
      return record;
    };
    return { ...slot, load };
  }

  #readEntry(number: number, start: number): Entry {
    const { mode, alphabet } = this.#source;
    const name = this.names[number];
    const length = this.offsets[number + 1] - this.offsets[number];
    const content = this.#letters.subarray(start, start + length);
    const mask = isSequenceMode(mode) ? (this.#masks.get(number) ?? UNMASKED) : undefined;
    const options = { layout: this.#layout, alphabet };
    return {
      name,
      content,
      mask,
      fingerprint: () => fingerprint(content),
      load: () => Object.assign(indexRecord(name, mode, content.slice(), options), { mask }),
    };
  }
}

function keptEntry(record: IndexedRecord, print: string): Entry {
  return {
    name: record.name,
    features: record.features,
    fingerprint: () => print,
    load: () => record,
  };
}
