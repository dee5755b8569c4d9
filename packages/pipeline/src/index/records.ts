/** Makes an indexed record in any mode, from its content or from an archive. */
import { DnaIndex } from '@pal/dna';
import type { BuildOptions } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import type { Mode } from '../base/modes';
import type { Content } from '../read/source';
import { DnaRecord } from './dna-record';
import type { IndexedRecord } from './indexed-record';
import { indexText, storedText } from './text-records';

/** Indexes a record. In mode `dna` this uses up `content`. */
export function indexRecord(
  name: string,
  mode: Mode,
  content: Content,
  options: BuildOptions,
): IndexedRecord {
  if (mode !== 'dna') return indexText(name, mode, content, options);
  return new DnaRecord(name, DnaIndex.from(content, { ...options, overwrite: true }));
}

export function storedRecord(stored: ArchiveRecord, mode: Mode, content?: Content): IndexedRecord {
  if (mode !== 'dna') return storedText(stored, mode, content);
  return new DnaRecord(stored.name, DnaIndex.fromIndex(stored.index, content));
}
