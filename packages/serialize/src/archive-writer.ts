import { show } from '@pal/helpers';
import type { ArchiveRecord, StoredEntry } from './archive';
import { CONTENTS_SCHEMA, RECORD_SCHEMA } from './archive-schema';
import { concatenate } from './bytes';
import { fingerprint } from './checksum';
import { encodeFields } from './fields';
import { keyedData } from './schema';
import { CONTENTS, fileHeader, RECORD, section, trailer } from './sections';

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

/** Writes an archive record by record, keeping only its table of contents. */
export class ArchiveWriter {
  readonly #mode: string;
  readonly #write: (bytes: Uint8Array) => void;
  readonly #entries: StoredEntry[] = [];
  #offset = 0;
  #finished = false;

  /** `write` gets the file in order, in pieces that it must not change. */
  constructor(mode: string, write: (bytes: Uint8Array) => void) {
    checkText('mode', mode);
    this.#mode = mode;
    this.#write = write;
  }

  /** Writes a record. */
  add({ name, index, fingerprint = '', kept }: ArchiveRecord): void {
    checkText('name', name);
    checkText('fingerprint', fingerprint);
    const keyed = keyedData(index);
    if (!Object.hasOwn(keyed, index.layout)) throw new TypeError('index must be a CompactManacher');
    if (kept !== undefined && kept.ones !== index.length) {
      throw new RangeError(
        `kept must have a one for each of the ${index.length} symbols, got ${kept.ones}`,
      );
    }
    const payload = encodeFields(RECORD_SCHEMA, { ...keyed, kept: kept?.toData(['select1']) });
    const offset = this.#emit(section(RECORD, payload));
    this.#entries.push({ name, length: index.length, fingerprint, offset });
  }

  /** Writes the table of contents, which completes the file. */
  finish(): void {
    const entries = this.#entries;
    const whole = fingerprint(
      entries.map((entry) => `${entry.name}\t${entry.fingerprint}\n`).join(''),
    );
    const payload = encodeFields(CONTENTS_SCHEMA, {
      mode: this.#mode,
      fingerprint: whole,
      entries,
    });
    this.#emit(trailer(this.#emit(section(CONTENTS, [concatenate(payload)]))));
    this.#finished = true;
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
