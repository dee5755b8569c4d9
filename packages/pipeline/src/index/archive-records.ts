import type { ArchiveRecord } from '@pal/serialize';
import { Namer } from '../read/names';
import type { Note } from '../read/notes';
import type { Inputs } from './input';

interface ArchiveOptions {
  /** Overrides what the inputs say of their records. */
  circular?: boolean;
  note: Note;
}

/** The records of some inputs, indexed one at a time, as an archive stores them. No two share a name. */
export async function* archiveRecords(
  inputs: Inputs,
  { circular, note }: ArchiveOptions,
): AsyncGenerator<ArchiveRecord> {
  const namer = new Namer(note);
  for await (const { file, batches } of inputs) {
    for await (const batch of batches) {
      for (const entry of batch) {
        const name = file === undefined ? entry.name : namer.take(entry.name, entry.isRenamed);
        const fingerprint = entry.fingerprint();
        const indexed = entry.load(true);
        const { index, kept, mask } = indexed;
        const record = { name, fingerprint, index, kept, mask, ...indexed.remarks?.() };
        yield circular === undefined ? record : { ...record, circular };
      }
    }
  }
}
