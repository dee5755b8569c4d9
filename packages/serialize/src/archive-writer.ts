import { checkArray, concatenate, show } from '@pal/helpers';
import type { ArchiveRecord, StoredEntry } from './archive';
import { areStretches, CONTENTS_SCHEMA, RECORD_SCHEMA } from './archive-schema';
import { Fingerprint } from './checksum';
import { encodeFields } from './fields';
import { keyedData } from './schema';
import { CONTENTS, fileHeader, RECORD, section, trailer } from './sections';

/** Entries of the table of contents are encoded this many at a time, as their bytes take less room. */
const ENTRY_BATCH = 1024;

/** What an archive is made of. */
export interface ArchiveContents<Records = Iterable<ArchiveRecord>> {
  /** How the source was read, such as `dna`. */
  mode: string;
  records: Records;
}

function checkText(name: string, text: unknown): void {
  // UTF-8 has no form for a lone surrogate.
  if (typeof text !== 'string' || /\p{Surrogate}/u.test(text)) {
    throw new TypeError(`${name} must be a well-formed string, got ${show(text)}`);
  }
}

function checkRecord(record: ArchiveRecord): void {
  const { name, index, fingerprint = '', kept, spelling, alphabet = '' } = record;
  checkText('name', name);
  checkText('fingerprint', fingerprint);
  checkText('alphabet', alphabet);
  if (kept !== undefined && kept.ones !== index.length) {
    throw new RangeError(
      `kept must have a one for each of the ${index.length} symbols, got ${kept.ones}`,
    );
  }
  if (record.breaks !== undefined && record.breaks.length !== kept?.length)
    throw new RangeError(`breaks must be as long as kept, got ${record.breaks.length} bits`);
  if (spelling !== undefined) checkArray('spelling', spelling, Uint8Array);
  checkStretches('unknown', record.unknown, index.length);
  checkStretches('mask', record.mask, index.length);
}

function checkStretches(name: string, bounds: Uint32Array | undefined, length: number): void {
  if (bounds === undefined) return;
  checkArray(name, bounds, Uint32Array);
  if (!areStretches(bounds, length))
    throw new RangeError(`${name} must be pairs of positions that rise up to ${length}`);
}

/** Writes an archive record by record, keeping only its table of contents. */
export class ArchiveWriter {
  readonly #mode: string;
  readonly #write: (bytes: Uint8Array) => void;
  /** The table of contents: the entries that are encoded, and those that wait. */
  readonly #encoded: Uint8Array[] = [];
  readonly #entries: StoredEntry[] = [];
  readonly #fingerprint = new Fingerprint();
  #offset = 0;
  #finished = false;

  /** `write` gets the file in order, in pieces that it must not change. */
  constructor(mode: string, write: (bytes: Uint8Array) => void) {
    checkText('mode', mode);
    this.#mode = mode;
    this.#write = write;
  }

  /** Writes a record. */
  add(record: ArchiveRecord): void {
    const { name, index, fingerprint = '', kept, spelling, circular, alphabet, unknown } = record;
    const keyed = keyedData(index);
    if (!Object.hasOwn(keyed, index.layout)) throw new TypeError('index must be a CompactManacher');
    checkRecord(record);
    const payload = encodeFields(RECORD_SCHEMA, {
      ...keyed,
      kept: kept?.toData(['select1']),
      breaks: record.breaks?.toData(['select1']),
      spelling,
      circular: circular ? {} : undefined,
      alphabet,
      unknown,
      mask: record.mask && { bounds: record.mask },
    });
    const offset = this.#emit(section(RECORD, payload));
    this.#entries.push({ name, length: index.length, fingerprint, offset });
    if (this.#entries.length === ENTRY_BATCH) this.#encodeEntries();
  }

  /** Writes the table of contents, which completes the file. */
  finish(): void {
    this.#encodeEntries();
    const head = encodeFields(CONTENTS_SCHEMA, {
      mode: this.#mode,
      fingerprint: this.#fingerprint.toString(),
      entries: [],
    });
    this.#emit(trailer(this.#emit(section(CONTENTS, head.concat(this.#encoded)))));
    this.#finished = true;
  }

  #encodeEntries(): void {
    const entries = this.#entries.splice(0);
    this.#fingerprint.add(entries.map((entry) => `${entry.name}\t${entry.fingerprint}\n`).join(''));
    this.#encoded.push(concatenate(encodeFields(CONTENTS_SCHEMA, { entries })));
  }

  /** Writes a section, and gives its offset. */
  #emit(pieces: Uint8Array[]): number {
    if (this.#finished) throw new TypeError('the archive is already finished');
    if (this.#offset === 0) this.#put(fileHeader());
    const offset = this.#offset;
    for (const piece of pieces) this.#put(piece);
    return offset;
  }

  #put(piece: Uint8Array): void {
    if (piece.length > 0) this.#write(piece);
    this.#offset += piece.length;
  }
}

/** An archive as the bytes of a `.pal` file. The same input gives the same bytes. */
export function serializeArchive({ mode, records }: ArchiveContents): Uint8Array<ArrayBuffer> {
  const pieces: Uint8Array[] = [];
  const writer = new ArchiveWriter(mode, (piece) => pieces.push(piece));
  for (const record of records) writer.add(record);
  writer.finish();
  return concatenate(pieces);
}
