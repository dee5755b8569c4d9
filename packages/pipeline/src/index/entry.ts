import type { LayoutName } from '@pal/manacher-compact';
import type { FeatureList } from '../features/feature-list';
import type { ReadOptions } from '../read/open';
import type { RawInput } from '../read/raw-input';
import type { Original } from '../read/records';
import type { Content } from '../read/source';
import type { IndexedRecord } from './indexed-record';

export interface OpenOptions extends ReadOptions {
  layout?: LayoutName;
  /** For an archive, the files that it was built from. */
  source?: RawInput[];
  /** Gets the share done of indexing a record. */
  onProgress?: (record: string, fraction: number) => void;
}

/** A record that is not yet indexed or loaded. It is valid until the next is asked for. */
export interface Entry {
  name: string;
  /** Its text or bytes, if they are at hand. `load` may use them up. */
  readonly content?: Content;
  /** Its stretches in lower case, if it has content and they were asked for. */
  mask?: Uint32Array | undefined;
  /** Its bytes in its file, if they were asked for. */
  readonly original?: Original | undefined;
  /** Those that its file gives it, if they were asked for. */
  features?: FeatureList | undefined;
  /** Whether a sequence file marks it as a circle. */
  circular?: boolean;
  /** Whether its name was made up. */
  isRenamed?: boolean;
  /** Call it before `load`. */
  fingerprint(): string;
  /** With `indexOnly`, the record may come without its text, which saves memory. */
  load(indexOnly?: boolean): IndexedRecord;
}
