/** What reading an input gives, whatever its kind. */
import type { DnaIndex } from '@pal/dna';
import type { Alphabet } from '@pal/dna/internal';
import type { Drafted } from '@pal/helpers';
import type { ByteSource } from '@pal/serialize';
import type { Mode } from '../base/modes';
import type { FeatureList } from '../features/feature-list';
import type { FeatureTypes } from '../features/types';
import type { Note } from './notes';

/** A record's text, or its bytes, which are valid only until the next record is asked for. */
export type Content = string | Uint8Array;

/** A long record of DNA that was packed as it was read. */
export type Draft = Drafted<DnaIndex>;

/** A record of FASTA or FASTQ as it stands in its file. The bytes stay valid. */
export interface Original {
  format: 'fasta' | 'fastq';
  bytes: Uint8Array;
  hasHeader: boolean;
}

export interface SourceRecord {
  name: string;
  /** It may be read from the file only when it is first asked for. */
  readonly content: Content;
  /** If it has one, an index is best made from this, and `content` takes long to make. */
  draft?: Draft;
  /** The same bytes in their file, if they are many. An index can be made from these without holding them. */
  parts?: ByteSource;
  /** Its stretches in lower case, if `masks` asked for them and its format has any. */
  mask?: Uint32Array;
  /** If `originals` asked for it, and its format has one. */
  original?: Original;
  /** Whether its file marks it as circular. */
  circular?: boolean;
  /** Those that its file gives it, if they were asked for. */
  features?: FeatureList | undefined;
  /** Whether its name is not the one that its file gives it. */
  isRenamed?: boolean;
}

/**
 * A record whose content is made when it is first asked for. It is a class because V8 keeps the getter
 * of an object literal, and so the whole record, until its next full collection.
 */
class LazyRecord {
  readonly #make: () => Content;
  #content: Content | undefined;

  constructor(make: () => Content) {
    this.#make = make;
  }

  get content(): Content {
    return (this.#content ??= this.#make());
  }
}

export function lazyRecord(
  known: Omit<SourceRecord, 'content'>,
  make: () => Content,
): SourceRecord {
  return Object.assign(new LazyRecord(make), known);
}

export interface SourceOptions {
  mode?: Mode;
  encoding?: string;
  /** Whether each line is a record, named by its number, unless the format has records of its own. */
  eachLine?: boolean;
  /** What to do about a record that a FASTA header or a row of GFF3 tags as circular. By default nothing. */
  taggedCircles?: 'take' | 'mention';
  /** If this is given, the records' own features are read, and it chooses among them. */
  features?: FeatureTypes | undefined;
  /** Whether records will only be indexed, so that long ones of DNA may come as drafts. */
  drafts?: boolean;
  /** Whether sequences should come with their masks. */
  masks?: boolean;
  /** Whether records should come with their originals, so that they can be written again. */
  originals?: boolean;
  note: Note;
}

export interface Source {
  mode: Mode;
  /** What the first sequences look like, whatever the mode. Absent for what is not sequences. */
  alphabet?: Alphabet;
  /** Whether it has nothing in it, so that its mode says nothing. */
  isEmpty?: boolean;
  /** The records, in batches that need no waiting. Use up each batch before asking for the next. */
  batches: AsyncIterable<Iterable<SourceRecord>>;
}
